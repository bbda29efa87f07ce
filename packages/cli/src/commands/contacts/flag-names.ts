import { ZError } from '@zdir/core';

/** The flags that stand for the library's options. */
const FLAGS: Readonly<Record<string, string>> = {
  map: '--map',
  dateOrder: '--date-order',
  country: '--country',
  encoding: '--encoding',
  sheet: '--sheet',
  strict: '--strict',
  overwrite: '--force',
  layout: '--layout',
  withSocialSecurityNumbers: '--with-ssn',
};
const MAP_EXAMPLE = ', as in --map "Who=name" or --map 1=name';

/** The library's messages name its options, where the command has flags. */
export function withFlags(message: string): string {
  return message
    .replace(/the option map$/, (ending) => (message.includes('say what') ? ending + MAP_EXAMPLE : ending))
    .replace(/the option (\w+)( set to)?/g, (words, name: string) => FLAGS[name] ?? words)
    .replace('the format xlsx', '--format xlsx');
}

/** Runs some work, and names flags in any error of the library's. */
export async function namingFlags<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    if (!(cause instanceof ZError) || withFlags(cause.message) === cause.message) throw cause;
    throw new ZError(cause.code, withFlags(cause.message), { cause });
  }
}
