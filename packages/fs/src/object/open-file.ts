import { type FileHandle, open } from 'node:fs/promises';
import { ZError } from '@zdir/core';
import { appendingEncoder, encoderOf } from '../files/encode-text.js';
import { checkPiece, endsInsidePair, GATHER_LENGTH } from '../files/pieces.js';
import { chunksOf, linesOf, type ReadOptions, readUpTo } from '../files/read.js';
import { oneByOne } from '../files/split-lines.js';
import { type Draft, openDraft } from '../safety/draft.js';
import { handleSink } from '../safety/sink.js';
import { attempt, Refusal } from '../system-error.js';

/** `write` replaces the file and `create` refuses to. With both, the file changes only at the first flush or on closing. */
export type OpenMode = 'read' | 'write' | 'create' | 'append';

/** A file that is being read or written. Calls take effect in the order made. */
export interface OpenFile {
  readonly isOpen: boolean;
  /** The next line without its end, or undefined after the last. */
  readLine(): Promise<string | undefined>;
  /** The next bytes: fewer than `length` only at the end. Not after `readLine`, whose decoder reads ahead. */
  readBytes(length: number): Promise<Uint8Array>;
  write(data: string | Uint8Array): Promise<void>;
  /** Adds a line feed. */
  writeLine(text: string): Promise<void>;
  /** Puts all that was written on the disk. */
  flush(): Promise<void>;
  /** Flushes first. After a failed write it discards what was not flushed. Closing twice does nothing. */
  close(): Promise<void>;
  /** Closes the file and drops all that was not flushed. With `write` or `create` and no flush, the old file stays. */
  discard(): Promise<void>;
  /** The same as `close`, since disposal cannot know that an error is on its way. Call `discard` in a `catch`. */
  [Symbol.asyncDispose](): Promise<void>;
}

async function openAs(path: string, mode: OpenMode): Promise<Draft & { readonly handle?: FileHandle }> {
  if (mode === 'write' || mode === 'create') return openDraft(path, { overwrite: mode === 'write' });
  if (mode !== 'read' && mode !== 'append')
    throw new Refusal('INVALID_ARGUMENT', 'the mode must be read, write, create or append');
  const handle: FileHandle = await open(path, mode === 'read' ? 'r' : 'a');
  const commit = async (): Promise<void> => ((await handle.stat()).isFile() ? handle.sync() : undefined);
  return { handle, write: handleSink(handle), commit, close: () => handle.close() };
}

export async function openFile(
  path: string,
  mode: OpenMode,
  options: Pick<ReadOptions, 'encoding'>,
): Promise<OpenFile> {
  ZError.checkOptions(options, ['encoding']);
  const { encoding } = options;
  const encode = await attempt(`open "${path}"`, () =>
    mode === 'append' ? appendingEncoder(path, encoding) : encoderOf(mode === 'read' ? undefined : encoding),
  );
  const draft = await attempt(`open "${path}"`, () => openAs(path, mode));
  // Only a file that was opened to read gets as far as using this.
  const source = draft.handle as FileHandle;
  let queue: Promise<unknown> = Promise.resolve();
  let lines: AsyncIterator<string> | undefined;
  let pending = '';
  let isOpen = true;
  let failed = false;

  function inTurn<T>(verb: string, work: () => Promise<T>): Promise<T> {
    const result = queue.then(() => attempt(`${verb} "${path}"`, work));
    queue = result.catch(() => {});
    return result;
  }

  function when<T>(verb: 'read' | 'write', work: () => Promise<T>): Promise<T> {
    return inTurn(verb, () => {
      if (!isOpen || failed) throw new Refusal('INVALID_STATE', isOpen ? 'an earlier write failed' : 'it is closed');
      if ((verb === 'read') !== (mode === 'read')) throw new Refusal('INVALID_STATE', `it was opened to ${mode}`);
      return work();
    });
  }

  async function drain(bytes?: Uint8Array): Promise<void> {
    failed = true;
    await draft.write(bytes ? [encode(pending), bytes] : [encode(pending)]);
    pending = '';
    failed = false;
  }

  const write = (data: string | Uint8Array): Promise<void> =>
    when('write', async () => {
      const piece = checkPiece(data);
      if (typeof piece !== 'string') return drain(piece);
      pending += piece;
      return pending.length < GATHER_LENGTH || endsInsidePair(piece) ? undefined : drain();
    });
  const flush = (): Promise<void> => drain().then(draft.commit);
  const close = (): Promise<void> =>
    inTurn('close', async () => {
      if (!isOpen) return;
      isOpen = false;
      await (mode === 'read' || failed ? Promise.resolve() : flush()).finally(draft.close);
    });

  return {
    get isOpen() {
      return isOpen;
    },
    readLine: () =>
      when('read', async () => {
        lines ??= oneByOne(linesOf(path, chunksOf(source), encoding));
        return (await lines.next()).value;
      }),
    readBytes: (length) =>
      when('read', () => {
        if (lines) throw new Refusal('INVALID_STATE', 'bytes cannot follow lines, since the decoder reads ahead');
        if (!Number.isInteger(length) || length < 0 || length >= 2 ** 31)
          throw new Refusal('OUT_OF_RANGE', `${length} is no number of bytes`);
        return readUpTo(source, length);
      }),
    write,
    writeLine: (text) => write(`${text}\n`),
    flush: () => when('write', flush),
    close,
    discard: () =>
      inTurn('discard', async () => {
        if (!isOpen) return;
        isOpen = false;
        await draft.close();
      }),
    [Symbol.asyncDispose]: close,
  };
}
