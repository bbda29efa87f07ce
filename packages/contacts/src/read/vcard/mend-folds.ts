const SPLIT_CHARACTER = /(?<=[\x80-\xff])(\r?\n[ \t])([\x80-\xbf]{1,3})/g;
/** An end of a chunk that the next one may make into such a split. */
const UNDECIDED = /[\x80-\xff]\r?(\n([ \t][\x80-\xbf]{0,2})?)?$/;

/** Some programs fold a line in the middle of a UTF-8 character. This moves the fold to its end, before decoding. */
export async function* mendFolds(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const mend = (bytes: string): Buffer => Buffer.from(bytes.replace(SPLIT_CHARACTER, '$2$1'), 'latin1');
  let held = '';
  for await (const chunk of chunks) {
    const bytes = held + Buffer.from(chunk).toString('latin1');
    held = UNDECIDED.exec(bytes.slice(-6))?.[0] ?? '';
    yield mend(bytes.slice(0, bytes.length - held.length));
  }
  yield mend(held);
}
