// node scripts/after-build.mjs TOOL [ARGS...]: runs a tool that reads the built packages, on a fresh build.
import { install, run, turbo } from './workspace.mjs';

const [tool = '', ...args] = process.argv.slice(2);
install();
turbo(['build']);
run(tool, args);
