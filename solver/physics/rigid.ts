/** The rigid motions that the supports leave free, found from the geometry, for each separate piece of the body. */
import { eigenpairs, zeros } from '../dense.ts';
import { InputError } from '../errors.ts';
import { boundsOf, diagonalOf, type Box } from '../mesh/measures.ts';
import { typeOf } from '../mesh/mesh.ts';
import { cellMeasures } from '../mesh/survey.ts';
import { partsOf } from '../space/parts.ts';
import type { Space } from '../space/space.ts';
import type { Analysis } from '../study/model.ts';
import { UnionFind } from '../union-find.ts';
import { cross, describePoint, lerp, scale, subtract, vectorAt, type Vec3 } from '../vector.ts';
import type { Constraint } from './constraints.ts';

const MOST_PIECES = 50;

/** Motions 0 to 2 are translations along the axes, and 3 to 5 rotations about them. */
const MOTIONS: Record<Analysis, number[]> = {
  '3d': [0, 1, 2, 3, 4, 5],
  'plane-strain': [0, 1, 5],
  'plane-stress': [0, 1, 5],
  axisymmetric: [1],
};

function boxesOfPieces(positions: Float64Array, pieceOf: Int32Array, count: number): Box[] {
  const coordinates = Array.from({ length: count }, (): number[] => []);
  pieceOf.forEach((piece, copy) => coordinates[piece].push(...vectorAt(positions, copy)));
  return coordinates.map(boundsOf);
}

/** The pieces into which the cracks separate the body, and their rigid motions. */
export class RigidMotions {
  /** The number of motions of all pieces together. */
  readonly count: number;
  /** The number of unknowns that they move: those of the tip functions come after, and stay. */
  readonly unknowns: number;
  readonly space: Space;
  readonly dim: number;
  private readonly motions: number[];
  private readonly pieceOf: Int32Array;
  private readonly pieces: { centre: Vec3; radius: number }[];

  constructor(space: Space, analysis: Analysis) {
    const { copies, nodes, cut } = space.parts;
    const { start, items } = copies;
    const joined = new UnionFind(nodes.length);
    this.space = space;
    this.dim = cut.mesh.dim;
    this.motions = MOTIONS[analysis];
    for (let part = 0; part + 1 < start.length; part++) joined.joinAll(items, start[part], start[part + 1]);
    const { labels, count } = joined.labels();
    if (count > MOST_PIECES) {
      throw new InputError(
        `the body falls into ${count} separate pieces, and the limit is ${MOST_PIECES}. Are its nodes merged?`,
        'body',
      );
    }
    this.pieceOf = labels;
    this.count = count * this.motions.length;
    this.unknowns = this.dim * nodes.length;
    const boxes = count === 1 ? [cut.layout.solid.box] : boxesOfPieces(space.positions, labels, count);
    this.pieces = boxes.map((box) => ({ centre: lerp(box.min, box.max, 0.5), radius: diagonalOf(box) / 2 }));
  }

  /** A share of the body's measure for each copy of a node. */
  masses(): Float64Array {
    const { parts } = this.space;
    const { copies, cells, nodes, cut } = parts;
    const measures = cellMeasures(cut.mesh);
    const masses = new Float64Array(nodes.length);
    for (let part = 0; part < cells.length; part++) {
      const first = copies.start[part];
      const { corners } = typeOf(cut.mesh, cells[part]);
      const sharing = partsOf(parts, cells[part]).length;
      for (let k = first; k < first + corners; k++)
        masses[copies.items[k]] += measures[cells[part]] / corners / sharing;
    }
    return masses;
  }

  /** The number of the first motion of an unknown's piece. */
  private firstMotion(unknown: number): number {
    return this.pieceOf[Math.floor(unknown / this.dim)] * this.motions.length;
  }

  /** How much its piece's motion number k moves an unknown. Rotations move a piece by at most 1. */
  private movement(unknown: number, k: number): number {
    const copy = Math.floor(unknown / this.dim);
    const axis = unknown - this.dim * copy;
    const about = this.motions[k] - 3;
    if (about < 0 || about === axis) return Number(this.motions[k] === axis);
    const { centre, radius } = this.pieces[this.pieceOf[copy]];
    const arm = 3 - about - axis;
    return ((arm === (about + 1) % 3 ? 1 : -1) * (this.space.positions[3 * copy + arm] - centre[arm])) / radius;
  }

  /** A basis of the combinations of motions that meet the constraints. */
  leftFreeBy(constraints: Constraint[]): number[][] {
    const gram = zeros(this.count, this.count);
    for (const { terms } of constraints) {
      const size = Math.hypot(...terms.map(([, coefficient]) => coefficient));
      const row = new Map<number, number>();
      for (const [unknown, coefficient] of terms) {
        for (let k = 0; unknown < this.unknowns && k < this.motions.length; k++) {
          const motion = this.firstMotion(unknown) + k;
          row.set(motion, (row.get(motion) ?? 0) + (coefficient * this.movement(unknown, k)) / size);
        }
      }
      for (const [i, a] of row) for (const [j, b] of row) gram[i][j] += a * b;
    }
    const pairs = eigenpairs(gram);
    const largest = Math.max(1, ...pairs.map(({ value }) => value));
    return pairs.filter(({ value }) => value < 1e-13 * largest).map(({ vector }) => vector);
  }

  /** How much a combination of motions moves an unknown. */
  displacement(combination: number[], unknown: number): number {
    const first = this.firstMotion(unknown);
    let sum = 0;
    for (let k = 0; k < this.motions.length; k++) {
      if (combination[first + k] !== 0) sum += combination[first + k] * this.movement(unknown, k);
    }
    return sum;
  }

  /** The same for all unknowns, written out for speed. */
  field(combination: number[]): Float64Array {
    const { dim, motions, pieceOf } = this;
    const { positions: x } = this.space;
    const moves = this.pieces.map(({ centre, radius }, piece) => {
      const sizes = new Float64Array(6);
      motions.forEach((motion, k) => (sizes[motion] = combination[piece * motions.length + k]));
      const turn = scale(vectorAt(sizes, 1), 1 / radius);
      return Float64Array.of(...subtract(vectorAt(sizes, 0), cross(turn, centre)), ...turn);
    });
    const field = new Float64Array(this.unknowns);
    for (let copy = 0; copy < pieceOf.length; copy++) {
      const move = moves[pieceOf[copy]];
      field[dim * copy] = move[0] + move[4] * x[3 * copy + 2] - move[5] * x[3 * copy + 1];
      field[dim * copy + 1] = move[1] + move[5] * x[3 * copy] - move[3] * x[3 * copy + 2];
      if (dim === 3) field[3 * copy + 2] = move[2] + move[3] * x[3 * copy + 1] - move[4] * x[3 * copy];
    }
    return field;
  }

  /** Names the main motion of a combination. */
  describe(combination: number[]): string {
    const sizes = combination.map(Math.abs);
    const main = sizes.indexOf(Math.max(...sizes));
    const motion = this.motions[main % this.motions.length];
    const name = `${motion < 3 ? 'translation along' : 'rotation about'} ${'xyz'[motion % 3]}`;
    if (this.pieces.length === 1) return `the body's ${name}`;
    const { centre } = this.pieces[Math.floor(main / this.motions.length)];
    return `the ${name} of the separate piece around ${describePoint(centre, this.dim)}`;
  }
}
