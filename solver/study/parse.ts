/** Reads a study file: JSON, with comments and trailing commas allowed. */
// The package's main entry is a UMD file that bundlers cannot follow.
import { parse, printParseErrorCode, visit, type ParseErrorCode } from 'jsonc-parser/lib/esm/main.js';
import { InputError } from '../errors.ts';
import { describeBytes, LIMITS } from '../limits.ts';
import { formatPath } from './fault.ts';
import { quote } from './names.ts';
import type { Study } from './schema.ts';
import { toStudy } from './structure.ts';
import { decodeText } from './text.ts';

const OPTIONS = { allowTrailingComma: true };

const SYNTAX_FAULTS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'this is neither a number nor text. Put keys, names and formulas in straight double quotes.',
  InvalidNumberFormat: 'this is not a number.',
  UnexpectedEndOfNumber: 'the number is incomplete. Write 1.0 or 1, not 1.',
  PropertyNameExpected: 'a key in double quotes is expected. (Decimals take a point, not a comma.)',
  ValueExpected: 'a value is expected.',
  ColonExpected: 'a colon is expected after the key.',
  CommaExpected: 'a comma or a closing bracket is expected.',
  CloseBraceExpected: 'a closing } is expected. The file may be cut short.',
  CloseBracketExpected: 'a closing ] is expected. The file may be cut short.',
  EndOfFileExpected: 'there is more text after the end of the study.',
  UnexpectedEndOfComment: 'the comment has no closing */.',
  UnexpectedEndOfString: 'the text has no closing quote. The file may be cut short.',
  InvalidEscapeCharacter: 'a backslash in text must be doubled. In a path, write / instead.',
  InvalidUnicode: 'a backslash in text must be doubled. In a path, write / instead.',
  InvalidCharacter: 'text may not hold a tab or another control character.',
};

const NO_STUDY = 'this is no study, which starts with {. A mesh is named inside a study, as its "body".';

function describeFault(code: ParseErrorCode, start: string): string {
  if (/^\.\d/.test(start)) return 'a number needs a digit before its point. Write 0.5, not .5.';
  return SYNTAX_FAULTS[printParseErrorCode(code)] ?? 'this is not JSON.';
}

/** Throws at the first fault of syntax, and at a key that is given twice, of which JSON would drop one silently. */
function checkSyntax(text: string): void {
  const open: Set<string>[] = [];
  let hasBegun = false;
  const enter = (_offset: number, _length: number, line: number) => {
    hasBegun = true;
    if (open.push(new Set()) <= LIMITS.studyDepth) return;
    throw new InputError(`line ${line + 1}: brackets are nested deeper than the limit of ${LIMITS.studyDepth}.`);
  };
  const leave = () => void open.pop();
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty(key, _offset, _length, line, _column, steps) {
        const keys = open.at(-1)!;
        if (keys.has(key) || key === '__proto__') {
          const fault = keys.has(key) ? 'is given twice. Keep one.' : 'is not allowed.';
          throw new InputError(`the key ${quote(key)} on line ${line + 1} ${fault}`, formatPath([...steps(), key]));
        }
        keys.add(key);
      },
      onError(code, offset, length, line, column) {
        const near = length ? `, at ${quote(text.slice(offset, offset + length))}` : '';
        const reason = hasBegun ? describeFault(code, text.slice(offset, offset + 2)) : NO_STUDY;
        throw new InputError(`line ${line + 1}, column ${column + 1}${near}: ${reason}`);
      },
    },
    OPTIONS,
  );
}

/** Refuses a study file by its size, so that a caller need not read it first. */
export function checkStudySize(bytes: number): void {
  if (bytes <= LIMITS.studyBytes) return;
  const limit = describeBytes(LIMITS.studyBytes);
  throw new InputError(`The file is too large for a study: ${describeBytes(bytes)}, and the limit is ${limit}.`);
}

/** Checks syntax and structure only, so that unfinished work can be opened; `resolveStudy` checks the values. */
export function parseStudy(source: Uint8Array | string): Study {
  checkStudySize(source.length);
  const text = (typeof source === 'string' ? source : decodeText(source)).replace(/^\uFEFF/, '');
  if (!text.trim()) throw new InputError('The study file is empty.');
  checkSyntax(text);
  return toStudy(parse(text, [], OPTIONS));
}
