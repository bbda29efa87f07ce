import type { Context } from '@zdir/testdriver';
import { printable } from './table.js';

/** Nested values under dotted names. A list of plain values takes one line. */
function flatten(value: unknown, path: string): [string, string][] {
  const isNested = (item: unknown): boolean => typeof item === 'object' && item !== null;
  if (!isNested(value)) return [[path, String(value)]];
  if (Array.isArray(value) && !value.some(isNested)) return value.length > 0 ? [[path, value.join(', ')]] : [];
  return Object.entries(value as object).flatMap(([key, item]) => flatten(item, path ? `${path}.${key}` : key));
}

/** Prints a value as one line of JSON under `--json`, and else a line for each of its fields. */
export function printRecord({ print, json }: Pick<Context, 'print' | 'json'>, value: object): void {
  const text = JSON.stringify(value);
  const fields = json ? [] : flatten(JSON.parse(text), '');
  const width = Math.max(...fields.map(([name]) => name.length));
  print(json ? text : fields.map(([name, field]) => `${name.padEnd(width)}  ${printable(field)}`).join('\n'));
}

export const counted = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;
