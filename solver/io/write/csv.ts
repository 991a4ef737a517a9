/** CSV, in pieces. Papa Parse, the usual library, builds one string and writes no decimal commas. */
import type { Row } from './tables.ts';

export interface CsvOptions {
  /** Semicolons and decimal commas, with the byte-order mark by which Excel knows UTF-8. */
  semicolons?: boolean;
}

const CHUNK_CHARACTERS = 1 << 16;

/** A leading apostrophe keeps a spreadsheet from taking the text for a formula. */
function textCell(text: string): string {
  const inert = /^(\s*[=+\-@]|[\t\r])/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]|^\s|\s$/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function cell(value: unknown, semicolons: boolean): string {
  if (typeof value !== 'number') return textCell(String(value ?? ''));
  if (!Number.isFinite(value)) return '';
  return semicolons ? String(value).replace('.', ',') : String(value);
}

/** One line of column names, then the rows, with every digit of their numbers. */
export function* csvText(table: { columns: string[]; rows: Iterable<Row> }, { semicolons = false }: CsvOptions = {}) {
  const line = (values: unknown[]) =>
    `${values.map((value) => cell(value, semicolons)).join(semicolons ? ';' : ',')}\n`;
  let text = (semicolons ? '\uFEFF' : '') + line(table.columns);
  for (const row of table.rows) {
    text += line(table.columns.map((column) => row[column]));
    if (text.length < CHUNK_CHARACTERS) continue;
    yield text;
    text = '';
  }
  yield text;
}
