import type { Constraint } from './constraints.ts';
import type { RigidMotions } from './rigid.ts';

function dotProduct(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

function addMultiple(target: Float64Array, factor: number, source: Float64Array): void {
  for (let k = 0; k < source.length; k++) target[k] += factor * source[k];
}

/** The unknown that a motion moves most. A `soft` copy, beside a crack, may hang on a mere sliver of material. */
function bestGrip(field: Float64Array, soft: Uint8Array, dim: number): number {
  let pin = 0;
  let best = 0;
  for (let unknown = 0; unknown < field.length; unknown++) {
    if (Math.abs(field[unknown]) <= best) continue;
    const grip = Math.abs(field[unknown]) * (soft[Math.floor(unknown / dim)] ? 1e-3 : 1);
    if (grip <= best) continue;
    pin = unknown;
    best = grip * (1 + 1e-9);
  }
  return pin;
}

/** Holds the rigid motions that no support does, in such a way that nothing carries a reaction. */
export class Floating {
  private readonly rigid: RigidMotions;
  private readonly combinations: number[][];

  private orthonormal: { field: Float64Array; weighted: Float64Array }[] | undefined;

  constructor(rigid: RigidMotions, constraints: Constraint[]) {
    this.rigid = rigid;
    this.combinations = rigid.leftFreeBy(constraints);
  }

  get count(): number {
    return this.combinations.length;
  }

  /** The worst resultant of the forces on a free motion, as a share of their whole size; and that motion's name. */
  imbalance(forces: Float64Array): { share: number; motion: string } {
    const { combinations, rigid, count } = this;
    const [resultants, moved] = [new Float64Array(count), new Float64Array(count)];
    let size = 0;
    for (let unknown = 0; count > 0 && unknown < rigid.unknowns; unknown++) {
      if (forces[unknown] === 0) continue;
      size += Math.abs(forces[unknown]);
      for (let k = 0; k < count; k++) {
        const work = forces[unknown] * rigid.displacement(combinations[k], unknown);
        resultants[k] += work;
        moved[k] += Math.abs(work);
      }
    }
    const worst = { share: 0, motion: '' };
    combinations.forEach((combination, k) => {
      const share = Math.abs(resultants[k]) / (moved[k] + 1e-6 * size);
      if (share > worst.share) Object.assign(worst, { share, motion: rigid.describe(combination) });
    });
    return worst;
  }

  /** As many unknowns as there are free motions, chosen far apart, whose fixing stops them all. */
  pins(): Constraint[] {
    const { dim, space } = this.rigid;
    const rest = this.combinations.map((combination) => this.rigid.field(combination));
    return rest.map((field, k) => {
      const pin = bestGrip(field, space.soft, dim);
      for (const later of rest.slice(k + 1)) addMultiple(later, -later[pin] / field[pin], field);
      return { terms: [[pin, 1]], values: [], path: 'supports' };
    });
  }

  /** Spreads what quadrature and rounding leave of the resultant over the body, so that the pins carry nothing. */
  balance(forces: Float64Array): void {
    for (const { field, weighted } of this.basis()) addMultiple(forces, -dotProduct(field, forces), weighted);
  }

  /** Takes the mean free motion out of a displacement, so that it does not depend on the pins. */
  centre(displacement: Float64Array): void {
    for (const { field, weighted } of this.basis())
      addMultiple(displacement, -dotProduct(weighted, displacement), field);
  }

  /** The free motions made orthonormal under the nodal masses; `weighted` is a field times those. */
  private basis(): { field: Float64Array; weighted: Float64Array }[] {
    if (this.orthonormal) return this.orthonormal;
    this.orthonormal = [];
    if (this.count === 0) return this.orthonormal;
    const { dim } = this.rigid;
    const masses = this.rigid.masses();
    for (const combination of this.combinations) {
      const field = this.rigid.field(combination);
      const weighted = new Float64Array(field.length);
      this.centre(field);
      for (let k = 0; k < field.length; k++) weighted[k] = masses[Math.floor(k / dim)] * field[k];
      const size = Math.sqrt(dotProduct(field, weighted));
      for (let k = 0; k < field.length; k++) {
        field[k] /= size;
        weighted[k] /= size;
      }
      this.orthonormal.push({ field, weighted });
    }
    return this.orthonormal;
  }
}
