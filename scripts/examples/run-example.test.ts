import { tmpdir } from 'node:os';
import { expect, test } from 'vitest';
import { findExamples } from './find-examples.js';
import { runExample } from './run-example.js';

const run = (code) => runExample({ place: 'README.md:1', code }, tmpdir());

test('finds examples in Markdown and in doc comments', () => {
  expect(findExamples('a.md', 'Text\n```ts\n1;\n```\n```sh\nls\n```\n')).toEqual([{ place: 'a.md:2', code: '1;\n' }]);
  expect(findExamples('a.ts', '/**\n * ```ts\n * 1;\n * ```\n */')).toEqual([{ place: 'a.ts:2', code: '1;\n' }]);
});

test('passes true claims', async () => {
  expect(await run("const n: number = 1;\n[n + 1]; // => [2]\nnew URL(''); // throws ERR_INVALID_URL")).toBeUndefined();
});

test.each(['1 + 1; // => 3', '1 + 1; // throws ANY', 'const n = 2; // => 2'])('fails %s', async (code) => {
  expect(await run(code)).toMatch(/^README.md:1: /);
});
