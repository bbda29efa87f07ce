import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { parseAddress, parseAddressColumns, tryParseAddress } from '@zdir/address';
import { buildSync } from 'esbuild';
import { americanRows, worldRows } from './address/generate.js';
import { rates, report } from './measure.js';
import { runNode } from './run-node.js';

const require = createRequire(import.meta.url);
const parseAddressPeer: { parseLocation(text: string): unknown } = require('parse-address');

interface Pelias {
  classify(tokenizer: unknown): void;
  solve(tokenizer: unknown): void;
}
const Tokenizer: new (text: string) => unknown = require('pelias-parser/tokenization/Tokenizer');
const AddressParser: new () => Pelias = require('pelias-parser/parser/AddressParser');

/** Works on each item in turn. The lists are long, so that what zdir remembers of earlier rows helps no more than in real use. */
function cycle<T>(items: readonly T[], work: (item: T) => unknown): () => unknown {
  let next = 0;
  return () => work(items[next++ % items.length] as T);
}

const { columns, tidy, untidy } = americanRows(50_000);
for (const [kind, texts] of Object.entries({ tidy, untidy })) {
  // One pass loads the tables, which is a cost of starting and not of each row.
  for (const text of texts) parseAddress(text);
  const rate = rates({
    zdir: cycle(texts, parseAddress),
    peer: cycle(texts, (text) => parseAddressPeer.parseLocation(text)),
  });
  report({
    what: `parsing ${kind} US addresses`,
    unit: '/s',
    zdir: rate.zdir,
    peer: ['parse-address', rate.peer],
    target: { atLeast: 3 },
  });
}

const more = rates({
  columns: cycle(columns, parseAddressColumns),
  key: cycle(tidy, (text) => parseAddress(text).key),
});
report({ what: 'building from columns', unit: '/s', zdir: more.columns });
report({ what: 'parsing and taking the key', unit: '/s', zdir: more.key });

const pelias = new AddressParser();
function parseWithPelias(text: string): unknown {
  const tokenizer = new Tokenizer(text);
  pelias.classify(tokenizer);
  pelias.solve(tokenizer);
  return tokenizer;
}

const abroad = worldRows(20_000);
for (const { text } of abroad) tryParseAddress(text);
const world = rates({
  given: cycle(abroad, ({ text, country }) => tryParseAddress(text, { country })),
  guessed: cycle(abroad, ({ text }) => tryParseAddress(text)),
  peer: cycle(abroad, ({ text }) => parseWithPelias(text)),
});
for (const how of ['given', 'guessed'] as const) {
  const peer = ['pelias-parser', world.peer] as const;
  report({
    what: `parsing world addresses, country ${how}`,
    unit: '/s',
    zdir: world[how],
    peer,
    target: { atLeast: 10 },
  });
}

/** The median of nine new processes, each of which times its one call. */
function firstCallMilliseconds(text: string): number {
  const program = `
    const { parseAddress } = await import(${JSON.stringify(import.meta.resolve('@zdir/address'))});
    const start = performance.now();
    parseAddress(${JSON.stringify(text)});
    console.log(performance.now() - start);`;
  const runs = Array.from({ length: 9 }, () => Number(runNode(['--input-type=module', '-e', program]).stdout));
  return runs.sort((a, b) => a - b)[4] as number;
}

for (const text of [
  '12 Oak St, Reno, NV 89501',
  '12 Oak St Reno',
  'Lindenweg 5, 80331 München',
  'Lindenweg 5, 12345 Zorbl',
]) {
  report({
    what: `the first address, ${text}`,
    unit: 'ms',
    zdir: firstCallMilliseconds(text),
    target: { atMost: 100 },
  });
}

const { outputFiles } = buildSync({
  stdin: { contents: "export * from '@zdir/address/us';", resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
  bundle: true,
  minify: true,
  format: 'esm',
  write: false,
});
const kilobytes = gzipSync(outputFiles[0]?.contents ?? '').length / 1000;
report({ what: '@zdir/address/us, minified and gzipped', unit: 'kB', zdir: kilobytes, target: { atMost: 250 } });
