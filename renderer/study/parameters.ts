import { parametersOf } from '../../solver/study/evaluate.ts';
import type { Units } from '../../solver/study/model.ts';
import type { Study } from '../../solver/study/schema.ts';
import { conversionFactor, convertUnits, unitLabel, type Quantity } from '../../solver/study/units.ts';
import { round, roundDown } from './numbers.ts';

const QUANTITIES: Quantity[] = ['length', 'stress', 'force', 'bodyForce', 'K'];
/** Each of those quantities changes by a different factor from the first pair of units to the second. */
const [FROM, TO]: Units[] = [
  { length: 'm', stress: 'Pa' },
  { length: 'in', stress: 'MPa' },
];

/** A parameter has no declared unit; its use tells it. This converts the study on trial and sees how each scales. */
export function parameterUnits(study: Study): Record<string, string> {
  const nonzero = Object.entries(study.parameters ?? {}).map(([name, value]) => [name, value || 1]);
  const trial: Study = { ...study, units: FROM, parameters: Object.fromEntries(nonzero) };
  const [before, after] = [trial, convertUnits(trial, TO).study].map(parametersOf);
  const labelOf = (name: string) => {
    const scales = (quantity: Quantity) => after[name] / before[name] / conversionFactor(quantity, FROM, TO);
    return unitLabel(QUANTITIES.find((quantity) => Math.abs(scales(quantity) - 1) < 1e-6) ?? 'number', study.units);
  };
  return Object.fromEntries(Object.keys(before).map((name) => [name, labelOf(name)]));
}

/** From near zero to about twice the value, in round steps. */
export function sliderRange(value: number): { min: number; max: number; step: number } {
  if (value === 0) return { min: -1, max: 1, step: 0.01 };
  const step = round(roundDown(Math.abs(value) / 25));
  const far = round(Math.ceil((2 * Math.abs(value)) / step) * step, 10);
  return value > 0 ? { min: step, max: far, step } : { min: -far, max: -step, step };
}
