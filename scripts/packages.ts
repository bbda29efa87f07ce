import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root: string = fileURLToPath(new URL('..', import.meta.url));

export interface Manifest {
  name: string;
  version: string;
  description: string;
  zdir?: { layer?: number };
  exports?: Record<string, string | { types: string; default: string }>;
  /** Each alias's targets, by condition. */
  imports?: Record<string, Record<string, string>>;
  bin?: Record<string, string>;
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

export interface Package {
  /** The name of its folder, such as `time`. */
  id: string;
  folder: string;
  manifest: Manifest;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/** The packages of a workspace, lowest layer first. */
export function readPackages(workspace: string = root): Package[] {
  const layer = ({ manifest }: Package): number => manifest.zdir?.layer ?? 0;
  return readdirSync(join(workspace, 'packages'))
    .map((id) => ({ id, folder: join(workspace, 'packages', id) }))
    .filter(({ folder }) => existsSync(join(folder, 'package.json')))
    .map(({ id, folder }) => ({ id, folder, manifest: readManifest(folder) }))
    .sort((a, b) => layer(a) - layer(b) || a.id.localeCompare(b.id));
}

/** The files below a folder whose names match, apart from installed, built and hidden ones. */
export function listFiles(folder: string, pattern: RegExp): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === 'node_modules' || entry.name === 'dist' || entry.name.startsWith('.')) return [];
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return listFiles(path, pattern);
    return pattern.test(entry.name) ? [path] : [];
  });
}

export interface EntryPoint {
  /** What a user imports, such as `@zdir/people/store`. */
  specifier: string;
  /** The path of its declarations. */
  types: string;
}

export function entryPointsOf({ folder, manifest }: Package): EntryPoint[] {
  return Object.entries(manifest.exports ?? {}).flatMap(([subpath, target]) =>
    typeof target === 'string'
      ? []
      : { specifier: manifest.name + subpath.slice(1), types: join(folder, target.types) },
  );
}

/** The names of the zdir packages among some dependencies. */
export const siblingsIn = (dependencies: Record<string, string> = {}): string[] =>
  Object.keys(dependencies).filter((name) => name.startsWith('@zdir/'));
