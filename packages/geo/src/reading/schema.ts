/** How a field is stored. A `?` marks one that may be absent. A list is text with `;` between its items. */
export type FieldType = 'text' | 'text?' | 'integer' | 'integer?' | 'real' | 'real?' | 'list';

type FieldTypeOf<Value> = [Value] extends [readonly string[]]
  ? 'list'
  : `${NonNullable<Value> extends number ? 'integer' | 'real' : 'text'}${undefined extends Value ? '?' : ''}`;

/** The one description of a table, from which its file is written, its records are read and its columns are listed. */
export interface Schema<Row> {
  readonly name: string;
  /** In the order of the file's columns. */
  readonly fields: { readonly [Name in keyof Row]-?: FieldTypeOf<Row[Name]> };
  /** The key is this many fields from the start, and the file is sorted by it. */
  readonly keyLength: number;
}

export const LIST_SEPARATOR = ';';

export const fieldsOf = <Row>(schema: Schema<Row>): [name: string, type: FieldType][] =>
  Object.entries(schema.fields as Record<string, FieldType>);

export const isNumeric = (type: FieldType): boolean => type.startsWith('integer') || type.startsWith('real');
