import { type EmailAddress, formatName, parseEmail, tryParseEmail } from '@zdir/people';
import { foldText } from '@zdir/strings';
import type { Group } from '../columns/layout.js';
import { addExtra, hasName } from '../contact.js';
import { emailLabelKey } from '../extra-keys.js';
import { addEmail } from '../match/add-details.js';
import { readWholeName } from './read-name.js';
import { type Row, splitJoined } from './row.js';

const MOST_IN_A_CELL = 100;
const MAY_BE_LIST = /[;,\s]/;
/** Tried in turn: a space separates only bare addresses, and a comma only those with no comma in their names. */
const SEPARATORS = [/[;,\s/|]+/, /[;\n]/, /(?<=>)\s*,|\s(?:or|and)\s/];
/** These give an address its place in the list, which it keeps anyway. */
const RANKS = /^(?:primary|secondary|main|alt|alternate|alternative)$/;

/** The addresses of a cell that holds several, if each of them can be read. */
function splitList(text: string): string[] {
  if (!MAY_BE_LIST.test(text)) return [text];
  for (const separator of SEPARATORS) {
    const items = text.split(separator).flatMap((item) => item.trim() || []);
    if (items.length > 0 && items.length <= MOST_IN_A_CELL && items.every((item) => tryParseEmail(item))) return items;
  }
  return [text];
}

/** The name in `Ann Lee <ann@example.org>` is the contact's, if nothing else names it and it stands alone. */
function useName(row: Row, index: number, { name, address }: EmailAddress): boolean {
  const { contact } = row;
  if (!name || foldText(name) === foldText(address) || foldText(name) === foldText(formatName(contact.name)))
    return true;
  if (hasName(contact) || row.text(index).indexOf('@') !== row.text(index).lastIndexOf('@')) return false;
  const trial = row.trial();
  readWholeName(trial, index, name);
  if (trial.problems.length > 0 || (trial.contact.organization && contact.organization)) return false;
  contact.name = trial.contact.name;
  contact.organization ??= trial.contact.organization;
  return true;
}

export function readEmails(row: Row, { at, label: byHeader }: Group): void {
  const cell = row.value(at.email);
  if (cell === '') return;
  const index = at.email as number;
  const labels = splitJoined(row.text(at.emailLabel));
  const known = row.contact.emails.length;
  for (const [position, joined] of splitJoined(cell).entries()) {
    // Google stars the label of the main value.
    const typed = (labels[position] ?? labels[0] ?? '').replace(/^\*(?: |$)/, '');
    const label = typed || (byHeader && !RANKS.test(byHeader) ? byHeader : '');
    for (const text of joined ? splitList(joined) : []) {
      const email = row.attempt(index, text, parseEmail);
      if (!email) continue;
      if (addEmail(row.contact, email.address) && label)
        addExtra(row.contact.extra, emailLabelKey(email.address), label);
      if (email.name && !useName(row, index, email)) row.keep(index, text);
    }
  }
  if (row.contact.emails.length === known && !row.layout.columns[index]?.parameters) row.keep(at.emailLabel);
}
