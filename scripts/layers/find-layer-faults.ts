import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { listFiles, type Manifest, type Package, readManifest, readPackages } from '../packages.js';

const runtimeNames = (manifest: Manifest): string[] =>
  Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies, ...manifest.peerDependencies });
const devNames = (manifest: Manifest): string[] => Object.keys(manifest.devDependencies ?? {});

/** Whether a file ends up in the published package, and so may use only what is installed with it. `src/browser` is bundled. */
const isShipped = (path: string): boolean => /^src\/(?!browser\/)(?!(.*\/)?testing\/)(?!.*\.test\.ts$)/.test(path);

/** The scanner takes a backtick in a regular expression for a template's, and would then read an example's imports. */
const withoutDocComments = (source: string): string => source.replace(/^ *\* .*/gm, '');

/** Lists, a line each, the ways in which a workspace's packages break the layering. */
export function findLayerFaults(workspace: string): string[] {
  const packages = readPackages(workspace);
  const byName = new Map(packages.map((pkg) => [pkg.manifest.name, pkg.manifest]));
  const sharedTools = devNames(readManifest(workspace));

  function layerFault(user: Manifest, name: string): string | undefined {
    const [own, used] = [user.zdir?.layer, byName.get(name)?.zdir?.layer];
    if (own === undefined || used === undefined || used < own) return undefined;
    return `${name} is in layer ${used}, not below layer ${own}`;
  }

  /** An alias is as good as each of its targets. Node itself keeps a target's path inside the package. */
  function aliasFault(pkg: Package, file: string, alias: string): string | undefined {
    const targets = pkg.manifest.imports?.[alias];
    if (!targets) return `${alias} is not declared`;
    const names = Object.values(targets).filter((target) => !target.startsWith('./'));
    return names.map((name) => importFault(pkg, file, name)).find(Boolean);
  }

  function importFault({ folder, manifest }: Package, file: string, specifier: string): string | undefined {
    if (isBuiltin(specifier) || specifier.startsWith('node:')) return undefined;
    if (/^[./]/.test(specifier)) {
      const target = resolve(dirname(file), specifier);
      const inside = target.startsWith(folder + sep) && !target.includes(`${sep}node_modules${sep}`, folder.length);
      return inside ? undefined : 'it reaches outside the package';
    }
    const [, name = '', subpath = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
    const tooHigh = layerFault(manifest, name);
    if (tooHigh) return tooHigh;
    const sibling = byName.get(name);
    if (sibling && !sibling.exports?.[`.${subpath}`]) return `it reaches into the files of ${name}`;
    if (runtimeNames(manifest).includes(name)) return undefined;
    if (!devNames(manifest).includes(name) && !sharedTools.includes(name)) return `${name} is not declared`;
    const shipped = isShipped(relative(folder, file).replaceAll(sep, '/'));
    return shipped ? `${name} is declared only for development` : undefined;
  }

  const faults: string[] = [];
  for (const pkg of packages) {
    const { manifest, folder } = pkg;
    if (!Number.isInteger(manifest.zdir?.layer)) faults.push(`${manifest.name} declares no zdir.layer`);
    for (const name of new Set([...runtimeNames(manifest), ...devNames(manifest)])) {
      const fault = layerFault(manifest, name);
      if (fault) faults.push(`${manifest.name} may not depend on ${name}: ${fault}`);
    }
    for (const file of listFiles(folder, /\.[cm]?[jt]s$/)) {
      for (const { fileName } of ts.preProcessFile(withoutDocComments(readFileSync(file, 'utf8')), true, true)
        .importedFiles) {
        const fault = fileName.startsWith('#') ? aliasFault(pkg, file, fileName) : importFault(pkg, file, fileName);
        if (fault) faults.push(`${relative(workspace, file)} may not import "${fileName}": ${fault}`);
      }
    }
  }
  return faults;
}
