import { type Command, type Context, defineCommand, UsageError } from '@zdir/testdriver';
import { collect } from '../bytes/byte-reader.js';
import type { ByteSource } from '../ciphers/cipher.js';
import { findCiphers, isOpenssl } from '../ciphers/registry.js';
import { convertInto, convertStream, defaultTarget, readSource, sizeOf } from '../pipeline/convert-file.js';
import type { CryptOptions, Direction, FileCryptOptions } from '../pipeline/options.js';
import { planEncryption } from '../pipeline/plan.js';
import { checkOutput } from './check-output.js';
import { CRYPT_ARGUMENTS, CRYPT_OPTIONS } from './options.js';
import { readKeys } from './read-keys.js';

type Source = { readonly file: string } | { readonly data: ByteSource | string };
type CryptContext = Context<typeof CRYPT_OPTIONS, typeof CRYPT_ARGUMENTS>;

interface Job {
  readonly source: Source;
  readonly output: string;
  readonly settings: CryptOptions;
}

/** Shorter files are done before a bar could be read. */
const PROGRESS_FROM_BYTES = 16 * 1024 * 1024;

const ESCAPES: Readonly<Record<string, string>> = { '\\n': '\n', '\\t': '\t', '\\\\': '\\' };

function pipelineOptions({ options, signal, log }: CryptContext, direction: Direction): CryptOptions {
  const { cipher, left, right, newline, text } = options;
  const textGivesText = direction === 'encrypt' && text !== undefined && !/^(rot13|none|\+)+$/.test(cipher ?? '');
  const encoding = options.encoding ?? (textGivesText ? 'base64' : undefined);
  return {
    cipher,
    left,
    right,
    newline,
    signal,
    encoding: options.armor ? 'armor' : encoding,
    lines: options.lines || undefined,
    showSize: options['show-size'],
    format: options.format?.replace(/\\[nt\\]/g, (written) => ESCAPES[written] as string),
    onWarning: (message) => log.warn(`zipher: ${message}`),
  };
}

const bytesFrom = (source: Source, options: FileCryptOptions): ByteSource | string =>
  'file' in source ? readSource(source.file, options) : source.data;

/** Trying several passwords reads the data several times, which a pipe does not allow. */
async function rereadable(source: Source): Promise<Source> {
  if ('file' in source && (await sizeOf(source.file)) > 0) return source;
  const data = bytesFrom(source, {});
  return { data: typeof data === 'string' ? data : [await collect(data)] };
}

async function convert(context: CryptContext, direction: Direction, job: Job): Promise<void> {
  const { source, output, settings } = job;
  const onProgress = ({ done, total }: { done: number; total: number }): void => {
    if (total >= PROGRESS_FROM_BYTES && 'file' in source) context.log.progress(source.file, done / total);
  };
  if (output !== '-') {
    return convertInto(direction, source, { ...settings, onProgress, to: output, overwrite: context.options.force });
  }
  const { printBytes } = await import('./print-bytes.js');
  return printBytes(convertStream(direction, bytesFrom(source, { onProgress }), settings), context);
}

/** openssl reads some password files otherwise than zipher does, and either may have made the data. */
async function allowForOpenssl(job: Job, direction: Direction, passwords: readonly string[]): Promise<Job> {
  if (direction === 'encrypt') {
    job.settings.onWarning?.(
      'openssl may read this password file otherwise. Save it as one line, with LF and no mark.',
    );
    return job;
  }
  const { choosePassword } = await import('./password-file.js');
  const source = await rereadable(job.source);
  const password = await choosePassword(passwords, () => bytesFrom(source, {}), job.settings);
  return { ...job, source, settings: { ...job.settings, password } };
}

function report(context: CryptContext, direction: Direction, { source, output }: Job): void {
  const otherSource = context.options.text === undefined ? 'stdin' : 'the text';
  const from = 'file' in source ? source.file : otherSource;
  const to = output === '-' ? 'stdout' : output;
  if (context.json) context.print(JSON.stringify({ action: direction, from, to, dry: context.dry }));
  else if (context.dry) context.print(`Would ${direction} ${from} to ${to}`);
  else context.log.info(`Wrote ${output}`);
}

async function run(context: CryptContext, direction: Direction): Promise<void> {
  const { args, options } = context;
  if (args.file !== undefined && options.text !== undefined) throw new UsageError('Cannot take both a file and --text');
  const file = args.file === '-' ? undefined : args.file;
  const output = options.output ?? (file === undefined ? '-' : defaultTarget(direction, file, options.extension));
  if (file !== undefined) await sizeOf(file);
  await checkOutput(output, file, options.force);
  const { keys, passwords } = await readKeys(context, direction, (file ?? options.text) === undefined);
  const settings = { ...pipelineOptions(context, direction), ...keys };
  if (direction === 'encrypt') planEncryption(settings);
  const usesOpenssl = settings.cipher !== undefined && findCiphers(settings.cipher).some(isOpenssl);

  const job = { source: file === undefined ? { data: options.text ?? context.stdin } : { file }, output, settings };
  if (!context.dry) {
    const isInDoubt = usesOpenssl && passwords.length > 1;
    await convert(context, direction, isInDoubt ? await allowForOpenssl(job, direction, passwords) : job);
  }
  if (context.dry || output !== '-') report(context, direction, job);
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
      : [
          'zipher decrypt taxes.pdf.e --identity key.txt',
          'zipher decrypt old.enc --cipher blowfish --derivation md5 -o old.txt',
        ],
    arguments: CRYPT_ARGUMENTS,
    options: CRYPT_OPTIONS,
    run: (context) => run(context, direction),
  });
}
