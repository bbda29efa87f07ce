import { defineRecord, type RecordType } from '../records/record-type.js';

export interface Phone {
  readonly number: string;
  readonly tags: readonly string[];
}

export interface Member {
  readonly name: string;
  readonly score?: number | bigint | undefined;
  readonly phones: readonly Phone[];
}

const textRecord = (name: string): RecordType<string> =>
  defineRecord<string>({
    table: { name, columns: { text: { type: 'text' } } },
    toRow: (text) => ({ text }),
    fromRow: ({ text }) => text as string,
  });

export const tag = textRecord('tag');
/** No type lists this one as owned. */
export const note = textRecord('note');

export const phone = defineRecord<Phone>({
  table: { name: 'phone', columns: { number: { type: 'text', check: 'number <> "bad"' } } },
  owns: { tags: tag },
  toRow: ({ number }) => ({ number }),
  fromRow: ({ number }, { tags }) => ({ number: number as string, tags: tags as string[] }),
});

export const member = defineRecord<Member>({
  table: { name: 'member', columns: { name: { type: 'text' }, score: { type: 'bigint' } }, indexes: [['name']] },
  owns: { phones: phone },
  toRow: ({ name, score }) => ({ name, score }),
  fromRow: ({ name, score }, { phones }) => ({ name, score: score ?? undefined, phones }) as Member,
});

export const memberNumbered = (n: number): Member => ({
  name: `member ${n}`,
  score: n % 2 ? 9023393775362049n + BigInt(n) : undefined,
  phones: Array.from({ length: n % 3 }, (_, i) => ({ number: `${n}-${i}`, tags: i ? ['z', 'a'] : [] })),
});
