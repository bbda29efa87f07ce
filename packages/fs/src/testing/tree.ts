import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A file's text, `-> target` for a symbolic link, or null for a folder. */
export type Tree = Record<string, string | null>;

/** Makes a folder that lasts for one test, and gives the function that makes paths in it. */
export function plant(tree: Tree = {}, parent: string = tmpdir()): (name?: string) => string {
  const root = fs.realpathSync(fs.mkdtempSync(join(parent, 'zdir-fs-')));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(tree)) {
    const path = join(root, name);
    fs.mkdirSync(content === null ? path : dirname(path), { recursive: true });
    if (content?.startsWith('-> ')) fs.symlinkSync(content.slice(3), path);
    else if (content !== null) fs.writeFileSync(path, content);
  }
  return (name = '') => join(root, name);
}

/** What a folder holds. Only empty folders are listed. */
export function survey(folder: string, prefix = ''): Tree {
  const tree: Tree = {};
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    const name = prefix + entry.name;
    if (entry.isSymbolicLink()) tree[name] = `-> ${fs.readlinkSync(path)}`;
    else if (entry.isFile()) tree[name] = fs.readFileSync(path, 'utf8');
    else
      Object.assign(
        tree,
        entry.isDirectory() && fs.readdirSync(path).length > 0 ? survey(path, `${name}/`) : { [name]: null },
      );
  }
  return tree;
}

/** Arguments for a Node process that runs `body` with the built package as `z`. */
export const script = (body: string): string[] => [
  '--input-type=module',
  '-e',
  `import * as z from '${new URL('../../dist/index.js', import.meta.url)}'; ${body}`,
];

/** A folder on another device than the temporary one, if this machine has one. */
export const otherDevice: string | undefined = ['/dev/shm', '/run/shm', '/var/tmp'].find(
  (folder) => fs.existsSync(folder) && fs.statSync(folder).dev !== fs.statSync(tmpdir()).dev,
);
