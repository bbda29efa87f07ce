import { ZError } from '@zdir/core';

export type RegistryValue =
  /** An expandable string is given as stored, with its `%NAME%` unexpanded. */
  | { readonly type: 'string' | 'expandable'; readonly data: string }
  | { readonly type: 'multi-string'; readonly data: readonly string[] }
  | { readonly type: 'binary'; readonly data: Uint8Array }
  | { readonly type: 'dword'; readonly data: number }
  | { readonly type: 'qword'; readonly data: bigint }
  /** A rare type, or data of the wrong length for its type. `code` is Windows' number for the type. */
  | { readonly type: 'other'; readonly code: number; readonly data: Uint8Array };

export type RegistryData = string | readonly string[] | Uint8Array | number | bigint;

/** A value as Windows stores it. Text is UTF-16 and ends with a NUL. */
export interface RawValue {
  readonly code: number;
  readonly bytes: Buffer;
}

export const CODES = { string: 1, expandable: 2, binary: 3, dword: 4, 'multi-string': 7, qword: 11 } as const;

export const isText = (code: number): boolean =>
  code === CODES.string || code === CODES.expandable || code === CODES['multi-string'];

export function fromRaw({ code, bytes }: RawValue): RegistryValue {
  if (isText(code) && bytes.length % 2 === 0) {
    const text = bytes.toString('utf16le').replace(/\0$/, '');
    if (code === CODES['multi-string'])
      return { type: 'multi-string', data: text === '' ? [] : text.replace(/\0$/, '').split('\0') };
    return { type: code === CODES.string ? 'string' : 'expandable', data: text.split('\0')[0] as string };
  }
  if (code === CODES.dword && bytes.length === 4) return { type: 'dword', data: bytes.readUInt32LE() };
  if (code === CODES.qword && bytes.length === 8) return { type: 'qword', data: bytes.readBigUInt64LE() };
  const data = new Uint8Array(bytes);
  return code === CODES.binary ? { type: 'binary', data } : { type: 'other', code, data };
}

/** Bare data takes the type that it suggests. */
function typeOf(data: RegistryData): RegistryValue['type'] {
  if (typeof data === 'number' || typeof data === 'bigint') return typeof data === 'number' ? 'dword' : 'qword';
  if (Array.isArray(data)) return 'multi-string';
  return ArrayBuffer.isView(data) ? 'binary' : 'string';
}

function encode(type: RegistryValue['type'], data: unknown): Buffer | string {
  const isString = (item: unknown): boolean => typeof item === 'string' && !item.includes('\0');
  if (type === 'string' || type === 'expandable')
    return isString(data) ? Buffer.from(`${data}\0`, 'utf16le') : 'text with no NUL';
  if (type === 'multi-string') {
    return Array.isArray(data) && data.every(isString)
      ? Buffer.from([...data, '', ''].join('\0'), 'utf16le')
      : 'a list of texts with no NUL';
  }
  if (type === 'binary' || type === 'other')
    return ArrayBuffer.isView(data) ? Buffer.from(data as Uint8Array) : 'bytes';
  const bits = type === 'dword' ? 32 : 64;
  const number = typeof data === 'bigint' || Number.isSafeInteger(data) ? BigInt(data as bigint) : -1n;
  if (BigInt.asUintN(bits, number) !== number) return `a whole number from 0 to 2^${bits} - 1`;
  const bytes = Buffer.alloc(8);
  bytes.writeBigUInt64LE(number);
  return bytes.subarray(0, bits / 8);
}

/** Bare data keeps the type of the value that it replaces. */
export function toRaw(given: RegistryValue | RegistryData, old?: RawValue): RawValue {
  const isTyped = typeof given === 'object' && given !== null && 'type' in given;
  const typed = (data: RegistryData) => ({ ...(old ? fromRaw(old) : { type: typeOf(data) }), data });
  const value = (isTyped ? given : typed(given)) as RegistryValue;
  const code = value.type === 'other' ? value.code : CODES[value.type];
  if (code >>> 0 !== code)
    throw new ZError('INVALID_ARGUMENT', `Cannot store a value of the type "${value.type}": there is no such type`);
  const bytes = encode(value.type, value.data);
  if (typeof bytes !== 'string') return { code, bytes };
  throw new ZError('INVALID_VALUE', `Cannot store the ${value.type} value: its data must be ${bytes}`);
}
