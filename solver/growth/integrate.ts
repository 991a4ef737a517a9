/**
 * Paris' law between solves. With s the advance of the fastest tip, dN/ds = 1/max(v) and daᵢ/ds = vᵢ/max(v).
 * Each ln vᵢ is a polynomial in ln(s + a₀) through a few states, which is exact while K goes as a power of the size.
 */
import { clamp } from '../vector.ts';
import { polynomialThrough } from './interpolate.ts';
import { isGrowing, largest, type RatedTip, type State } from './state.ts';

const SUBSTEPS = 32;
/** A trend strays from the values at its last two states by no more than this, which bounds it beside a jump. */
const MOST_OVERSHOOT = 1;
/** Tips whose ranges are within this share of one another at an arrest stop together. */
const TOGETHER = 0.02;

export interface Increment {
  cycles: number;
  /** By tip. */
  advances: Map<string, number>;
}

export function fastestTip({ tips }: State): RatedTip | undefined {
  return [...tips.values()].filter(isGrowing).sort((p, q) => q.logRate - p.logRate)[0];
}

/** A quantity as a function of s, through the states that have it. */
export function trendOf(states: State[], valueOf: (state: State) => number | undefined): (at: number) => number {
  const [first] = states;
  const size = fastestTip(first)?.size ?? 1;
  const stretch = (at: number) => Math.log1p((at - first.at) / size);
  const points = states.flatMap((state): [number, number][] => {
    const value = valueOf(state);
    return value === undefined ? [] : [[stretch(state.at), value]];
  });
  const latest = points.slice(-2).map(([, value]) => value);
  const [least, most] = [Math.min(...latest) - MOST_OVERSHOOT, Math.max(...latest) + MOST_OVERSHOOT];
  const polynomial = polynomialThrough(points);
  return (at) => clamp(polynomial(stretch(at)), least, most);
}

/** From the state `from` to s = `to`, along the trends through `states`. */
export function integrate(states: State[], from: State, to: number): Increment {
  const tips = [...from.tips.keys()].map((key) => ({
    key,
    logRate: trendOf(states, (state) => state.tips.get(key)?.logRate),
    logExcess: trendOf(states, (state) => state.tips.get(key)?.logExcess),
    advance: 0,
  }));
  const ds = (to - from.at) / SUBSTEPS;
  let cycles = 0;
  for (let k = 0; k < SUBSTEPS; k++) {
    const at = from.at + (k + 0.5) * ds;
    // Past an arrest, the tips that stopped last go on, so that the arrest can be bracketed.
    const excess = largest(tips.map((tip) => tip.logExcess(at)));
    const cutOff = excess >= 0 ? 0 : excess - TOGETHER;
    const rates = tips.map((tip) => (tip.logExcess(at) >= cutOff ? Math.exp(tip.logRate(at)) : 0));
    const fastest = largest(rates);
    cycles += ds / fastest;
    tips.forEach((tip, i) => (tip.advance += (ds * rates[i]) / fastest));
  }
  return { cycles, advances: new Map(tips.map(({ key, advance }) => [key, advance])) };
}
