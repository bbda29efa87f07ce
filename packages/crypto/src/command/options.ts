import { DERIVATIONS } from '../ciphers/cipher.js';

export const OUTPUT_OPTIONS = {
  output: { type: 'string', aliases: ['o'], value: 'FILE', description: 'Where to write; - for stdout' },
  force: { type: 'boolean', aliases: ['f'], description: 'Replace the output if it exists' },
} as const;

export const CRYPT_OPTIONS = {
  ...OUTPUT_OPTIONS,
  cipher: {
    type: 'string',
    aliases: ['c'],
    value: 'A+B',
    description: "age, aes, rsa, rot13, none, or openssl's des, des3, blowfish or aes-256-cbc (128, 192)",
  },
  'password-file': {
    type: 'string',
    value: 'FILE',
    description: 'Read the password from a file, less its final newline',
  },
  recipient: {
    type: 'string',
    aliases: ['r'],
    value: 'KEY',
    multiple: true,
    description: 'Encrypt to an age1… or SSH key, or to the keys in a file',
  },
  identity: {
    type: 'string',
    aliases: ['i'],
    value: 'FILE',
    multiple: true,
    description: 'Decrypt with the age, SSH or RSA private key in a file',
  },
  text: { type: 'string', aliases: ['t'], description: 'Take this text in place of a file' },
  encoding: {
    type: 'string',
    choices: ['binary', 'base64', 'hex', 'uuencode', 'armor'],
    description: 'The form of the encrypted data',
  },
  armor: { type: 'boolean', aliases: ['a'], description: 'Short for --encoding armor' },
  lines: { type: 'boolean', description: 'Make each line a message of its own' },
  left: { type: 'string', value: 'TEXT', description: 'A border before each encrypted message' },
  right: { type: 'string', value: 'TEXT', description: 'A border after it' },
  'show-size': { type: 'boolean', description: 'A note of its size after that' },
  newline: { type: 'boolean', description: 'One more newline at the end of the encrypted data' },
  format: {
    type: 'string',
    value: 'PATTERN',
    description: 'Print each message so: %I is the input, %R the result, as in "[%7I] %R\\n"',
  },
  extension: { type: 'string', value: 'EXT', description: 'What is added to a name, or removed, in place of .e' },
  'work-factor': {
    type: 'integer',
    value: '10-20',
    description: "The cost of a password for age and aes, as scrypt's power of two",
  },
  iterations: { type: 'integer', value: 'N', description: "For openssl's ciphers, its -iter" },
  derivation: {
    type: 'string',
    choices: DERIVATIONS,
    description: "For openssl's ciphers. Without -pbkdf2 it used sha256, or md5 before 1.1.0 (default: pbkdf2)",
  },
} as const;

export const CRYPT_ARGUMENTS = {
  file: { description: 'The file to read; - or nothing for stdin', optional: true },
} as const;
