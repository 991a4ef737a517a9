/** The least-squares fit of imposed displacements on the traces of enriched functions. */
import { eigenpairs, zeros } from '../dense.ts';
import { solveLinear } from '../linalg/solver.ts';
import { NO_LISTS, withLists } from '../lists.ts';
import type { Basis } from '../space/basis.ts';
import { dot } from '../vector.ts';
import { Constraints, termsAlong, type Constraint } from './constraints.ts';
import type { Hold } from './holds.ts';
import { valueAt } from './loads.ts';
import type { IsSpared } from './spared-modes.ts';
import { System } from './system.ts';

/** The share of a hold that falls on one part. */
export interface Share {
  hold: Hold;
  part: number;
  /** The face, or −1 for the part's volume. */
  face: number;
  /** Set where the part has enriched functions. */
  integrate?: (visit: () => void) => void;
}

/** Keeps the projection's matrix regular, where functions have the same trace. */
const REGULARISATION = 1e-10;

/** The matrix ∫ (φᵢ·d)(φⱼ·d) of a share. The misfit of the guesses is added to `misfits`. */
export function traceMatrix(
  basis: Basis,
  { hold, part, integrate }: Share,
  isSpared: IsSpared,
  guesses: Float64Array[],
  misfits: Float64Array[],
) {
  const { size } = basis.load(part);
  const values = new Float64Array(size * size);
  let measure = 0;
  integrate!(() => {
    const direction = hold.direction ?? basis.normal;
    const { weight } = basis;
    const traces = basis.project(direction);
    for (let i = basis.dim * basis.chart.count; i < size; i++) if (isSpared(basis.unknown(i), direction)) traces[i] = 0;
    measure += weight;
    for (let i = 0; i < size; i++) {
      if (traces[i] !== 0) for (let j = 0; j <= i; j++) values[i * size + j] += weight * traces[i] * traces[j];
    }
    hold.values.forEach((field, k) => {
      // A constant is met exactly by the nodes alone.
      if (field.constant !== undefined) return;
      const gap = valueAt(basis, field) - dot(basis.displacement(guesses[k]), direction);
      for (let i = 0; i < size; i++) misfits[k][basis.unknown(i)] += weight * gap * traces[i];
    });
  });
  return { blocks: [...basis.blocks], values, stride: size, measure, path: hold.path, nodes: basis.chart.count };
}

type TraceMatrix = ReturnType<typeof traceMatrix>;

/** The combinations of each tip block's modes that move the held faces in a held direction. */
export function tipConstraints(matrices: TraceMatrix[], dim: number): Omit<Constraint, 'values'>[] {
  const tips = new Map<number, { gram: number[][]; measure: number; path: string }>();
  for (const { blocks, nodes, values, stride, measure, path } of matrices) {
    blocks.forEach((block, a) => {
      if (a < nodes) return;
      const tip = tips.get(block) ?? { gram: zeros(dim, dim), measure: 0, path };
      tips.set(block, tip);
      tip.measure += measure;
      tip.gram.forEach((row, i) =>
        row.forEach((_, j) => (row[j] += values[(dim * a + Math.max(i, j)) * stride + dim * a + Math.min(i, j)])),
      );
    });
  }
  return [...tips].flatMap(([block, { gram, measure, path }]) =>
    eigenpairs(gram)
      .filter(({ value }) => value > 1e-12 * measure)
      .map(({ vector }) => ({ terms: termsAlong(block, vector, dim), path })),
  );
}

/** What must be added to the guesses to fit best, with the settled constraints kept. */
export async function corrections(
  basis: Basis,
  matrices: TraceMatrix[],
  settled: Constraint[],
  misfits: Float64Array[],
) {
  const { dim, space } = basis;
  const fixed = new Constraints();
  for (const constraint of settled) fixed.add({ ...constraint, values: [] });
  const coupled = withLists(
    NO_LISTS,
    matrices.map((matrix) => matrix.blocks),
  );
  const system = new System(coupled, space.blockCount, dim, fixed, misfits);
  for (const matrix of matrices) {
    const { values, stride } = matrix;
    for (let first = 0; first < stride; first += dim) {
      const diagonal = Array.from({ length: dim }, (_, i) => (first + i) * (stride + 1));
      const trace = diagonal.reduce((sum, at) => sum + values[at], 1e-6 * matrix.measure);
      for (const at of diagonal) values[at] += REGULARISATION * trace;
    }
    system.add(matrix.blocks, matrix);
  }
  const { solutions } = await solveLinear(system.matrix, misfits, {
    positions: space.positions,
    soft: space.soft,
    threads: 1,
  });
  return solutions.map((correction, k) => fixed.expand(correction, k));
}
