import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { publicNames } from './public-names.js';

// The fixture is what `publicNames` gave for release 1.0.0. It may never be remade.
test('every export of release 1.0.0 still exists, with every member and choice', () => {
  const released = JSON.parse(readFileSync(new URL('fixtures/release-1.json', import.meta.url), 'utf8'));
  const flatten = (names) =>
    Object.entries(names).flatMap(([specifier, exports]) =>
      Object.entries(exports).flatMap(([name, members]) =>
        ['', ...members].map((member) => `${specifier} ${name} ${member}`),
      ),
    );
  const present = new Set(flatten(publicNames()));
  expect(flatten(released).length).toBeGreaterThan(1000);
  expect(flatten(released).filter((name) => !present.has(name))).toEqual([]);
});
