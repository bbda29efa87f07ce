import type { ColumnMapping, Field, ReadingOptions } from '@zdir/contacts';
import type { JSX } from 'preact';
import type { Output } from '../../store/operations.js';
import { upload } from '../api.js';
import { useLoad } from '../hooks.js';
import { COUNTRIES, countryName } from '../parts/countries.js';
import { type Choice, Menu } from '../parts/menu.js';
import { Alert } from '../parts/messages.js';
import { Head, nameOf, SUMMARY_TITLES, SummaryCells, Table } from '../parts/table.js';
import { capitalized, inPageWords } from '../words.js';

type FilePreview = Output<'preview'>;

interface Settings {
  readonly options: ReadingOptions;
  onChange(options: ReadingOptions): void;
}

const DATE_ORDERS = { mdy: 'Month, day, year', dmy: 'Day, month, year', ymd: 'Year, month, day' };
const ENCODINGS: readonly Choice[] = [
  ['utf-8', 'Unicode (UTF-8)'],
  ['utf-16le', 'Unicode (UTF-16)'],
  ['windows-1252', 'Western European'],
  ['macintosh', 'Western European (Mac)'],
  ['windows-1250', 'Central European'],
  ['windows-1251', 'Cyrillic'],
  ['windows-1253', 'Greek'],
  ['windows-1254', 'Turkish'],
  ['windows-1255', 'Hebrew'],
  ['windows-1256', 'Arabic'],
  ['windows-1257', 'Baltic'],
  ['shift_jis', 'Japanese'],
  ['gb18030', 'Simplified Chinese'],
  ['big5', 'Traditional Chinese'],
  ['euc-kr', 'Korean'],
];
/** So many rows are shown as typed, under the menus of their columns. */
const TYPED_ROWS = 4;

function automaticOrder(preview: FilePreview | undefined, { dateOrder }: ReadingOptions): string {
  if (preview?.isDateOrderAmbiguous) return 'Please choose';
  return preview?.dateOrder && !dateOrder ? `Found: ${DATE_ORDERS[preview.dateOrder].toLowerCase()}` : 'Automatic';
}

function Options({ preview, options, onChange }: Settings & { preview?: FilePreview }): JSX.Element {
  const foundEncoding = preview?.encoding && !options.encoding ? `Found: ${preview.encoding}` : 'Automatic';
  return (
    <div class="row fields">
      <Menu
        label="Country"
        value={options.country}
        choices={COUNTRIES}
        onChange={(country) => onChange({ ...options, country })}
      />
      <Menu
        label="Order of dates"
        value={options.dateOrder}
        choices={[['', automaticOrder(preview, options)], ...Object.entries(DATE_ORDERS)]}
        onChange={(order) => onChange({ ...options, dateOrder: order as ReadingOptions['dateOrder'] })}
      />
      {(!preview || preview.encoding) && (
        <Menu
          label="Encoding"
          value={options.encoding}
          choices={[['', foundEncoding], ...ENCODINGS]}
          onChange={(encoding) => onChange({ ...options, encoding })}
        />
      )}
      <label class="check">
        <input
          type="checkbox"
          checked={options.recase ?? false}
          onChange={({ currentTarget }) => onChange({ ...options, recase: currentTarget.checked })}
        />
        Give ALL CAPITALS their usual case
      </label>
    </div>
  );
}

/** A header names its column, unless it is empty, a number, or there twice. Then the column's number does. */
function mapKeyOf(columns: readonly ColumnMapping[], index: number): string {
  const headers = columns.map(({ column }) => column.trim().toLowerCase());
  const header = headers[index] ?? '';
  const isUnique = headers.indexOf(header) === headers.lastIndexOf(header);
  return isUnique && !/^(column )?\d*$/.test(header) ? header : String(index + 1);
}

function Columns({
  preview,
  sheet,
  options,
  onChange,
}: Settings & { preview: FilePreview; sheet?: string }): JSX.Element {
  const columns = preview.columns.filter((column) => column.sheet === sheet);
  const rows = preview.rows.filter((row) => row.sheet === sheet).slice(0, TYPED_ROWS);
  const choices = preview.fields.map(
    ({ field, title }): Choice => [field, field === 'extra' ? 'Keep as it is' : title],
  );
  const title = sheet ? `What each column of “${sheet}” means` : 'What each column means';
  return (
    <>
      <h3>{title}</h3>
      <Table label={title}>
        <thead>
          <tr>
            {columns.map(({ column, field, guessed }, index) => {
              const key = mapKeyOf(columns, index);
              const chosen = options.map && Object.hasOwn(options.map, key) ? options.map[key] : field;
              return (
                <th key={index} scope="col">
                  <Menu
                    label={`${column || `Column ${index + 1}`}${guessed ? ' (guessed)' : ''}`}
                    value={chosen}
                    choices={choices}
                    onChange={(next) => onChange({ ...options, map: { ...options.map, [key]: next as Field } })}
                  />
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ line, cells }) => (
            <tr key={line}>
              {columns.map((_, index) => (
                <td key={index}>{cells[index]?.value}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
    </>
  );
}

function Readings({ rows }: Pick<FilePreview, 'rows'>): JSX.Element {
  const title = 'The first rows, as they would be read';
  return (
    <>
      <h3>{title}</h3>
      <Table label={title}>
        <Head titles={['Line', ...SUMMARY_TITLES]} />
        <tbody>
          {rows.map(({ line, contact, problems, doubts }, index) => (
            <tr key={index}>
              <td class="quiet">{line}</td>
              <td class="wide">
                {nameOf(contact)}
                {[...problems, ...doubts].map(({ column, value, reason }, at) => (
                  <div key={at} class="problem">
                    {column} “{value}”: {reason}
                  </div>
                ))}
              </td>
              <SummaryCells of={contact} />
            </tr>
          ))}
        </tbody>
      </Table>
    </>
  );
}

/** How a file would be read, with the menus that change it. */
export function Preview({ file, ...settings }: Settings & { file: File }): JSX.Element {
  const { options, onChange } = settings;
  const {
    value: preview,
    error,
    isLoading,
  } = useLoad((signal) => upload('preview', { file, input: options }, signal), [options]);
  const sheets = [...new Set(preview?.columns.map(({ sheet }) => sheet))];
  const suggested = preview?.suggestedCountry;
  return (
    <div class="stack" aria-busy={isLoading}>
      <Options preview={preview} {...settings} />
      <Alert text={error} />
      {!preview && isLoading && <p class="quiet">Reading the file…</p>}
      {preview?.isDateOrderAmbiguous && (
        <p class="message warning">The dates could have the day or the month first. Choose their order above.</p>
      )}
      {preview?.warnings.map((warning) => (
        <p key={warning} class="message warning">
          {capitalized(inPageWords(warning))}
        </p>
      ))}
      {suggested && suggested !== options.country && (
        <div>
          <button type="button" onClick={() => onChange({ ...options, country: suggested })}>
            Set the country to {countryName(suggested)}
          </button>
        </div>
      )}
      {preview && sheets.map((sheet) => <Columns key={sheet} preview={preview} sheet={sheet} {...settings} />)}
      {preview && !error && <Readings rows={preview.rows} />}
    </div>
  );
}
