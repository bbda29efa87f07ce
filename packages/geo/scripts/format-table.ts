import { type FieldType, fieldsOf, LIST_SEPARATOR, type Schema } from '../src/reading/schema.js';

function formatField(value: unknown, type: FieldType): string {
  if (type === 'list' && (value as string[]).some((item) => !item || item.includes(LIST_SEPARATOR))) {
    throw new Error(`the list ${JSON.stringify(value)} has an empty item or a separator`);
  }
  const text = type === 'list' ? (value as string[]).join(LIST_SEPARATOR) : String(value ?? '');
  if (text === '' && type !== 'list' && !type.endsWith('?')) throw new Error('a required field is empty');
  if (/[\p{Cc}\u2028\u2029\ufffd]/u.test(text)) throw new Error(`${JSON.stringify(text)} has a bad character`);
  if (typeof value === 'number' && !Number.isFinite(value)) throw new Error('a number is not finite');
  return text.replace(/[\\|]/g, '\\$&');
}

/** A table as an Informix load file, sorted by key in code units: the order that `Table.get` searches in. */
export function formatTable<Row>(schema: Schema<Row>, rows: readonly Row[]): string {
  const lines = new Map<string, string>();
  for (const row of rows) {
    try {
      const fields = fieldsOf(schema).map(([name, type]) => formatField(row[name as keyof Row], type));
      const key = fields.slice(0, schema.keyLength).join(' ');
      if (lines.has(key)) throw new Error('its key is taken');
      lines.set(key, `${fields.join('|')}|\n`);
    } catch (cause) {
      throw new Error(`Cannot write ${schema.name} row ${JSON.stringify(row)}: ${(cause as Error).message}`, { cause });
    }
  }
  return [...lines.keys()]
    .sort()
    .map((key) => lines.get(key))
    .join('');
}
