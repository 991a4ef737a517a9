/**
 * Where the error in K comes from. That error is the energy product of the solution's error and the error of the
 * response to a test load, so the product of their two roughnesses bounds each node's share of it.
 */
import { cellCount } from '../../mesh/mesh.ts';
import { largestK, type FrontResult } from '../../post/fronts.ts';
import { lipExtent } from '../../post/lips.ts';
import type { Solution } from '../../post/solution.ts';
import { Roughness, type FieldRoughness } from './roughness.ts';

export interface Indicator {
  /** Each cell's share, summed over the fronts, for the worst load case. */
  byCell: Float64Array;
  /** The whole, by front and load case, as a fraction of `scales`. Without fronts, of the energy. */
  totals: number[][];
  /** By front and load case, the K that errors are measured against. */
  scales: number[][];
}

/** The largest K of the crack; if it is hardly loaded, a twentieth of the nominal stress times √(πa). */
function scalesOf(solution: Solution, fronts: FrontResult[], stresses: number[]): number[][] {
  const { cases, space, materials } = solution;
  const stiffest = Math.max(...materials.laws.map(({ mu }) => mu));
  // Under a rigid motion or a free expansion there is no stress at all, and K is rounding noise.
  const noise = cases.map(
    ({ largestDisplacement }) =>
      (1e-3 * stiffest * largestDisplacement) / space.parts.cut.layout.solid.size + Number.MIN_VALUE,
  );
  const byCrack = solution.model.cracks.map((_, crack) => {
    const { length, pressures } = lipExtent(solution, crack);
    const nominal = cases.map((__, c) =>
      Math.max(stresses[c], pressures[c], stresses[c] < noise[c] / 100 ? noise[c] : 0),
    );
    return nominal.map((stress, c) =>
      Math.max(largestK(fronts, crack, c), (stress * Math.sqrt(Math.PI * length)) / 20, 1e-300),
    );
  });
  return fronts.map(({ tip }) => byCrack[tip.front.crack]);
}

/** For each patch, the error of a load case times that of a front's responses, over `scale`. */
function products({ errors }: FieldRoughness, responses: FieldRoughness[], scale: number): Float64Array {
  const shares = new Float64Array(errors.length);
  for (let patch = 0; patch < shares.length; patch++) {
    let squared = 0;
    for (let mode = 0; mode < responses.length; mode++) squared += responses[mode].errors[patch] ** 2;
    shares[patch] = (errors[patch] * Math.sqrt(squared)) / scale;
  }
  return shares;
}

/** Each patch's value goes to its cells by their weights. */
function overCells({ samples, patches }: Roughness, byPatch: Float64Array, cells: number): Float64Array {
  const byCell = new Float64Array(cells);
  samples.patches.forEach((patch, k) => {
    byCell[samples.cells[k]] += (byPatch[patch] * samples.weights[k]) / patches[patch].weight || 0;
  });
  return byCell;
}

export function indicate(solution: Solution, fronts: FrontResult[]): Indicator {
  const { cases, model, space } = solution;
  const responses = [...new Set(cases.flatMap((entry) => entry.responses))];
  const roughness = new Roughness(solution, [...cases, ...responses.map((displacement) => ({ displacement }))]);
  const ofCase = cases.map((_, c) => roughness.of(c));
  const ofResponse = new Map(responses.map((response, k) => [response, roughness.of(cases.length + k)]));
  const scales = scalesOf(
    solution,
    fronts,
    ofCase.map(({ stress }) => stress),
  );

  const sharesOf = (f: number, c: number) => {
    if (fronts.length === 0) return products(ofCase[c], [ofCase[c]], ofCase[c].energy ** 2 || 1);
    const own = cases[c].responses.slice(model.dim * f, model.dim * (f + 1));
    return products(
      ofCase[c],
      own.map((response) => ofResponse.get(response)!),
      scales[f][c],
    );
  };
  const byPatch = new Float64Array(roughness.patches.length);
  const totals = Array.from({ length: Math.max(1, fronts.length) }, (_, f) => {
    const byCase = cases.map((__, c) => sharesOf(f, c));
    for (let patch = 0; patch < byPatch.length; patch++) {
      byPatch[patch] += byCase.reduce((worst, shares) => Math.max(worst, shares[patch]), 0);
    }
    return byCase.map((shares) => shares.reduce((sum, share) => sum + share, 0));
  });
  return { byCell: overCells(roughness, byPatch, cellCount(space.parts.cut.mesh)), totals, scales };
}
