/** The values that a sweep runs through, from entries such as `a=1:6:0.5` and `a=1,2,5`. */
import { InputError } from '../errors.ts';
import { describeCount } from '../limits.ts';
import { parseNumber } from '../study/number.ts';
import { clamp } from '../vector.ts';

export type Values = Record<string, number>;

export interface Plan {
  names: string[];
  /** Every combination. The first parameter changes fastest, so each of its curves is one stretch of the list. */
  combinations: Values[];
}

/** The share `index` of `count`, counted from 1. */
export interface Shard {
  index: number;
  count: number;
}

const MOST_COMBINATIONS = 100_000;
const TOO_MANY = `A sweep has at most ${describeCount(MOST_COMBINATIONS)} values. Take larger steps.`;

/** Both ends are included, even if the last step is shorter. */
function rangeOf(from: number, to: number, step: number, entry: string): number[] {
  if (step === 0 || (step < 0 && to > from)) throw new InputError(`--vary ${entry}: this step never reaches the end.`);
  const steps = Math.ceil(Math.abs((to - from) / step) - 1e-9);
  if (steps >= MOST_COMBINATIONS) throw new InputError(`--vary ${entry}: ${TOO_MANY}`);
  // So that the fourth of 0:1:0.1 is 0.3, and not 0.30000000000000004.
  const decimals = clamp(13 - Math.floor(Math.log10(Math.max(Math.abs(from), Math.abs(to)))), 0, 100);
  const stride = Math.sign(to - from) * Math.abs(step);
  return [...Array.from({ length: steps }, (_, k) => Number((from + k * stride).toFixed(decimals))), to];
}

function parseEntry(entry: string): [string, number[]] {
  const [, name, text = ''] = /^\s*([^=\s]+)\s*=(.*)$/.exec(entry) ?? [];
  const isRange = text.includes(':');
  const parts = text.split(isRange ? ':' : ',');
  const numbers = parts.map(parseNumber);
  if (!numbers.every(Number.isFinite) || (isRange && numbers.length !== 3)) {
    throw new InputError(
      `--vary ${entry}: a range such as a=1:6:0.5 (from, to, step) or a list such as a=1,2,5 is expected. ` +
        'Decimals take a point, and each parameter its own --vary.',
    );
  }
  const values = isRange ? rangeOf(numbers[0], numbers[1], numbers[2], entry) : numbers;
  return [name, [...new Set(values)]];
}

export function planSweep(vary: string[]): Plan {
  if (vary.length === 0) throw new InputError('A sweep needs a parameter to vary, as in --vary a=1:6:0.5.');
  const entries = vary.map(parseEntry);
  const names = entries.map(([name]) => name);
  const twice = names.find((name, k) => names.indexOf(name) < k);
  if (twice) throw new InputError(`--vary names "${twice}" twice. Give all its values in one list or range.`);
  if (entries.reduce((count, [, values]) => count * values.length, 1) > MOST_COMBINATIONS)
    throw new InputError(TOO_MANY);
  const combinations = entries.reduce<Values[]>(
    (earlier, [name, values]) => values.flatMap((value) => earlier.map((others) => ({ ...others, [name]: value }))),
    [{}],
  );
  return { names, combinations };
}

export function parseShard(text: string): Shard {
  const [index, count] = (/^\s*(\d+)\s*\/\s*(\d+)\s*$/.exec(text) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InputError(`--shard ${text}: K/N is expected, with K from 1 to N, as in --shard 2/8.`);
}

/** Where a shard starts and ends in a list. The shards follow one another, so their tables join in order. */
export function boundsOfShard({ index, count }: Shard, total: number): [start: number, end: number] {
  return [Math.ceil(((index - 1) * total) / count), Math.ceil((index * total) / count)];
}

export const describeValues = (values: Values): string =>
  Object.entries(values)
    .map(([name, value]) => `${name} = ${Number(value.toPrecision(10))}`)
    .join(', ');
