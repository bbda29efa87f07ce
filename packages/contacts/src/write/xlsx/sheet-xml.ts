import { cleanCell, guardCell } from '../../read/clean-cell.js';

export const XML_HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const MAIN_SCHEMA = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';

/** The places of the two styles in the workbook's list. */
const TEXT_STYLE = 1;
const HEADER_STYLE = 2;
const NARROWEST = 10;
const WIDEST = 50;
/** Room for the header's filter button. */
const MARGIN = 3;
const LETTERS = 26;
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** What XML cannot hold, and text that Excel would take for its own way of writing that. */
const UNWRITABLE = /[^\P{Cc}\t\n]|[\p{Cs}\ufffe\uffff]|_(?=x[\dA-Fa-f]{4}_)/gu;

export function escapeXml(text: string): string {
  if (!/[^ -~]|[&<>"_]/.test(text)) return text;
  return text
    .replace(/[&<>"]/g, (mark) => ENTITIES[mark] as string)
    .replace(UNWRITABLE, (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`);
}

function columnName(index: number): string {
  const letter = String.fromCharCode('A'.charCodeAt(0) + (index % LETTERS));
  return index < LETTERS ? letter : columnName(Math.floor(index / LETTERS) - 1) + letter;
}

/** A text cell never runs as a formula, so only what the import would read otherwise needs an apostrophe. */
const asTyped = (text: string): string => (cleanCell(text) === text ? text : guardCell(text));

/** Writes one sheet, with a frozen header, and every cell as text. */
export class SheetXml {
  readonly #names: readonly string[];
  #rows = 0;

  constructor(
    readonly headers: readonly string[],
    readonly lengths: readonly number[],
  ) {
    this.#names = headers.map((_, index) => columnName(index));
  }

  start(): string {
    const columns = this.headers.map((header, index) => {
      const width = Math.min(WIDEST, Math.max(NARROWEST, header.length + MARGIN, (this.lengths[index] ?? 0) + MARGIN));
      return `<col min="${index + 1}" max="${index + 1}" width="${width}" style="${TEXT_STYLE}" customWidth="1"/>`;
    });
    const pane = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
    const view = `<sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews>`;
    return `${XML_HEAD}<worksheet xmlns="${MAIN_SCHEMA}">${view}<cols>${columns.join('')}</cols><sheetData>${this.row(this.headers)}`;
  }

  row(cells: readonly string[]): string {
    const number = ++this.#rows;
    const style = number === 1 ? HEADER_STYLE : TEXT_STYLE;
    let xml = `<row r="${number}">`;
    for (const [index, cell] of cells.entries()) {
      if (!cell) continue;
      const text = `<is><t xml:space="preserve">${escapeXml(asTyped(cell))}</t></is>`;
      xml += `<c r="${this.#names[index]}${number}" s="${style}" t="inlineStr">${text}</c>`;
    }
    return `${xml}</row>`;
  }

  end(): string {
    return `</sheetData><autoFilter ref="A1:${this.#names.at(-1)}${this.#rows}"/></worksheet>`;
  }
}
