import { type FieldType, fieldsOf, type Schema } from './reading/schema.js';
import { splitLine } from './reading/split-line.js';
import * as schemas from './schemas.js';

export interface StandardColumn {
  readonly name: string;
  readonly type: 'text' | 'integer' | 'real';
  readonly nullable: boolean;
}

/** Values by column name. A list, such as `aliases`, is text with `;` between its items, or null when it is empty. */
export type StandardRow = Record<string, string | number | null>;

/** A table as plain data, ready to be created in a database and loaded. */
export interface StandardTable {
  readonly name: string;
  readonly columns: readonly StandardColumn[];
  /** The names of the primary key's columns. Their text is ASCII, under 100 characters, and unique in any case. */
  readonly key: readonly string[];
  /** Loads the table, and gives new rows in the order of the key. */
  rows(): Promise<StandardRow[]>;
}

function toColumn([name, type]: [string, FieldType]): StandardColumn {
  return {
    name: name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`),
    type: type === 'list' ? 'text' : (type.replace('?', '') as StandardColumn['type']),
    nullable: type === 'list' || type.endsWith('?'),
  };
}

function toRow(line: string, columns: readonly StandardColumn[]): StandardRow {
  const fields = splitLine(line);
  const row: StandardRow = {};
  columns.forEach(({ name, type }, i) => {
    const field = fields[i] ?? null;
    row[name] = field === null || type === 'text' ? field : Number(field);
  });
  return row;
}

function describe<Row>(schema: Schema<Row>, load: () => Promise<{ default: () => string }>): StandardTable {
  const columns = fieldsOf(schema).map(toColumn);
  return {
    name: schema.name,
    columns,
    key: columns.slice(0, schema.keyLength).map((column) => column.name),
    async rows() {
      const lines = (await load()).default().split('\n').slice(0, -1);
      return lines.map((line) => toRow(line, columns));
    },
  };
}

/** One table from two files: each row of the first gets the other columns of the second's row with its key, or nulls. */
function join(main: StandardTable, more: StandardTable): StandardTable {
  const added = more.columns.slice(more.key.length).map((column) => ({ ...column, nullable: true }));
  const nulls = Object.fromEntries(added.map(({ name }) => [name, null]));
  const keyOf = (row: StandardRow): string => main.key.map((name) => row[name]).join();
  return {
    ...main,
    columns: [...main.columns, ...added],
    async rows() {
      const extras = new Map((await more.rows()).map((row) => [keyOf(row), row]));
      return (await main.rows()).map((row) => Object.assign(row, extras.get(keyOf(row)) ?? nulls));
    },
  };
}

/** The twelve standard tables, each after those that it refers to. No table's data is loaded until its `rows` is called. */
export function listStandardTables(): StandardTable[] {
  return [
    describe(schemas.CONTINENT, () => import('./data/continent.unl')),
    describe(schemas.COUNTRY, () => import('./data/country.unl')),
    describe(schemas.STATE, () => import('./data/state.unl')),
    describe(schemas.PHONE_CODE, () => import('./data/phone_code.unl')),
    describe(schemas.AREA_CODE, () => import('./data/area_code.unl')),
    join(
      describe(schemas.POST_CODE, () => import('./data/post_code.unl')),
      describe(schemas.POST_CODE_LOCATION, () => import('./data/post_code_location.unl')),
    ),
    describe(schemas.AIRPORT, () => import('./data/airport.unl')),
    describe(schemas.SCHOOL_CODE, () => import('./data/school_code.unl')),
    describe(schemas.SCHOOL, () => import('./data/school.unl')),
    describe(schemas.LANGUAGE_CODE, () => import('./data/language_code.unl')),
    describe(schemas.FIRST_NAME, () => import('./data/first_name.unl')),
    describe(schemas.LANDMARK_CODE, () => import('./data/landmark_code.unl')),
  ];
}
