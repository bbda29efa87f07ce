import { type PhoneNumber, parseEmail, parsePhone, tryParseEmail, tryParsePhone } from '@zdir/people';
import type { Group } from '../columns/layout.js';
import { addEmail, addPhone } from '../match/add-details.js';
import { type Row, splitJoined } from './row.js';

/** A spreadsheet drops the plus of `+447400123456` when it takes it for a number. */
function readPhone(text: string, country: string | undefined): PhoneNumber {
  const digits = text.length > 10 && text.length < 18 && /^([2-9]\d{10,14})(\.0)?$/.exec(text)?.[1];
  const restored =
    digits && !tryParsePhone(text, { country, strict: true }) && tryParsePhone(`+${digits}`, { strict: true });
  return restored || parsePhone(text, { country });
}

/** The values of a cell that holds several, if each of them can be read. */
function splitList(text: string, separator: RegExp, fits: (item: string) => unknown): string[] {
  const items = separator.test(text)
    ? text
        .split(separator)
        .map((item) => item.trim())
        .filter(Boolean)
    : [];
  return items.length > 0 && items.length <= 100 && items.every(fits) ? items : [text];
}

export function readPhones(row: Row, { label: byHeader, at }: Group): void {
  const { country } = row.settings;
  const labels = splitJoined(row.text(at.phoneLabel));
  let extension = row.value(at.phoneExtension);
  let isLabelUsed = false;
  for (const [i, joined] of splitJoined(row.value(at.phone)).entries()) {
    // Google stars the label of the main value.
    const label = (labels[i] ?? labels[0])?.replace(/^\* /, '').replace(/[{}]/g, '').trim() || byHeader;
    for (const text of joined
      ? splitList(joined, /[;,\n|]|\s\/\s|\sor\s/, (item) => tryParsePhone(item, { country })?.e164)
      : []) {
      let phone = row.attempt(at.phone as number, text, (value) => readPhone(value, country));
      if (!phone) continue;
      if (label && !phone.label) phone = phone.with({ label });
      isLabelUsed ||= phone.label === label;
      const digits = phone.extension ? undefined : /^(?:x|ext\.?)? ?(\d{1,20})(?:\.0)?$/i.exec(extension)?.[1];
      if (digits) [phone, extension] = [phone.with({ extension: digits }), ''];
      addPhone(row.contact, phone);
    }
  }
  row.keep(at.phoneExtension, extension);
  if (!isLabelUsed && row.value(at.phone)) row.keep(at.phoneLabel);
}

export function readEmails(row: Row, index: number): void {
  for (const joined of splitJoined(row.value(index))) {
    for (const text of joined ? splitList(joined, /[;,\s]/, tryParseEmail) : []) {
      const email = row.attempt(index, text, parseEmail);
      if (email) addEmail(row.contact, email.address);
      if (email?.name) row.keep(index, text);
    }
  }
}
