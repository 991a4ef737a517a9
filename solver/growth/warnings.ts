/** What a user should know about a growth. Each kind of remark is made once, at the first step that calls for it. */
import { kindOfWarning } from '../drivers/warning-kind.ts';
import type { Growth, Model } from '../study/model.ts';
import type { Course } from './course.ts';
import type { LoadedFront } from './loading.ts';
import type { Ending } from './march.ts';
import { ARREST, largest, type Setting, type State } from './state.ts';
import { hasLongStep } from './step-size.ts';

/** Shear above this share of the equivalent K would turn a front by more than about 10°. */
const MOST_SHEAR = 0.1;
/** A straight front whose K varies by more than this share would not stay straight. */
const MOST_SPREAD = 0.3;

const percent = (share: number): string => `${Math.round(100 * share)}%`;

function frontRemarks({ outline, material, points }: LoadedFront, state: State, model: Model): string[] {
  const crack = `Crack "${outline.crack}"`;
  if (!material.paris) return [`${crack} does not grow in "${material.name}", which has no Paris law.`];
  if (model.dim === 2) return [];
  const inner = outline.closed ? points : points.slice(1, -1);
  const peak = largest(inner.map((point) => point.peak));
  const shear = largest(inner.map((point) => point.shear)) / peak;
  const spread = 1 + largest(inner.map((point) => -point.peak)) / peak;
  const isStraight = state.cracks.some(({ name, type }) => name === outline.crack && type !== 'ellipse');
  const remarks = [];
  if (shear > MOST_SHEAR) {
    remarks.push(
      `${crack} has K2 or K3 of up to ${percent(shear)} of its equivalent K. ` +
        'A real crack would leave its plane; this one is kept in it, so its life is doubtful.',
    );
  }
  if (isStraight && spread > MOST_SPREAD) {
    remarks.push(
      `${crack} has a K that varies by ${percent(spread)} along its front. ` +
        'A real front would turn or bow; this one stays straight and advances at the mean rate.',
    );
  }
  return remarks;
}

function crossingRemarks({ tips, cracks }: State, before: State | undefined): string[] {
  return [...tips].flatMap(([key, { material, crack }]) => {
    if ((before?.tips.get(key)?.material ?? material) === material) return [];
    return `Crack "${cracks[crack].name}" has crossed into "${material.name}". A real crack may stall at that boundary, or turn along it.`;
  });
}

function endRemarks({ course: { states }, stop, reason }: Ending): string[] {
  const atOnce = states.length === 1;
  if (reason) return [`The growth ends early, after step ${states.length - 1}. ${reason}`];
  if (stop === 'toughness' && atOnce)
    return ['K is above the toughness from the start: the part fails in the first cycle.'];
  if (stop !== 'threshold') return [];
  if (atOnce) return ['No crack grows: each is closed or below the threshold. The 0 cycles are not a life.'];
  const { tips, leastRange } = states[states.length - 1];
  const hasThreshold = [...tips.values()].some(({ material }) => (material.paris?.threshold ?? 0) >= leastRange);
  const cause = hasThreshold ? '' : `, as its range of K has fallen to ${percent(ARREST)} of the first`;
  return [`The crack stops growing${cause}. The cycles are those until it stops, not a life.`];
}

function incrementRemarks({ increment }: Growth, course: Course): string[] {
  if (!increment || !hasLongStep(course)) return [];
  return [
    'The increment is long for how fast K changes: the cycles may be off by several percent. ' +
      'Make it smaller, or leave it out to have the step chosen.',
  ];
}

export function growthWarnings({ model, growth }: Setting, ending: Ending): string[] {
  const byKind = new Map<string, string>();
  ending.course.states.forEach((state, step, states) => {
    const ofFronts = state.fronts.flatMap((front) => frontRemarks(front, state, model));
    for (const remark of [...state.result.warnings, ...ofFronts, ...crossingRemarks(state, states[step - 1])]) {
      const kind = kindOfWarning(remark);
      if (!byKind.has(kind)) byKind.set(kind, step === 0 ? remark : `From step ${step}: ${remark}`);
    }
  });
  const reversed = 'The ratio is negative. The part of the cycle that closes the crack is left out of the range of K.';
  return [
    ...endRemarks(ending),
    ...incrementRemarks(growth, ending.course),
    ...(growth.ratio < 0 ? [reversed] : []),
    ...byKind.values(),
  ];
}
