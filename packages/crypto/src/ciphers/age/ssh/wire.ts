import { ZError } from '@zdir/core';

const LENGTH_BYTES = 4;

export const damagedKey = (): ZError =>
  new ZError('INVALID_ARGUMENT', 'Cannot use the SSH key: it is damaged or cut off');

/** Reads the data types of RFC 4251, of which SSH keys are made. */
export class WireReader {
  #rest: Buffer;

  constructor(bytes: Buffer) {
    this.#rest = bytes;
  }

  take(length: number): Buffer {
    if (length > this.#rest.length) throw damagedKey();
    const bytes = this.#rest.subarray(0, length);
    this.#rest = this.#rest.subarray(length);
    return bytes;
  }

  uint32(): number {
    return this.take(LENGTH_BYTES).readUInt32BE();
  }

  bytes(): Buffer {
    return this.take(this.uint32());
  }

  text(): string {
    return this.bytes().toString('latin1');
  }

  integer(): bigint {
    return BigInt(`0x0${this.bytes().toString('hex')}`);
  }
}

/** Joins fields, each after its length. */
export function toWire(fields: readonly Buffer[]): Buffer {
  return Buffer.concat(
    fields.flatMap((field) => {
      const length = Buffer.alloc(LENGTH_BYTES);
      length.writeUInt32BE(field.length);
      return [length, field];
    }),
  );
}

/** A whole number as a JWK holds it. */
export function toJwkNumber(number: bigint): string {
  const hex = number.toString(16);
  return Buffer.from(hex.length % 2 ? `0${hex}` : hex, 'hex').toString('base64url');
}

/** SSH's numbers are signed, so one whose top bit is set needs a zero before it. */
export function fromJwkNumber(text: string): Buffer {
  const bytes = Buffer.from(text, 'base64url');
  return (bytes[0] ?? 0) >= 0x80 ? Buffer.concat([Buffer.of(0), bytes]) : bytes;
}
