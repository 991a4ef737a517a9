/** Between what an engineer types or reads and the numbers and formulas of a study. */
import type { Scalar } from '../../solver/study/schema.ts';

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const SPACED_THOUSANDS = /^[+-]?\d{1,3}(\s\d{3})+([.,]\d*)?$/;
const TAKES_A_LIST = /\b(min|max|atan2)\s*$/;

/**
 * A comma is a decimal point, except directly inside min, max and atan2, where it parts the arguments.
 * With semicolons between the arguments, as in min(1,5; a), every comma is a decimal point.
 */
function withDecimalPoints(text: string): string {
  if (text.includes(';')) return text.replaceAll(',', '.').replaceAll(';', ',');
  const inList: boolean[] = [];
  return text.replace(/[(),]/g, (mark, at: number) => {
    if (mark === '(') inList.push(TAKES_A_LIST.test(text.slice(0, at)));
    if (mark === ')') inList.pop();
    return mark === ',' && !inList.at(-1) ? '.' : mark;
  });
}

/** A number where the text is one, and a formula otherwise. */
export function parseScalar(typed: string): Scalar {
  const trimmed = typed.trim().replaceAll('\u2212', '-');
  const text = withDecimalPoints(SPACED_THOUSANDS.test(trimmed) ? trimmed.replace(/\s/g, '') : trimmed);
  return NUMBER.test(text) && Number.isFinite(Number(text)) ? Number(text) : text;
}

/** Such as 205,000: read as 205, though it may be meant as 205000. */
export const looksLikeThousands = (typed: string): boolean => /(?<![\d.,])[1-9]\d{0,2},\d{3}(?!\d)/.test(typed);

/** Items are parted by semicolons or, without any, by spaces; "1, 2" is two items and "1,2" is one. */
export function parseList(typed: string): Scalar[] {
  const items = typed.includes(';') ? typed.split(/;(?![^(]*\))/) : typed.split(/,?\s+/);
  return items.filter((item) => item.trim()).map(parseScalar);
}

/** Every digit is kept, with an exponent in place of a long row of zeros. */
export function formatScalar(value: Scalar | undefined): string {
  if (typeof value !== 'number') return value ?? '';
  const size = Math.abs(value);
  return size >= 1e7 || (size > 0 && size < 1e-4) ? value.toExponential().replace('e+', 'e') : String(value);
}

export const round = (value: number, digits = 4): number => Number(value.toPrecision(digits));
export const formatRounded = (value: number): string => formatScalar(round(value, 6));

/** The largest of 1, 2 and 5 times a power of ten that is not above `value`. */
export function roundDown(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find((digit) => digit * power <= value) ?? 1);
}

export const formatTime = (time: number): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
