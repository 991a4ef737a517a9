/** Measures of a crack's lips. */
import { simplexKey } from '../crack/vertices.ts';
import { areaVector } from '../mesh/measures.ts';
import { sumAt } from '../physics/loads.ts';
import { Basis } from '../space/basis.ts';
import { lipsOf } from '../space/facets.ts';
import { partsOf } from '../space/parts.ts';
import { add, centroid, dot, norm, scale, subtract, unit, type Vec3 } from '../vector.ts';
import type { Solution } from './solution.ts';

/** Moves the basis to the centre of each lip facet of a crack in turn. `area` points out of the material. */
function* lipCentres(basis: Basis, crack: number): Generator<{ key: string; area: Vec3 }> {
  for (const [cell, { piece, vertices }] of lipsOf(basis, crack)) {
    basis.load(partsOf(basis.space.parts, cell)[piece.region]).enter(piece);
    basis.moveToPlace(centroid(vertices.map((vertex) => basis.chart.placeOf(vertex))));
    const area = areaVector(vertices.map(({ x }) => x));
    const inward = subtract(centroid(piece.vertices.map(({ x }) => x)), vertices[0].x);
    if (norm(area) > 0) yield { key: simplexKey(vertices), area: scale(area, dot(area, inward) > 0 ? -1 : 1) };
  }
}

/** The crack's length a, as its area in the body per length of front, and its largest pressure in each load case. */
export function lipExtent({ space, tips, cases }: Solution, crack: number): { length: number; pressures: number[] } {
  const basis = new Basis(space);
  const own = tips.filter(({ front }) => front.crack === crack);
  const pressures = cases.map(() => 0);
  let area = 0;
  for (const lip of own.length > 0 ? lipCentres(basis, crack) : []) {
    area += norm(lip.area) / (own[0].halved ? 1 : 2);
    cases.forEach(
      ({ loading }, c) => (pressures[c] = Math.max(pressures[c], Math.abs(sumAt(basis, loading.lipPressures[crack])))),
    );
  }
  return { length: area / (own.reduce((sum, { front }) => sum + (front.length || 1), 0) || 1), pressures };
}

export interface LipMotion {
  /** The deepest overlap of the lips, and the largest jump of the displacement between them. */
  overlap: number;
  jump: number;
  /** How much the lips stretch: their mean strain times their size. */
  stretch: number;
}

const gradient = new Float64Array(9);

function strainAt(basis: Basis, displacement: Float64Array): number {
  basis.gradient(displacement, gradient);
  let squares = 0;
  for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) squares += (gradient[3 * i + j] + gradient[3 * j + i]) ** 2;
  return Math.sqrt(squares) / 2;
}

/** For each load case. */
export function lipMotions({ space, cases, tips }: Solution, crack: number): LipMotion[] {
  const basis = new Basis(space);
  const strains = cases.map(() => 0);
  let measure = 0;
  const pairs = new Map<string, { normal: Vec3; jumps: Vec3[]; sides: number }>();
  for (const { key, area } of lipCentres(basis, crack)) {
    const pair = pairs.get(key) ?? { normal: unit(area), jumps: cases.map((): Vec3 => [0, 0, 0]), sides: 0 };
    const sign = pair.sides++ === 0 ? 1 : -1;
    pair.jumps = cases.map(({ displacement }, c) => add(pair.jumps[c], scale(basis.displacement(displacement), sign)));
    pairs.set(key, pair);
    measure += norm(area);
    cases.forEach(({ displacement }, c) => (strains[c] += norm(area) * strainAt(basis, displacement)));
  }
  // A lip in a plane of symmetry faces its own image.
  const halved = tips.some((tip) => tip.front.crack === crack && tip.halved);
  const facing = [...pairs.values()].filter(({ sides }) => sides === 2 || halved);
  return cases.map((_, c) => ({
    stretch: (basis.dim === 2 ? strains[c] : strains[c] / Math.sqrt(measure)) || 0,
    overlap: facing.reduce((most, { normal, jumps }) => Math.max(most, dot(normal, jumps[c])), 0),
    jump: facing.reduce(
      (most, { normal, jumps }) => Math.max(most, halved ? Math.abs(dot(normal, jumps[c])) : norm(jumps[c])),
      0,
    ),
  }));
}
