/** The lines of an input file: keywords and their data, with comments skipped and includes followed. */
import type { Buffer } from 'node:buffer';
import { dirname, resolve } from 'node:path';
import { InputError } from '../../../errors.ts';
import { LIMITS } from '../../../limits.ts';
import { namingFile, type MeshFiles } from '../files.ts';
import { isDigit, plainBytes, Scanner } from '../scanner.ts';

export interface Keyword {
  /** In upper case and without spaces, like the names of its parameters. */
  name: string;
  parameters: Map<string, string>;
}

export interface LineHandler {
  keyword(keyword: Keyword, scanner: Scanner): void;
  /** The scanner stands at the first word of the line. */
  data(scanner: Scanner): void;
  /** A file has ended with neither a comment nor an *END, so it may have been cut short. */
  abruptEnd(isInLineOfData: boolean): void;
}

const STAR = '*'.charCodeAt(0);

const unquote = (text: string): string => text.replaceAll('"', '').trim();
export const splitFields = (line: string): string[] => (line.match(/(?:"[^"]*"|[^,])+/g) ?? []).map(unquote);
const squeeze = (text: string): string => text.replace(/\s/g, '').toUpperCase();

const endsWithLineBreak = (text: Buffer): boolean => /[\r\n]\s*$/.test(text.subarray(-80).toString('latin1'));

/** A keyword line that ends with a comma goes on in the next, unless that is plainly data. */
function readKeywordLine(scanner: Scanner): string {
  let line = scanner.restOfLine();
  for (let count = 0; line.endsWith(',') && count < 100; count++) {
    const end = scanner.at;
    const next = scanner.peek() === STAR || isDigit(scanner.peek()) ? '' : scanner.restOfLine();
    if (/=|^(generate|internal|unsorted)\b/i.test(next)) line += next;
    else scanner.at = end;
    if (scanner.at === end) break;
  }
  return line;
}

function readKeyword(scanner: Scanner): Keyword {
  const [name = '', ...fields] = splitFields(readKeywordLine(scanner).slice(1));
  const pairs = fields
    .map((field) => field.split('='))
    .map(([key, ...value]) => [squeeze(key), value.join('=').trim()] as const);
  return { name: squeeze(name), parameters: new Map(pairs) };
}

/** Includes are found from the folder of the main file at `path`, as the solvers themselves do. */
export function readLines(path: string, bytes: Buffer, files: MeshFiles, handler: LineHandler): void {
  const include = (name: string, depth: number) => {
    if (depth > LIMITS.includeDepth) throw new InputError('the files include one another without end.');
    const included = resolve(dirname(path), name.replaceAll('\\', '/'));
    try {
      readFile(plainBytes(files.read(included)), depth);
    } catch (error) {
      throw namingFile(name, error);
    }
  };
  const readFile = (text: Buffer, depth: number) => {
    const scanner = new Scanner(text);
    let last = 'comment';
    for (let first; (first = scanner.peek()) >= 0; scanner.skipLine()) {
      last = first !== STAR ? 'data' : text[scanner.at + 1] === STAR ? 'comment' : 'keyword';
      if (last === 'data') handler.data(scanner);
      if (last !== 'keyword') continue;
      const keyword = readKeyword(scanner);
      if (/^(END|INCLUDE)/.test(keyword.name)) last = 'end';
      if (keyword.name !== 'INCLUDE') handler.keyword(keyword, scanner);
      const input = keyword.parameters.get('INPUT');
      if (keyword.name === 'INCLUDE' && !input) scanner.fail('*INCLUDE needs INPUT=, the name of a file.');
      if (input && ['INCLUDE', 'NODE', 'ELEMENT'].includes(keyword.name)) include(input, depth + 1);
    }
    if (last === 'data' || last === 'keyword') handler.abruptEnd(last === 'data' && !endsWithLineBreak(text));
  };
  readFile(bytes, 0);
}
