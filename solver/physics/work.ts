import { addressOf } from '../element/element.ts';
import type { Basis } from '../space/basis.ts';
import type { Analysis } from '../study/model.ts';
import type { Vec3 } from '../vector.ts';
import { measureAt } from './elasticity.ts';

/** Sums the work of loads on each function of the space, from one quadrature point of a basis after another. */
export class Work {
  private readonly basis: Basis;
  private readonly analysis: Analysis;
  private readonly forces: Float64Array;
  /** The sums of the part last visited stay in the element until another comes. */
  private part = -1;
  private blocks: number[] = [];
  private sums = { at: 0, length: 0 };

  /** The work is added to `forces`. */
  constructor(
    basis: Basis,
    analysis: Analysis,
    forces: Float64Array = new Float64Array(basis.dim * basis.space.blockCount),
  ) {
    this.basis = basis;
    this.analysis = analysis;
    this.forces = forces;
  }

  /** Of a force per measure. */
  addForce(force: Vec3, factor = 1): void {
    const measure = factor * measureAt(this.basis, this.analysis);
    this.basis.routines.addComponents(this.address(), measure * force[0], measure * force[1], measure * force[2]);
  }

  /** Of a pressure in the volume: p div v. */
  addExpansion(pressure: number): void {
    const { basis, analysis } = this;
    basis.routines.addDivergences(this.address(), pressure * measureAt(basis, analysis));
    if (analysis === 'axisymmetric') this.addForce([pressure / basis.chart.x[0], 0, 0]);
  }

  finish(): Float64Array {
    const { dim, element } = this.basis;
    const { reals } = element;
    let at = this.sums.at;
    for (const block of this.blocks) for (let i = 0; i < dim; i++) this.forces[dim * block + i] += reals[at++];
    this.part = -1;
    this.blocks = [];
    return this.forces;
  }

  private address(): number {
    const { basis } = this;
    if (basis.part !== this.part) {
      this.finish();
      const { size, element } = basis;
      if (this.sums.length < size) this.sums = { at: element.reserve(2 * size), length: 2 * size };
      element.reals.fill(0, this.sums.at, this.sums.at + size);
      this.part = basis.part;
      this.blocks = basis.blocks.slice();
    }
    return addressOf(this.sums.at);
  }
}
