// Compiles the odbc package, which ships no binary. It needs a C++ compiler, Python and unixODBC's headers.
import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { install, root, run } from '../workspace.mjs';

install();
const folder = realpathSync(join(root, 'packages', 'sql', 'node_modules', 'odbc'));
if (spawnSync(process.execPath, ['-e', 'require("./")'], { cwd: folder }).status !== 0) {
  // With the headers that came with Node, nothing is downloaded.
  const prefix = dirname(dirname(realpathSync(process.execPath)));
  const headers = existsSync(join(prefix, 'include', 'node', 'node_api.h')) ? [`--nodedir=${prefix}`] : [];
  console.log('Compiling odbc');
  run('npm', ['--prefix', folder, 'run', 'build', '--', '--jobs=max', ...headers], { quiet: true });
}
