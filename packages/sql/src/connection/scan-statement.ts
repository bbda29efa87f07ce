import { ZError } from '@zdir/core';
import type { Vendor } from '../dialects/dialect.js';

const COMMENT = String.raw`--[^\n]*|/\*[^]*?(?:\*/|$)`;
const QUOTED = `'[^']*'|"[^"]*"`;
const BACKTICKS = '`[^`]*`';
const BRACKETS = String.raw`\[[^\]]*\]`;
const escaped = (quote: string): string =>
  String.raw`${quote}[^${quote}\\]*(?:(?:\\[^]|${quote}${quote})[^${quote}\\]*)*${quote}`;

/** What hides a `?` or a `;` in each product's SQL. Where comments nest, only their start is matched. */
const HIDING: Partial<Record<Vendor, string>> = {
  sqlite: `${COMMENT}|${QUOTED}|${BACKTICKS}|${BRACKETS}`,
  sqlserver: String.raw`--[^\n]*|/\*|${QUOTED}|${BRACKETS}`,
  mysql: String.raw`(?:--\s|#)[^\n]*|/\*[^]*?(?:\*/|$)|${escaped("'")}|${escaped('"')}|${BACKTICKS}`,
  postgres: String.raw`--[^\r\n]*|/\*|\b[eE]${escaped("'")}|${QUOTED}|(?<![\w$])\$([A-Za-z_]\w*|)\$[^]*?(?:\$\1\$|$)`,
};
const ROUTINE = /^\s*(declare\b|begin\b|create\b[^(]{0,200}?\b(trigger|procedure|function|event|package|rule)\b)/i;
const SCHEMA_CHANGE =
  /^(create|alter|drop|rename|truncate|grant|revoke|analyze|optimize|repair|flush)\b(?!\s+temporary\b)/i;

/** What the protocols can count. PostgreSQL's count would wrap around, and the server would end the connection. */
const MOST_PARAMETERS: Partial<Record<Vendor, number>> = {
  postgres: 65_535,
  mysql: 65_535,
  sqlite: 32_766,
  sqlserver: 2100,
};

const patterns = new Map<Vendor, RegExp>();

function endOfNestedComment(sql: string, start: number): number {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(sql); mark; mark = marks.exec(sql)) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return sql.length;
}

/** The statement with its comments blanked and its quoted parts masked, each character still in its place. */
export function mask(sql: string, vendor: Vendor): string {
  const pattern = patterns.get(vendor) ?? new RegExp(HIDING[vendor] ?? `${COMMENT}|${QUOTED}`, 'g');
  patterns.set(vendor, pattern);
  let masked = '';
  pattern.lastIndex = 0;
  for (let found = pattern.exec(sql); found; found = pattern.exec(sql)) {
    const { 0: text, index } = found;
    if (text === '/*') pattern.lastIndex = endOfNestedComment(sql, index);
    const filler = '-/#'.includes(text[0] as string) ? ' ' : '_';
    masked += sql.slice(masked.length, index) + filler.repeat(pattern.lastIndex - index);
  }
  return masked + sql.slice(masked.length);
}

export interface Statement {
  /** Undefined where they are the engine's own, numbered ones, which it counts itself. */
  readonly placeholders: number | undefined;
  readonly kind: 'empty' | 'several' | 'begin' | 'end' | 'schema' | 'change' | 'select' | 'other';
}

/** A routine's body has semicolons of its own. SQLite would silently skip whatever follows a trigger's end. */
function hasSeveral(code: string, vendor: Vendor): boolean {
  if (!ROUTINE.test(code)) return /;\s*[^\s;]/.test(code);
  return vendor === 'sqlite' && /;\s*end\s*;\s*[^\s;]/i.test(code);
}

function kindOf(code: string, vendor: Vendor): Statement['kind'] {
  if (/^(begin|start transaction)(?!\s+not\b)(\s+[a-z ,]*)?;?$/i.test(code)) return 'begin';
  if (/^(commit|end|abort|rollback)\b(?!.*\bto\b)/is.test(code)) return 'end';
  if (hasSeveral(code, vendor)) return 'several';
  if (SCHEMA_CHANGE.test(code)) return 'schema';
  if (/^(insert|update|delete|replace|merge)\b|^with\b.*\b(insert|update|delete)\b/is.test(code)) return 'change';
  if (/^(select|with)\b/i.test(code)) return 'select';
  return /[^\s;]/.test(code) ? 'other' : 'empty';
}

function scan(sql: string, vendor: Vendor): Statement {
  const code = mask(sql, vendor).trim();
  const isNumbered = vendor === 'postgres' ? /(?<![\w$])\$\d/.test(code) : vendor === 'sqlite' && /\?\d/.test(code);
  let placeholders = 0;
  for (let at = code.indexOf('?'); at >= 0; at = code.indexOf('?', at + 1)) placeholders++;
  return { placeholders: isNumbered ? undefined : placeholders, kind: kindOf(code, vendor) };
}

/** A program that writes many rows runs the same few long statements again and again. */
export const REMEMBERED_STATEMENTS = 64;
const scanned = new Map<string, { vendor: Vendor; statement: Statement }>();

export function scanStatement(sql: string, vendor: Vendor): Statement {
  const known = scanned.get(sql);
  if (known?.vendor === vendor) return known.statement;
  if (scanned.size >= REMEMBERED_STATEMENTS) scanned.clear();
  const statement = scan(sql, vendor);
  scanned.set(sql, { vendor, statement });
  return statement;
}

/** Rewrites each `?` of a PostgreSQL statement, unless it has `$1`: then a `?` is one of the JSON operators. */
export function replacePlaceholders(sql: string, replace: (index: number, following: string) => string): string {
  const code = mask(sql, 'postgres');
  if (/(?<![\w$])\$\d/.test(code)) return sql;
  let text = '';
  let from = 0;
  for (let at = code.indexOf('?'), index = 0; at >= 0; at = code.indexOf('?', from)) {
    text += sql.slice(from, at) + replace(index++, code.slice(at + 1, at + 40));
    from = at + 1;
  }
  return text + sql.slice(from);
}

/** Refuses here what some engines would silently cut short or fill with NULL. */
export function readStatement(sql: string, params: readonly unknown[], vendor: Vendor): Statement {
  const fail = (reason: string): never => {
    throw new ZError('INVALID_ARGUMENT', `Cannot run the statement: ${reason}`);
  };
  if (typeof sql !== 'string' || sql.includes('\0')) fail('it must be text, with no NUL character');
  if (!Array.isArray(params)) fail('its parameters must be an array');
  const limit = MOST_PARAMETERS[vendor] ?? Number.POSITIVE_INFINITY;
  if (params.length > limit) {
    const reason = `it has ${params.length} parameters, and this database takes ${limit}; insertRows has no limit`;
    throw new ZError('LIMIT_EXCEEDED', `Cannot run the statement: ${reason}`);
  }
  const statement = scanStatement(sql, vendor);
  const { kind, placeholders = params.length } = statement;
  if (kind === 'empty') fail('it is empty');
  if (kind === 'several') fail('there is more than one; run each by itself');
  const mayBeOperators = vendor === 'postgres' && params.length === 0;
  if (placeholders !== params.length && !mayBeOperators) {
    fail(`its number of placeholders is ${placeholders}, and of parameters ${params.length}`);
  }
  return statement;
}
