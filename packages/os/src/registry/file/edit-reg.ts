import type { Change } from '../backend.js';
import { foldName, type KeyPath } from '../key-path.js';
import { isText } from '../value.js';
import { formatChange, type Style } from './format-reg.js';
import { LINE_END, RegText, type Splice } from './reg-text.js';
import { DEFAULT_CODE_PAGE, type Dialect, HEADERS, type Statement } from './statement.js';

// Turns a change into the fewest changed lines. Nothing is ever moved, since the order of a file's statements matters.

type ValueChange = Extract<Change, { kind: 'value' }>;

export interface Editing {
  readonly lines: readonly string[];
  readonly statements: readonly Statement[];
  readonly style: Style;
  /** Whether a removal is also written as a deletion. */
  readonly recordDeletions: boolean;
}

const isWithin = (path: KeyPath, top: KeyPath): boolean =>
  path.length >= top.length &&
  top.every((name, i) => name === path[i] || foldName(name) === foldName(path[i] as string));

/** The statements about a key and those below it, after the last one that deletes all of that. */
function inForce(statements: readonly Statement[], path: KeyPath): Statement[] {
  const deletion = statements.findLastIndex((each) => each.kind === 'no-key' && isWithin(path, each.path));
  return statements.slice(deletion + 1).filter((each) => each.kind !== 'no-key' && isWithin(each.path, path));
}

/** Puts other lines, or none, in a statement's place. Its indentation and the comment beside it stay. */
function replace(lines: readonly string[], { firstLine, lastLine, remark }: Statement, by: readonly string[]): Splice {
  const indent = /^[ \t]*/.exec(lines[firstLine] ?? '')?.[0];
  const text = by.length > 0 ? by.join('\n') + remark : remark.trim();
  return { at: firstLine, count: lastLine - firstLine + 1, lines: text ? (indent + text).split('\n') : [] };
}

/** Adds a section after all else, set off by blank lines. */
function addSection({ lines, style }: Editing, changes: readonly Change[]): Splice {
  const end = lines.findLastIndex((line) => line.trim() !== '') + 1;
  const added = changes.flatMap((change) => formatChange(change, style));
  return { at: end, count: 0, lines: ['', ...added, ...(end === lines.length ? [''] : [])] };
}

function editValue(editing: Editing, change: ValueChange): Splice[] {
  const { lines, statements, style, recordDeletions } = editing;
  const ofKey = inForce(statements, change.path).filter(({ path }) => path.length === change.path.length);
  const ofValue = ofKey
    .filter((each) => each.kind === 'value')
    .filter(({ name }) => foldName(name) === foldName(change.name));
  // An earlier line for the same value would take effect again, so all go.
  if (!change.raw && !recordDeletions) return ofValue.filter(({ raw }) => raw).map((each) => replace(lines, each, []));
  const old = ofValue.at(-1);
  if (old) {
    const isSame =
      old.raw && change.raw
        ? old.raw.code === change.raw.code && old.raw.bytes.equals(change.raw.bytes)
        : old.raw === change.raw;
    return isSame ? [] : [replace(lines, old, formatChange(change, style))];
  }
  const last = ofKey.at(-1);
  if (last) return [{ at: last.lastLine + 1, count: 0, lines: formatChange(change, style) }];
  return [addSection(editing, [{ kind: 'key', path: change.path }, change])];
}

function removeKey(editing: Editing, path: KeyPath): Splice[] {
  const { lines, statements, recordDeletions } = editing;
  const doomed = inForce(statements, path);
  const added: Change[] = [];
  // A key that was only implied by this one must not vanish with it.
  const parent = path.slice(0, -1);
  const isImplied = inForce(statements, parent).every((each) => isWithin(each.path, path));
  if (doomed.length > 0 && parent.length > 1 && isImplied) {
    added.push({ kind: 'key', path: parent });
  }
  const isRecorded = statements.some((each) => each.kind === 'no-key' && isWithin(path, each.path));
  if (recordDeletions && !isRecorded) added.push({ kind: 'no-key', path });
  const removals = doomed.map((each) => replace(lines, each, []));
  return added.length > 0 ? [...removals, addSection(editing, added)] : removals;
}

export function splicesFor(editing: Editing, change: Change): Splice[] {
  if (change.kind === 'value') return editValue(editing, change);
  return change.kind === 'no-key' ? removeKey(editing, change.path) : [addSection(editing, [change])];
}

/** The same file in another version. Besides the header and the encoding, only hexadecimal text differs. */
export function convert(old: RegText, statements: readonly Statement[], dialect: Dialect): RegText {
  const lines = old.lines();
  const texts = statements.filter((each) => each.kind === 'value' && each.raw && isText(each.raw.code));
  const splices = texts.map((each) => replace(lines, each, formatChange(each, dialect)));
  const header = lines.findIndex((line) => line.trim() !== '');
  splices.push({ at: header, count: 1, lines: [HEADERS[dialect.version]] });
  const { text } = new RegText(RegText.of(old.text, 'utf-16le').bytesWith(splices));
  const encoding = dialect.version === 5 ? 'utf-16le' : (dialect.encoding ?? DEFAULT_CODE_PAGE);
  return RegText.of(text.split(LINE_END).join('\r\n'), encoding);
}
