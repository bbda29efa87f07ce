import { writev } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { errnoOf } from '../system-error.js';

/** Writes all of some arrays, in order. */
export type Sink = (arrays: readonly Uint8Array[]) => Promise<void>;

type WriteSome = (arrays: Uint8Array[]) => Promise<{ bytesWritten: number }>;

const FULL_PIPE_PAUSE_MS = 2;

export const lengthOf = (arrays: readonly Uint8Array[]): number =>
  arrays.reduce((sum, { byteLength }) => sum + byteLength, 0);

/** The system may take only some of the bytes at a time. */
function sinkOver(writeSome: WriteSome): Sink {
  return async (arrays) => {
    let left = [...arrays];
    while (lengthOf(left) > 0) {
      let { bytesWritten } = await writeSome(left);
      left = left.flatMap(({ buffer, byteOffset, byteLength }) => {
        const done = Math.min(bytesWritten, byteLength);
        bytesWritten -= done;
        return done === byteLength ? [] : [new Uint8Array(buffer, byteOffset + done, byteLength - done)];
      });
    }
  };
}

export const handleSink = (handle: FileHandle): Sink => sinkOver((arrays) => handle.writev(arrays));

/** For a descriptor that the process was given, such as its standard output, which may be set not to block. */
export function descriptorSink(descriptor: number): Sink {
  return sinkOver((arrays) =>
    promisify(writev)(descriptor, arrays).catch((error: unknown) => {
      if (errnoOf(error) !== 'EAGAIN') throw error;
      return setTimeout(FULL_PIPE_PAUSE_MS, { bytesWritten: 0 });
    }),
  );
}
