import type { Question } from '@zdir/contacts';
import { type Command, type Context, defineCommand } from '@zdir/testdriver';
import { printJsonLines } from '../../output/pieces.js';
import { counted } from '../../output/record.js';
import { printable } from '../../output/table.js';
import { openStored } from './open.js';

export const ACCEPT = {
  type: 'number',
  min: 0,
  max: 1,
  value: 'P',
  description: 'Also merge every pair from this probability that has no veto',
} as const;

/** Rounded down, so that a doubt never reads as 100%. */
export const percentOf = ({ probability }: Question): string => `${Math.min(99, Math.floor(probability * 100))}%`;

export const dedupe: Command = defineCommand({
  summary: 'Merge the sure duplicates, and keep the doubtful ones as questions',
  description: 'It finds typos, nicknames and moves, and keeps families apart. "undo" takes it back.',
  examples: ['zdir contacts dedupe', 'zdir contacts dedupe --accept 0.5'],
  options: { accept: ACCEPT },
  async run(context) {
    const { options, dry, signal, log, json, print } = context;
    const { dedupeContacts } = await import('@zdir/contacts');
    const report = await dedupeContacts(await openStored(context), {
      accept: options.accept,
      dry,
      signal,
      onProgress: ({ done, total }) => log.progress('Finding duplicates', done / total),
    });
    const { merged, contacts, questions } = report;
    const outcome = `${counted(merged, 'duplicate')}, which leaves ${counted(contacts, 'contact')} and ${counted(questions, 'question')}`;
    print(json ? JSON.stringify({ ...report, dry }) : `${dry ? 'Would merge' : 'Merged'} ${outcome}.`);
    if (questions > 0 && !dry) log.info('To answer, run: zdir contacts review');
  },
});

async function printQuestions(
  context: Context,
  questions: readonly Question[],
  nameOf: (id: number) => Promise<string>,
): Promise<void> {
  const { widthOfTerminal, wrap } = await import('../../output/wrap.js');
  const width = widthOfTerminal(context);
  for (const question of questions) {
    const lead = `${percentOf(question).padStart(3)}  `;
    const pair = `${await nameOf(question.a)} and ${await nameOf(question.b)}`;
    const reasons = wrap(printable(question.reasons.join('; ')), { width, lead: ' '.repeat(lead.length) });
    context.print([...wrap(printable(pair), { width, lead }), ...reasons].join('\n'));
    context.signal.throwIfAborted();
  }
}

export const duplicates: Command = defineCommand({
  summary: 'List the questions that dedupe has left, the likeliest first',
  options: { limit: { type: 'integer', min: 1, value: 'N', description: 'Show at most this many' } },
  async run(context) {
    const { listDuplicates, showContact } = await import('@zdir/contacts');
    const db = await openStored(context);
    const questions = await listDuplicates(db, { limit: context.options.limit });
    if (context.json) return printJsonLines(context, questions);
    await printQuestions(
      context,
      questions,
      async (id) => `${(await showContact(db, id)).values[0]?.value ?? ''} (${id})`,
    );
    context.log.info(
      questions.length > 0
        ? 'Answer with "zdir contacts review", or with "merge" and "keep-apart".'
        : 'No questions. After an import, "zdir contacts dedupe" looks for new ones.',
    );
  },
});
