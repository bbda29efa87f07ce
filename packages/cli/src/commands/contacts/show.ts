import type { ContactDetails, ContactRow, ContactValue } from '@zdir/contacts';
import { type Command, type Context, defineCommand } from '@zdir/testdriver';
import { printable } from '../../output/table.js';
import { openStored, readIds, warnerOf } from './open.js';

const LABELS: Readonly<Record<string, string>> = {
  name: 'Name',
  organization: 'Organisation',
  birthDate: 'Born',
  birthPlace: 'Birth place',
  sex: 'Sex',
  socialSecurityNumber: 'SSN',
  phone: 'Phone',
  email: 'E-mail',
  address: 'Address',
};
const WIDEST_LABEL = 20;
/** A photograph takes thousands of characters. */
const LONGEST_VALUE = 500;

export const shorten = (text: string, longest: number = LONGEST_VALUE): string =>
  text.length > longest ? `${text.slice(0, longest)}… (${text.length} characters)` : text;

export const labelOf = ({ field, header }: ContactValue): string => printable(header ?? LABELS[field] ?? field);

function placeOf({ file, sheet, line }: ContactRow): string {
  if (line === undefined) return 'stored by an earlier release or another program';
  return [file ?? 'standard input', sheet, `line ${line}`].filter(Boolean).join(', ');
}

async function describe({ contact, values, rows, apartFrom }: ContactDetails, context: Context): Promise<string> {
  const { widthOfTerminal, wrap } = await import('../../output/wrap.js');
  const width = widthOfTerminal(context);
  const labelWidth = Math.min(WIDEST_LABEL, Math.max(0, ...values.map((value) => labelOf(value).length)));
  const lines = [`Contact ${contact.id}`];
  for (const value of values) {
    const origin = value.rows.length > 0 ? value.rows.map((index) => index + 1).join(', ') : 'edited';
    const text = `${printable(shorten(value.value))}  [${origin}]`;
    lines.push(...wrap(text, { width, lead: `  ${labelOf(value).padEnd(labelWidth)}  ` }));
  }
  lines.push('', 'Rows');
  for (const [index, row] of rows.entries()) {
    const lead = `  [${index + 1}] `;
    const indent = ' '.repeat(lead.length);
    const typed = row.cells.map(({ column, value }) => `${column}: ${shorten(value)}`).join(' | ');
    lines.push(...wrap(printable(placeOf(row)), { width, lead }));
    if (typed) lines.push(...wrap(printable(typed), { width, lead: indent }));
    if (row.reason) lines.push(...wrap(printable(row.reason), { width, lead: `${indent}Joined: ` }));
  }
  if (apartFrom.length > 0) lines.push('', `Kept apart from ${apartFrom.join(', ')}.`);
  return lines.join('\n');
}

export const show: Command = defineCommand({
  summary: 'Show a contact, where each value came from, and why its rows were joined',
  arguments: { id: { description: "The contact's id" } },
  options: { 'with-ssn': { type: 'boolean', description: 'Include social security numbers' } },
  async run(context) {
    const [id] = readIds([context.args.id]) as [number];
    const { showContact } = await import('@zdir/contacts');
    const details = await showContact(await openStored(context), id, {
      withSocialSecurityNumbers: context.options['with-ssn'],
      onWarning: warnerOf(context),
    });
    if (details.contact.id !== id) context.log.info(`Contact ${id} is now a part of contact ${details.contact.id}.`);
    const { contact, ...origins } = details;
    context.print(context.json ? JSON.stringify({ ...contact, ...origins }) : await describe(details, context));
  },
});
