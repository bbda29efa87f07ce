import { believeHeaders, heedValues } from './believe-headers.js';
import { type Choice, SHARES, VALUES_WEIGHED } from './choice.js';
import { type ColumnMap, mappedFields } from './column-map.js';
import { guessByValues } from './guess-by-values.js';
import { type Column, type HeaderReading, type Quirk, readHeader } from './recognize-column.js';
import { dropRivals, settleNames, settleNeighbours, settlePlaces } from './settle-columns.js';
import { isOrganization, isPersonName, shareOf } from './value-kinds.js';

/** A table's headers, which are empty if it has none, and its first rows. */
export interface TableSample {
  readonly headers: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** Fewer names than this say nothing of the next. */
const FEWEST_FIRMS = 5;
/** Outlook's export has these, and its `Title` is never a job. */
const OUTLOOK_HEADERS = ['Job Title', 'Business Street'];
const CUSTOM_LABEL = /^Custom Field \d+ - (?:Label|Type)$/;

function readingAt(headers: readonly string[], index: number): HeaderReading {
  const header = headers[index] ?? '';
  const reading = readHeader(header);
  if (header === '') return { ...reading, header: `column ${index + 1}` };
  const isOutlooksPrefix = header === 'Title' && OUTLOOK_HEADERS.every((other) => headers.includes(other));
  return isOutlooksPrefix ? { ...reading, meaning: 'prefix' } : reading;
}

function valuesAt(rows: TableSample['rows'], index: number): string[] {
  const values: string[] = [];
  for (const row of rows) {
    if (row[index] && values.push(row[index]) === VALUES_WEIGHED) break;
  }
  return values;
}

const areFirms = (values: readonly string[]): boolean =>
  shareOf(values, isOrganization) >= SHARES.many && shareOf(values, isPersonName) < SHARES.few;

function quirkOf({ field, reading, values }: Choice, next: Choice | undefined): Quirk | undefined {
  if (field === 'prefix' && reading.meaning === 'title') return 'mayBeJob';
  if (field === 'name' && reading.lastFirst) return 'lastFirst';
  if (field === 'name' && values.length >= FEWEST_FIRMS && areFirms(values)) return 'mostlyFirms';
  const isPair =
    CUSTOM_LABEL.test(reading.header) && next?.field === 'extra' && next.reading.header.endsWith(' - Value');
  return field === 'extra' && isPair ? 'keyOfNext' : undefined;
}

/** Decides what each column holds, by the map, the header's words, the other columns and the values, in that order. */
export function chooseColumns(
  { headers, rows }: TableSample,
  { map, country }: { readonly map: ColumnMap; readonly country?: string | undefined },
): Column[] {
  const mapped = mappedFields(headers, map);
  // Whoever maps a file with no header has said which columns matter.
  const mayGuess = headers.some(Boolean) || !mapped.some(Boolean);
  const choices = headers.map((_, index): Choice => {
    const reading = readingAt(headers, index);
    const isMapped = mapped[index] !== undefined;
    const isOpen = mayGuess && !isMapped && (reading.standing === 'sure' || reading.standing === 'unsure');
    return { reading, isMapped, isOpen, field: mapped[index] ?? 'extra', values: valuesAt(rows, index) };
  });
  believeHeaders(choices);
  for (const choice of choices)
    if (choice.isOpen || (!choice.isMapped && choice.field !== 'extra')) heedValues(choice, country);
  settleNames(choices, rows);
  settleNeighbours(choices);
  settlePlaces(choices);
  guessByValues(choices, country);
  dropRivals(choices);
  return choices.map((choice, index): Column => {
    const { field, reading, guessed } = choice;
    const quirk = quirkOf(choice, choices[index + 1]);
    if (field === 'extra') return { header: reading.header, field, quirk };
    return { header: reading.header, field, label: reading.label, number: reading.number, guessed, quirk };
  });
}
