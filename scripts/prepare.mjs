// What npm runs to install this repository from git: it makes bundle/, the whole toolkit as the one package `zdir`.
import { install, run, turbo } from './workspace.mjs';

install();
turbo(['build']);
run('tsx', ['scripts/bundle.ts']);
