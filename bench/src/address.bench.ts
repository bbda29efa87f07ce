import { createRequire } from 'node:module';
import { parseAddress, parseAddressColumns } from '@zdir/address';
import { listPostCodes } from '@zdir/geo';
import { rates, report } from './measure.js';

const peer: { parseLocation(text: string): unknown } = createRequire(import.meta.url)('parse-address');

let seed = 1;
function below(limit: number): number {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed % limit;
}
const pick = <T>(items: readonly T[]): T => items[below(items.length)] as T;

// Streets are named after towns, which gives as many different names as a real list has.
const places = listPostCodes().filter(({ region }) => !/^A[AEP]$/.test(region));
const rows = Array.from({ length: 50_000 }, () => {
  const { city, region, code } = pick(places);
  const name = `${pick(['', '', 'N ', 'West '])}${pick(places).city} ${pick(['St', 'Avenue', 'Rd', 'Drive', 'Blvd'])}`;
  return {
    street: `${1 + below(9999)} ${name}${pick(['', '', '', ' Apt 4', ' Suite 210'])}`,
    city,
    region,
    postCode: code,
  };
});
const tidy = rows.map(({ street, city, region, postCode }) => `${street}, ${city}, ${region} ${postCode}`);
const untidy = rows.map(({ street, city, region, postCode }) =>
  pick([
    `${street} ${city} ${region} ${postCode}`.toLowerCase(),
    `${street} ${city} ${region}`.toUpperCase(),
    `Acme Inc c/o Jo Doe ${street} 3rd Floor, ${city} ${postCode}`,
    `PO Box ${below(9999)} ${city} ${region} ${postCode}-1234`,
    street,
  ]),
);

function cycle<T>(items: readonly T[], work: (item: T) => unknown): () => unknown {
  let next = 0;
  return () => work(items[next++ % items.length] as T);
}

for (const [kind, texts] of Object.entries({ tidy, untidy })) {
  // One pass loads the tables, which is a cost of starting and not of each row.
  for (const text of texts) parseAddress(text);
  const rate = rates({ zdir: cycle(texts, parseAddress), peer: cycle(texts, (text) => peer.parseLocation(text)) });
  report({
    what: `parsing ${kind} addresses`,
    unit: '/s',
    zdir: rate.zdir,
    peer: ['parse-address', rate.peer],
    target: { atLeast: 3 },
  });
}

const more = rates({ columns: cycle(rows, parseAddressColumns), key: cycle(tidy, (text) => parseAddress(text).key) });
report({ what: 'building from columns', unit: '/s', zdir: more.columns });
report({ what: 'parsing and taking the key', unit: '/s', zdir: more.key });
