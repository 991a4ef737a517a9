import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../solver/errors.ts';
import { LIMITS } from '../../solver/limits.ts';
import { parseStudy } from '../../solver/study/parse.ts';
import { resolveStudy } from '../../solver/study/resolve.ts';
import { serialiseStudy } from '../../solver/study/serialise.ts';
import { strip } from './samples.ts';

const study = strip({ title: 'Éprouvette à 5 €' });
const clean = JSON.stringify(study, null, 2);
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('an untidy file reads like a clean one', () => {
  test.each([
    ['UTF-8 with a byte-order mark', Buffer.from(`\uFEFF${clean}`)],
    ['text with a byte-order mark', `\uFEFF${clean}`],
    ['UTF-16 LE', utf16(`\uFEFF${clean}`)],
    ['UTF-16 BE', utf16(`\uFEFF${clean}`).swap16()],
    ['UTF-16 without a mark', utf16(clean)],
    ['Windows-1252', Buffer.from(clean.replace('€', '\x80'), 'latin1')],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['comments', `// head\n${clean.replace('"units"', '/* inner */ "units"')} // tail`],
    ['trailing commas', clean.replace(/\n(\s*[}\]])/g, ',\n$1')],
    ['another letter case', clean.replace(/"(mm|MPa|plane-strain|plate|polyline|pressure)"/g, (w) => w.toUpperCase())],
  ])('%s', (_, source) => expect(parseStudy(source)).toEqual(study));
});

test.each([
  ['', /empty/],
  ['[]', /a study must be an object/],
  ['$MeshFormat\n4.1 0 8\n', /line 1.*this is no study/],
  [clean.replace('0.3', '.3'), /digit before its point/],
  [clean.slice(0, 200), /line 1\d/],
  [clean.replace('"mm",', '"mm"'), /line 6, column 5.*comma/],
  [clean.replace('205000', '205,000'), /line \d+.*Decimals take a point/],
  [clean.replace('"nu"', '"E": 1, "nu"'), /materials\[0\]\.E: the key "E" on line \d+ is given twice/],
  [clean.replace('"a": 5', '"__proto__": {}'), /not allowed/],
  [clean.replace('"materials"', '"material"'), /^material: unknown key.*Did you mean "materials"/],
  [clean.replace('"nu"', '"Nu"'), /^materials\[0\]\.Nu: .*Did you mean "nu"/],
  [clean.replace('"plate"', '"disc"'), /^body\.type: must be one of plate, polygon, import, not "disc"/],
  [clean.replace('"type": "plate",', ''), /^body\.type: is missing/],
  [clean.replace('"mm"', '"cm"'), /^units\.length: must be one of m, mm, in/],
  [clean.replace('205000', 'null'), /^materials\[0\]\.E: must be a number or a formula, not null/],
  [clean.replace('205000', '1e999'), /^materials\[0\]\.E: .*not finite/],
  [clean.replace('"format": 1', '"format": 2, "future": true'), /newer version/],
  [clean.replace('"format": 1,', ''), /^format: is missing/],
  ['['.repeat(100_000), /nested deeper than the limit/],
  [new Uint8Array(LIMITS.studyBytes + 1), /too large/],
])('refusal %#', (source, message) => {
  expect(() => parseStudy(source)).toThrow(InputError);
  expect(() => parseStudy(source)).toThrow(message);
});

test('a saved study reads back the same, in short lines', () => {
  const lines = Array.from({ length: 200 }, (_, k) => k / 7);
  const large = strip({ mesh: { type: 'grid', element: 'QUAD4', lines: [lines, lines] }, thickness: undefined });
  const text = serialiseStudy(large);
  expect(parseStudy(text)).toEqual(large);
  expect(text).toContain('"body": { "type": "plate", "min": [0, -15], "max": [10, 15] },\n  "mesh"');
  expect(Math.max(...text.split('\n').map((line) => line.length))).toBeLessThanOrEqual(120);
});

test('a damaged file is read or refused, and never crashes', () => {
  const edit = fc.tuple(
    fc.nat(clean.length),
    fc.nat(6),
    fc.constantFrom('', '"', '-', '0', '[]', '{}', ',', '"a"', 'e9'),
  );
  const attempt = (edits) => {
    const text = edits.reduce((t, [at, cut, put]) => t.slice(0, at) + put + t.slice(at + cut), clean);
    try {
      resolveStudy(parseStudy(text));
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  };
  fc.assert(fc.property(fc.array(edit, { minLength: 1, maxLength: 2 }), attempt), { seed: 1, numRuns: 1000 });
});
