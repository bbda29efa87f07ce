import { lookupFirstName } from '@zdir/geo/first-name';
import { NICKNAMES } from './nickname-table.js';

/** For each name, the formal names that it is or stands for. */
let formalNames: Map<string, string[]> | undefined;

function readTable(): Map<string, string[]> {
  const table = new Map<string, string[]>();
  for (const line of NICKNAMES.trim().split('\n')) {
    const names = line.split(' ');
    for (const name of names) table.set(name, [...(table.get(name) ?? []), names[0] as string]);
  }
  return table;
}

/** The formal names that a folded first name is or stands for. */
export function formalNamesOf(name: string): readonly string[] | undefined {
  formalNames ??= readTable();
  return formalNames.get(name);
}

/** Whether two folded first names can stand for one formal name, as `bob` and `rob` do. */
export function areNicknames(a: string, b: string): boolean {
  const own = formalNamesOf(a);
  const others = own && formalNamesOf(b);
  return own !== undefined && others !== undefined && own.some((formal) => others.includes(formal));
}

/** Of the children born in the US since 1880. Rarer names are as often typos. */
const COMMON_FROM = 3000;

export function isCommonFirstName(name: string): boolean {
  const found = lookupFirstName(name);
  return found !== undefined && found.female + found.male >= COMMON_FROM;
}
