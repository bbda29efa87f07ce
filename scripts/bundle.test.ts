import { expect, test } from 'vitest';
import { readManifest, readPackages, root } from './packages.js';

test.each(['dependencies', 'peerDependencies'])(
  'the root package has the %s of the packages that it bundles',
  (field) => {
    const wanted = readPackages().flatMap(({ manifest }) => Object.entries(manifest[field] ?? {}));
    expect(readManifest(root)[field]).toEqual(
      Object.fromEntries(wanted.filter(([name]) => !name.startsWith('@zdir/'))),
    );
  },
);
