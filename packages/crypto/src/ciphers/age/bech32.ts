// Bech32 as in BIP 173, less its limit on length. It is the text form of age's keys.

const ALPHABET = 'qpzry9x8gf2tvdw0s3jn54khce6mua7l';
const GENERATOR = [0x3b6a57b2, 0x26508e6d, 0x1ea119fa, 0x3d4233dd, 0x2a1462b3];
const CHECKSUM_DIGITS = 6;

function checksumOf(values: readonly number[]): number {
  let sum = 1;
  for (const value of values) {
    const top = sum >>> 25;
    sum = ((sum & 0x1ffffff) << 5) ^ value;
    for (const [bit, term] of GENERATOR.entries()) if ((top >> bit) & 1) sum ^= term;
  }
  return sum;
}

/** The bytes of a key that has this prefix, in the same case. Undefined for any other text, or after a typing error. */
export function decodeBech32(text: string, prefix: string): Buffer | undefined {
  const lower = text.toLowerCase();
  if (!text.startsWith(`${prefix}1`) || (text !== lower && text !== text.toUpperCase())) return undefined;
  const digits = [...lower.slice(prefix.length + 1)].map((character) => ALPHABET.indexOf(character));
  const codes = [...Buffer.from(prefix.toLowerCase())];
  const checked = [...codes.map((code) => code >> 5), 0, ...codes.map((code) => code & 31), ...digits];
  if (digits.includes(-1) || checksumOf(checked) !== 1) return undefined;
  const bits = digits.slice(0, -CHECKSUM_DIGITS).map((digit) => digit.toString(2).padStart(5, '0'));
  return Buffer.from((bits.join('').match(/.{8}/g) ?? []).map((byte) => Number.parseInt(byte, 2)));
}
