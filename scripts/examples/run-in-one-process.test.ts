import { tmpdir } from 'node:os';
import { expect, test } from 'vitest';
import { findExamples } from './find-examples.js';
import { runInOneProcess } from './run-in-one-process.js';

function run(...codes) {
  const examples = codes.map((code, index) => ({ place: `README.md:${index + 1}`, code }));
  return runInOneProcess(examples, tmpdir());
}

test('finds examples in Markdown and in doc comments', () => {
  expect(findExamples('a.md', 'Text\n```ts\n1;\n```\n```sh\nls\n```\n')).toEqual([{ place: 'a.md:2', code: '1;\n' }]);
  expect(findExamples('a.ts', '/**\n * ```ts\n * 1;\n * ```\n */')).toEqual([{ place: 'a.ts:2', code: '1;\n' }]);
});

test('passes true claims', async () => {
  expect(await run("const n: number = 1;\n[n + 1]; // => [2]\nnew URL(''); // throws ERR_INVALID_URL")).toEqual([]);
});

test.each([
  '1 + 1; // => 3',
  '1 + 1; // throws ANY',
  'const n = 2; // => 2',
  "setTimeout(() => { throw new Error('late'); }, 20);",
  'await new Promise(() => {});',
  'process.exitCode = 1;',
  'process.exit(0);',
])('blames only the example %s, and still runs those after it', async (code) => {
  const faults = await run('1; // => 1', code, '2; // => 2', '3; // => 4');
  expect(faults).toEqual([expect.stringMatching(/^README.md:2: /), expect.stringMatching(/^README.md:4: /)]);
});

test('each example has a folder of its own', async () => {
  const code = "import { writeFileSync } from 'node:fs';\nwriteFileSync('a', '', { flag: 'wx' });";
  expect(await run(code, code)).toEqual([]);
});
