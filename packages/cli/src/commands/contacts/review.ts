import { on } from 'node:events';
import type { ReadStream } from 'node:tty';
import type { Question } from '@zdir/contacts';
import { ZError } from '@zdir/core';
import type { Database } from '@zdir/sql';
import { type Command, type Context, defineCommand, UsageError } from '@zdir/testdriver';
import { counted } from '../../output/record.js';
import { printable } from '../../output/table.js';
import { percentOf } from './dedupe.js';
import { openStored } from './open.js';

type Answer = 'merge' | 'apart' | 'skip';

const CTRL_C = '\x03';
const CTRL_D = '\x04';
const KEYS: Readonly<Record<string, Answer | 'undo' | 'quit'>> = {
  y: 'merge',
  m: 'merge',
  n: 'apart',
  k: 'apart',
  s: 'skip',
  u: 'undo',
  q: 'quit',
  [CTRL_C]: 'quit',
  [CTRL_D]: 'quit',
};
const PROMPT = '[y] merge   [n] keep apart   [s] skip   [u] undo   [q] quit';
const WIDEST = 110;
const USUAL_WIDTH = 80;

/** Each key as it is pressed, with no Enter. From a pipe, each character. */
async function* keysFrom({ stdin, signal, defer }: Context): AsyncGenerator<string> {
  const terminal = stdin.isTTY ? (stdin as ReadStream) : undefined;
  terminal?.setRawMode?.(true);
  defer(() => {
    terminal?.setRawMode?.(false);
    stdin.pause();
  });
  for await (const [chunk] of on(stdin, 'data', { signal, close: ['end'] })) {
    // An arrow key sends an escape and some letters, which are no answers.
    if (!String(chunk).startsWith('\x1b')) yield* String(chunk).toLowerCase();
  }
}

/** The questions of one sitting, and the answers that can still be taken back. */
class Review {
  readonly answers: { readonly answer: Answer; readonly pair: string; readonly step?: number | undefined }[] = [];

  constructor(
    readonly db: Database,
    readonly contacts: typeof import('@zdir/contacts'),
  ) {}

  count(answer: Answer): number {
    return this.answers.filter((given) => given.answer === answer).length;
  }

  async next(): Promise<Question | undefined> {
    const skipped = new Set(this.answers.flatMap(({ answer, pair }) => (answer === 'skip' ? pair : [])));
    const questions = await this.contacts.listDuplicates(this.db, { limit: skipped.size + 1 });
    return questions.find(({ a, b }) => !skipped.has(`${a} ${b}`));
  }

  async answer({ id, a, b }: Question, answer: Answer): Promise<void> {
    const { db, contacts } = this;
    if (answer === 'merge') await contacts.mergeContacts(db, [a, b], { question: id });
    if (answer === 'apart') await contacts.keepApart(db, [a, b], { question: id });
    const [step] = answer === 'skip' ? [] : await contacts.listHistory(db, { limit: 1 });
    this.answers.push({ answer, pair: `${a} ${b}`, step: step?.id });
  }

  /** Only this sitting's answers are taken back, never the dedupe before them. */
  async undo(): Promise<void> {
    const last = this.answers.at(-1);
    if (!last) throw new ZError('INVALID_STATE', 'There is no answer to take back');
    if (last.step !== undefined) await this.contacts.undo(this.db, { step: last.step });
    this.answers.pop();
  }
}

async function showQuestion(context: Context, { db, contacts }: Review, question: Question): Promise<void> {
  const { sideBySide } = await import('./side-by-side.js');
  const { wrap } = await import('../../output/wrap.js');
  const { stdout, env } = context;
  const width = Math.min(WIDEST, stdout.columns || USUAL_WIDTH);
  const sides = [await contacts.showContact(db, question.a), await contacts.showContact(db, question.b)] as const;
  const { questions } = await contacts.countContacts(db);
  context.print(
    [
      '',
      `Are these one? ${percentOf(question)} likely. ${counted(questions, 'question')} open.`,
      '',
      ...sideBySide(sides, { width, hasColor: Boolean(stdout.isTTY) && !env.NO_COLOR }),
      '',
      ...wrap(printable(question.reasons.join('; ')), { width, lead: 'Why: ' }),
      '',
      PROMPT,
    ].join('\n'),
  );
}

async function nextAction(keys: AsyncIterator<string>): Promise<Answer | 'undo' | 'quit'> {
  for (let key = await keys.next(); !key.done; key = await keys.next()) {
    const action = KEYS[key.value];
    if (action) return action;
  }
  return 'quit';
}

async function askAll(context: Context, sitting: Review): Promise<void> {
  const keys = keysFrom(context);
  for (;;) {
    const question = await sitting.next();
    if (!question && sitting.answers.length === 0) return;
    if (question) await showQuestion(context, sitting, question);
    else context.print('\nThat was the last question.   [u] undo   [q] quit');
    const action = await nextAction(keys);
    if (action === 'quit' || (!question && action !== 'undo')) return;
    try {
      await (action === 'undo' ? sitting.undo() : sitting.answer(question as Question, action));
    } catch (error) {
      // Somebody else may be answering too.
      if (!(error instanceof ZError && ['INVALID_STATE', 'NOT_FOUND'].includes(error.code))) throw error;
      context.log.warn(`${error.message}.`);
    }
  }
}

export const review: Command = defineCommand({
  summary: 'Answer the questions that dedupe has left, one key each',
  description: 'Each answer is stored at once, so you can stop at any time.',
  async run(context) {
    if (context.dry || context.json) {
      throw new UsageError('Cannot review with --dry or --json: "zdir contacts duplicates" lists the questions');
    }
    const sitting = new Review(await openStored(context), await import('@zdir/contacts'));
    await askAll(context, sitting);
    const { questions } = await sitting.contacts.countContacts(sitting.db);
    context.print(
      `Merged ${sitting.count('merge')} and kept ${sitting.count('apart')} apart. ${counted(questions, 'question')} left.`,
    );
  },
});
