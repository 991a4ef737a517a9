/**
 * K along a 3D front is a spline. Each of its B-splines Bₖ shapes one virtual advance θₖ of the front, and the
 * integrals Iₖ = ∫ K θₖ·e1 ds give the coefficients. The spans are a few cells long, or K would oscillate.
 * At a 2D tip there is a single constant function.
 */
import type { CutMesh } from '../crack/cut.ts';
import type { Front } from '../crack/front.ts';
import { frontCellSizes } from '../crack/neighbourhood.ts';
import type { Surroundings } from '../physics/surroundings.ts';
import { clamp, distance } from '../vector.ts';

const CELLS_PER_SPAN = 1.8;
/** A span is also this many times the geometric mean of a cell and the room around the front, or more. */
const SMOOTHING = { closed: 1.4, open: 1.8 };
const LEAST_CLOSED_SPANS = 4;
const STEPS = 400;

/** The mean length of the cells near each of STEPS evenly spaced places. */
function cellLengths(cut: CutMesh, front: Front): number[] {
  const sizes = frontCellSizes(cut, front);
  return Array.from({ length: STEPS }, (_, step) => {
    const s = ((step + 0.5) / STEPS) * front.length;
    let [sum, weights] = [0, 0];
    for (const size of sizes) {
      const apart = Math.abs(size.s - s);
      const cells = (front.closed ? Math.min(apart, front.length - apart) : apart) / size.along;
      const weight = 1 / (1 + (cells * cells) ** 3);
      sum += weight * size.along;
      weights += weight;
    }
    return sum / weights;
  });
}

/**
 * The number of spans from the start of the front to each of STEPS + 1 evenly spaced places. The solution's own K
 * ripples from cell to cell, so the spans shrink more slowly than the cells. Only toward a steep end must they be short.
 */
function spansAlong({ front, clearance, steepEnds }: Surroundings, lengths: number[]): number[] {
  const counts = [0];
  lengths.forEach((cell, step) => {
    const s = ((step + 0.5) / STEPS) * front.length;
    const room = Math.min(front.valueAt(clearance, s), ...steepEnds.map((end) => distance(end, front.at(s).point)));
    const span = Math.max(CELLS_PER_SPAN * cell, SMOOTHING[front.closed ? 'closed' : 'open'] * Math.sqrt(cell * room));
    counts.push(counts[step] + front.length / STEPS / span);
  });
  return counts;
}

export class FrontSplines {
  readonly count: number;
  private readonly front: Front;
  private readonly degree: number;
  /** The ends of the spans, with `degree` more before and after. */
  private readonly knots: number[];

  constructor(cut: CutMesh, surroundings: Surroundings) {
    const { front } = surroundings;
    this.front = front;
    if (cut.mesh.dim === 2) {
      [this.count, this.degree, this.knots] = [1, 0, [0, 0]];
      return;
    }
    const lengths = cellLengths(cut, front);
    const counts = spansAlong(surroundings, lengths);
    const cells = lengths.reduce((sum, cell) => sum + front.length / STEPS / cell, 0);
    const spans = Math.max(front.closed ? LEAST_CLOSED_SPANS : 1, Math.floor(counts[STEPS] + 0.25));
    const ends = Array.from({ length: spans + 1 }, (_, k) => {
      const wanted = (counts[STEPS] * k) / spans;
      const step = clamp(
        counts.findLastIndex((count) => count <= wanted),
        0,
        STEPS - 1,
      );
      return ((step + (wanted - counts[step]) / (counts[step + 1] - counts[step])) * front.length) / STEPS;
    });
    // Cubics would swing at free ends, and a single layer of cells has only two planes of nodes.
    const degree = (this.degree = front.closed ? 3 : cells > 1.9 ? 2 : 1);
    const before = front.closed
      ? ends.slice(-degree - 1, -1).map((s) => s - front.length)
      : new Array<number>(degree).fill(0);
    const after = front.closed
      ? ends.slice(1, degree + 1).map((s) => s + front.length)
      : new Array<number>(degree).fill(front.length);
    this.knots = [...before, ...ends, ...after];
    this.count = front.closed ? spans : spans + degree;
  }

  /** The B-splines that are not zero at `s`, as pairs of number and value, by the recurrence of Cox and de Boor. */
  at(place: number): [number, number][] {
    const { knots, degree } = this;
    const s = clamp(place, 0, this.front.length);
    const span = clamp(
      knots.findLastIndex((knot) => knot <= s),
      degree,
      knots.length - degree - 2,
    );
    let values = [1];
    for (let order = 1; order <= degree; order++) {
      const next = new Array<number>(order + 1).fill(0);
      values.forEach((value, k) => {
        const [left, right] = [knots[span - order + 1 + k], knots[span + 1 + k]];
        next[k] += (value * (right - s)) / (right - left);
        next[k + 1] += (value * (s - left)) / (right - left);
      });
      values = next;
    }
    return values.map((value, k) => [(span - degree + k) % this.count, value]);
  }
}
