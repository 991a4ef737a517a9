/** Turns the study's `enrichment` into a plan for each front. */
import { InputError } from '../errors.ts';
import type { Tip } from '../post/solution.ts';
import type { TipPlan } from '../space/space.ts';
import { exactModes } from '../space/tip-modes.ts';
import type { Model } from '../study/model.ts';
import { describePoint } from '../vector.ts';

/** The default radius of the enrichment, in cells, by dimension and degree. Wider ones cost more than they gain. */
const DEFAULT_CELLS = { 2: [0, 6, 3], 3: [0, 2.5, 0] };

/** A cut-off opens everything behind the tip up to R1. */
function checkCutoff(model: Model, { front }: Tip, outer: number): void {
  const { point } = front.samples[0];
  if (!front.edge.lsn.linear || !front.edge.lst.linear) {
    const { name } = model.cracks[front.crack];
    throw new InputError(
      `a cut-off needs a straight tip. Give "${name}" as a polyline, or by linear level sets.`,
      'enrichment',
    );
  }
  const room = front.edge.depth ?? Infinity;
  if (outer <= room * (1 + 1e-9)) return;
  const tip = `the tip of "${model.cracks[front.crack].name}" at ${describePoint(point, 2)}`;
  throw new InputError(
    `R1 reaches past the straight part behind ${tip}. Make it ${room.toPrecision(3)} or less.`,
    'enrichment.radii',
  );
}

async function planOf(model: Model, tip: Tip): Promise<TipPlan[]> {
  const { enrichment } = model;
  const { front, laws, cellSize, degree, ligament } = tip;
  // The amplitude makes the tip functions about as large as the shape functions.
  const base = { front, modes: exactModes(laws.upper, laws.lower), amplitude: laws.upper.mu / Math.sqrt(cellSize) };
  switch (enrichment.type) {
    case 'none':
      return [];
    case 'topological':
      return [{ ...base, type: 'nodal', radiusAt: () => 0 }];
    case 'radius':
      return [{ ...base, type: 'nodal', radiusAt: () => enrichment.radius }];
    case 'auto': {
      const radiusAt = (s: number) =>
        Math.min(DEFAULT_CELLS[model.dim][degree] * cellSize, front.valueAt(ligament, s) / 2);
      return [{ ...base, type: 'nodal', radiusAt }];
    }
    case 'cutoff':
      checkCutoff(model, tip, enrichment.radii[1]);
      return [{ ...base, type: 'cutoff', radii: enrichment.radii }];
    case 'precomputed': {
      checkCutoff(model, tip, enrichment.radii[1]);
      const { precomputedModes } = await import('./precompute.ts');
      const modes = await precomputedModes(model, laws, enrichment.radii[1], enrichment.size);
      return [{ ...base, modes, type: 'cutoff', radii: enrichment.radii }];
    }
  }
}

/** A meshed crack gets no tip functions. */
export async function planTips(model: Model, tips: Tip[]): Promise<TipPlan[]> {
  const plans: TipPlan[] = [];
  for (const tip of tips) {
    if (model.cracks[tip.front.crack].method === 'xfem') plans.push(...(await planOf(model, tip)));
  }
  return plans;
}
