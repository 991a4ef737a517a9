/** How long a step may be: bounds from the geometry before it, and an estimate of its error after it. */
import { clamp } from '../vector.ts';
import { advanceOf, correctStep, driftOf, latest, predictStep, type Course, type Step } from './course.ts';
import { fastestTip, integrate } from './integrate.ts';
import { firstWhere } from './interpolate.ts';
import { largest, type Setting, type State } from './state.ts';
import type { Tip } from './tip.ts';

/** A tip moves by at most these shares of its size and its ligament; two tips that meet share one ligament. */
const MOST_OF_SIZE = 0.35;
const MOST_OF_LIGAMENT = 0.4;
/** Enough steps for a plot; each costs far more in 3D. */
const FEWEST_STEPS = { 2: 10, 3: 4 };
const FIRST_STEP = { 2: 0.06, 3: 0.15 };
/** What a step may get wrong. The life's is that of the linear trend, and the quadratic one that is used is better. */
const TOLERANCE = { ofStepLife: 0.008, ofLife: 0.0008, alongPath: 0.01, acrossPath: 0.0007, firstLogRate: 0.7 };
/** Near its threshold, a tip's place decides when it and the others stop, and is held up to ten times closer. */
const NEAR_THRESHOLD = 0.4;
/** Such a change of ln(da/dN) in one step costs about 1% of the life, unless the step has less than this share of it. */
const LONG_STEP = { logRate: 0.9, ofLife: 0.05 };

const scaleOf = (tip: Tip): number => Math.min(tip.size, tip.ligament);

export function firstLength({ model }: Setting, state: State): number {
  return FIRST_STEP[model.dim] * scaleOf(fastestTip(state)!);
}

/** Below this, a step is taken whatever its error: noise in K or a jump in the material would shrink it for ever. */
export const shortestLength = (state: State): number => 0.01 * scaleOf(fastestTip(state)!);

/** The length that would just have met the tolerance, within reason. */
export const lengthAfter = (length: number, error: number): number => length * clamp(0.9 / Math.cbrt(error), 0.3, 2);

/** A step of about the wanted length that the geometry allows. The last one ends on the growth's length. */
export function planStep({ model, growth }: Setting, course: Course, wanted: number): Step {
  const { increment } = growth;
  const roomOf = (tip: Tip) =>
    Math.min(MOST_OF_LIGAMENT * tip.ligament, increment ? Infinity : MOST_OF_SIZE * tip.size);
  const fits = (length: number) =>
    [...predictStep(course, length).moves].every(
      ([key, { tip, advance }]) => advance <= roomOf(tip) + Math.max(0, course.owed.get(key) ?? 0),
    );
  const ends = (length: number) => advanceOf(course, predictStep(course, length)) >= growth.length;

  let length = increment ? wanted : Math.min(wanted, growth.length / FEWEST_STEPS[model.dim]);
  while (!fits(length)) {
    length *= 0.9;
    if (!(length > 1e-12 * growth.length)) throw new Error('No step of the growth fits the geometry.');
  }
  // A last step that is a sliver would cost a solve, and leave a tiny segment at the tip.
  if (!ends(1.5 * length)) return predictStep(course, length);
  const rest = firstWhere(ends, 0, 1.5 * length);
  if (rest <= 1.1 * length) return predictStep(course, rest);
  return predictStep(course, increment ? length : rest / 2);
}

/** The step's error over what is allowed. It goes as the cube of the length. */
export function errorOf(course: Course, step: Step, reached: State): number {
  const from = latest(course);
  const corrected = correctStep(course, reached);
  const linear = integrate([from, reached], from, reached.at);
  const allowed = TOLERANCE.ofStepLife * corrected.cycles + TOLERANCE.ofLife * course.cycles;
  const errors = [Math.abs(corrected.cycles - linear.cycles) / allowed];
  if (course.states.length === 1) {
    errors.push(Math.abs((2 * Math.log(corrected.cycles / step.predicted.cycles)) / TOLERANCE.firstLogRate) ** 3);
  }
  for (const [key, move] of step.moves) {
    const lag = corrected.advances.get(key)! - step.predicted.advances.get(key)!;
    const slack = clamp(Math.abs(from.tips.get(key)!.logExcess) / NEAR_THRESHOLD, 0.1, 1);
    errors.push(Math.abs(lag) / (slack * TOLERANCE.alongPath * scaleOf(move.tip)));
    errors.push(Math.abs(driftOf(move, reached.tips.get(key))) / (TOLERANCE.acrossPath * move.tip.size));
  }
  return largest(errors);
}

/** Whether the rate changes too much within a step that weighs in the life. */
export function hasLongStep({ states, cycles }: Course): boolean {
  return states.slice(1).some((to, k) => {
    const [before, after] = [states[k], to].map((state) => fastestTip(state)?.logRate ?? NaN);
    return (
      Math.abs(after - before) > LONG_STEP.logRate &&
      integrate([states[k], to], states[k], to.at).cycles > LONG_STEP.ofLife * cycles
    );
  });
}
