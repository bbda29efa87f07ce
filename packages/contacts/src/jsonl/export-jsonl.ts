import type { Database } from '@zdir/sql';
import { type ListOptions, NUMBERS_LEFT_OUT } from '../storage/censor.js';
import { type RawPage, rawPages } from '../storage/load-contacts.js';
import { readVersions } from '../storage/schema.js';
import { canRunThread, startThread } from '../threads.js';
import { type PageLines, pageLines } from './page-lines.js';

/** A shorter list is written before a thread would have started. */
const PAGES_BEFORE_THREAD = 20;
/** While the thread has so many pages to do, this one does the next itself. */
const THREAD_BACKLOG = 4;
const MOST_WAITING = 12;

/** A second thread, which answers pages in the order that it was given them. */
class LinesThread {
  readonly #worker: ReturnType<typeof startThread>;
  readonly #asked: { resolve(lines: PageLines): void; reject(error: unknown): void }[] = [];
  #hasFailed = false;

  constructor(program: URL, withSocialSecurityNumbers: boolean | undefined) {
    this.#worker = startThread(program, withSocialSecurityNumbers);
    this.#worker.on('message', (lines) => {
      this.#asked.shift()?.resolve(lines);
      // An export that its caller has dropped must not keep the process running.
      if (this.#asked.length === 0) this.#worker.unref();
    });
    this.#worker.on('error', (error) => {
      this.#hasFailed = true;
      for (const { reject } of this.#asked.splice(0)) reject(error);
    });
  }

  get isFree(): boolean {
    return !this.#hasFailed && this.#asked.length < THREAD_BACKLOG;
  }

  linesOf(page: RawPage): Promise<PageLines> {
    this.#worker.ref();
    this.#worker.postMessage(page);
    const lines = new Promise<PageLines>((resolve, reject) => this.#asked.push({ resolve, reject }));
    // A failure is thrown when this page's turn comes.
    lines.catch(() => {});
    return lines;
  }

  stop(): Promise<unknown> {
    return this.#worker.terminate();
  }
}

async function* linesInOrder(
  pages: AsyncIterable<RawPage>,
  withSocialSecurityNumbers: boolean | undefined,
): AsyncGenerator<PageLines> {
  const program = new URL('./lines-worker.js', import.meta.url);
  const waiting: (PageLines | Promise<PageLines>)[] = [];
  let thread: LinesThread | undefined;
  let count = 0;
  try {
    for await (const page of pages) {
      if (++count === PAGES_BEFORE_THREAD && canRunThread(program))
        thread = new LinesThread(program, withSocialSecurityNumbers);
      // The thread's answers are heard only between turns of the event loop.
      if (thread) await new Promise(setImmediate);
      waiting.push(thread?.isFree ? thread.linesOf(page) : pageLines(page, withSocialSecurityNumbers));
      if (!thread || waiting.length > MOST_WAITING) yield waiting.shift() as PageLines;
    }
    yield* waiting;
  } finally {
    await thread?.stop();
  }
}

/** Every contact as a line of JSON. Two threads share the work of a long list. */
export async function* exportJsonl(db: Database, options: ListOptions): AsyncGenerator<string> {
  const versions = await readVersions(db);
  if (versions.people === 0) return;
  let hasLeftOut = false;
  for await (const { text, warnings } of linesInOrder(rawPages(db, { versions }), options.withSocialSecurityNumbers)) {
    options.signal?.throwIfAborted();
    for (const warning of warnings) {
      if (warning !== NUMBERS_LEFT_OUT || !hasLeftOut) options.onWarning?.(warning);
      hasLeftOut ||= warning === NUMBERS_LEFT_OUT;
    }
    yield text;
  }
}
