// npm run build [-- PACKAGE...]
import { install, turbo } from './workspace.mjs';

install();
turbo(['build'], process.argv.slice(2));
