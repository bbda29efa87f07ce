import { fileProperties, writeFile } from '@zdir/fs';
import { type Command, type Context, defineCommand, UsageError } from '@zdir/testdriver';
import { findCiphers } from '../ciphers/registry.js';
import { checkTarget, type Direction, defaultTarget, inBatches, readSource } from '../pipeline/convert-file.js';
import { decryptStream } from '../pipeline/decrypt.js';
import { encryptStream, planEncryption } from '../pipeline/encrypt.js';
import type { CryptOptions } from '../pipeline/options.js';
import { CRYPT_ARGUMENTS, CRYPT_OPTIONS } from './options.js';
import { printBytes } from './print-bytes.js';
import { readKeys } from './read-keys.js';

type CryptContext = Context<typeof CRYPT_OPTIONS, typeof CRYPT_ARGUMENTS>;

/** Shorter files are done before a bar could be read. */
const PROGRESS_FROM_BYTES = 16 * 1024 * 1024;

function pipelineOptions({ options, signal, log }: CryptContext, direction: Direction): CryptOptions {
  const { cipher, left, right, newline, text } = options;
  const textGivesText = direction === 'encrypt' && text !== undefined && !/^(rot13|none|\+)+$/.test(cipher ?? '');
  return {
    ...{ cipher, left, right, newline, signal },
    encoding: options.armor ? 'armor' : (options.encoding ?? (textGivesText ? 'base64' : undefined)),
    lines: options.lines || undefined,
    showSize: options['show-size'],
    format: options.format?.replace(/\\([nt\\])/g, (_, letter) =>
      letter === 'n' ? '\n' : letter === 't' ? '\t' : '\\',
    ),
    onWarning: (message) => log.warn(`zipher: ${message}`),
  };
}

async function run(context: CryptContext, direction: Direction): Promise<void> {
  const { args, options, log, signal } = context;
  if (args.file !== undefined && options.text !== undefined) throw new UsageError('Cannot take both a file and --text');
  const file = args.file === '-' ? undefined : args.file;
  const output = options.output ?? (file === undefined ? '-' : defaultTarget(direction, file, options.extension));
  if (file !== undefined) await fileProperties(file);
  if (output !== '-') {
    await checkTarget(output, file, options.force).catch((error: Error & { code?: string }) => {
      throw error.code === 'ALREADY_EXISTS'
        ? Object.assign(error, { message: `${error.message}; --force replaces it` })
        : error;
    });
  }
  const settings = {
    ...pipelineOptions(context, direction),
    ...(await readKeys(context, direction, (file ?? options.text) === undefined)),
  };
  if (direction === 'encrypt') planEncryption(settings);
  else if (settings.cipher) findCiphers(settings.cipher);

  const names = {
    from: file ?? (options.text === undefined ? 'stdin' : 'the text'),
    to: output === '-' ? 'stdout' : output,
  };
  const report = (): void => {
    if (context.json) context.print(JSON.stringify({ action: direction, ...names, dry: context.dry }));
    else if (context.dry) context.print(`Would ${direction} ${names.from} to ${names.to}`);
    else log.info(`Wrote ${output}`);
  };
  if (context.dry) return report();

  const onProgress = ({ done, total }: { done: number; total: number }): void => {
    if (total >= PROGRESS_FROM_BYTES) log.progress(names.from, done / total);
  };
  const source = file === undefined ? (options.text ?? context.stdin) : readSource(file, { onProgress });
  const pieces = (direction === 'encrypt' ? encryptStream : decryptStream)(source, settings);
  if (output === '-') return printBytes(pieces, context);
  await writeFile(output, inBatches(pieces), { overwrite: options.force, signal, secret: direction === 'decrypt' });
  report();
}

export function cryptCommand(direction: Direction): Command {
  const encrypts = direction === 'encrypt';
  return defineCommand({
    summary: encrypts ? 'Encrypt FILE to FILE.e' : 'Decrypt FILE.e to FILE',
    description: encrypts
      ? 'The source stays. The default cipher is age, or rsa for a recipient in PEM.'
      : 'age, aes, rsa and the encodings are recognised. Other ciphers, chains and borders must be given as when encrypting.',
    examples: encrypts
      ? ['zipher encrypt taxes.pdf', 'zipher encrypt taxes.pdf --recipient age1… --armor -o -']
      : ['zipher decrypt taxes.pdf.e --identity key.txt', 'zipher decrypt old.enc --cipher blowfish -o old.txt'],
    arguments: CRYPT_ARGUMENTS,
    options: CRYPT_OPTIONS,
    run: (context) => run(context, direction),
  });
}
