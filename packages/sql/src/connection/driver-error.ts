import { type ErrorCode, ZError } from '@zdir/core';

/** The fields of a driver's error that say what went wrong. The others may hold a statement's values or a URL. */
const KEPT = ['code', 'errno', 'errcode', 'sqlState', 'constraint', 'table', 'column', 'position', 'syscall'];

/** Failures of the file or the server, and not of the statement. */
const PLACE_CODES: readonly ErrorCode[] = ['NO_SPACE', 'IO_FAILED', 'BUSY', 'CONNECTION_LOST', 'PERMISSION_DENIED'];
const NOTHING_STORED = '; nothing was stored';

const driverErrors = new WeakSet<object>();

export const isAboutPlace = (code: ErrorCode): boolean => PLACE_CODES.includes(code);

/** The database itself failed, as opposed to a statement or the caller's own work. */
export const isPlaceFailure = (error: unknown): error is ZError =>
  driverErrors.has(error as object) && isAboutPlace((error as ZError).code);

export function withNothingStored(error: ZError): ZError {
  if (error.message.endsWith(NOTHING_STORED)) return error;
  return new ZError(error.code, error.message + NOTHING_STORED, { cause: error.cause });
}

/** Takes passwords, social security numbers and the values that MySQL quotes out of a message. */
export function scrub(message: string, secrets: readonly string[] = []): string {
  let text = message;
  for (const secret of secrets.filter(Boolean).sort((a, b) => b.length - a.length)) {
    const pattern = secret.replace(/[^\w\s]/g, '\\$&');
    // A password of a letter or two is inside half of all words.
    text = text.replace(new RegExp(secret.length < 4 ? `(?<!\\w)${pattern}(?!\\w)` : pattern, 'g'), '***');
  }
  return text.replace(/\b\d{3}-\d\d-\d{4}\b/g, '***').replace(/(Duplicate entry) '.*' (for key)/s, '$1 $2');
}

/** A driver's error as a `ZError` on one line, whose cause is a harmless copy of it. */
export function fromDriver(code: ErrorCode, action: string, error: unknown, secrets: readonly string[]): ZError {
  // A host with several addresses fails with one error for each, and no message.
  const source = ((error as AggregateError)?.errors?.[0] ?? error) as Error & Record<string, unknown>;
  // PostgreSQL's detail has a row's values, and before them the names of a violated key's columns.
  const key = /\bKey (\([^()]*\))=/.exec(`${source?.detail} ${source?.message}`)?.[1] ?? '';
  const reason = scrub(`${String(source?.message ?? source).replace(/\nDETAIL:.*/s, '')} ${key}`, secrets)
    .replace(/\s+/g, ' ')
    .trim();
  const fields = KEPT.filter((name) => source?.[name] !== undefined).map((name) => {
    const value = source[name];
    return [name, typeof value === 'string' ? scrub(value, secrets) : value];
  });
  const cause = Object.assign(new Error(reason), Object.fromEntries(fields));
  const failure = new ZError(code, `Cannot ${scrub(action, secrets)}: ${reason}`, { cause });
  driverErrors.add(failure);
  return failure;
}
