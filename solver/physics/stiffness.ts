/** The stiffness of a part, which ../element/assembly/stiffness.ts integrates. */
import { indexOf } from '../element/element.ts';
import type { DenseMatrix } from '../linalg/matrix.ts';
import type { Basis } from '../space/basis.ts';
import { integratePart } from '../space/quadrature.ts';
import type { Analysis } from '../study/model.ts';
import { passAnalysis, passLaw, type Law } from './elasticity.ts';

interface Remembered extends DenseMatrix {
  type: number;
  law: Law;
  /** The cell's nodes, from its first. */
  offsets: Float64Array;
}

/** A box of a grid holds up to six different cells, and the boxes repeat. */
const SHAPES_REMEMBERED = 6;

export class Stiffness {
  private readonly basis: Basis;
  private readonly analysis: Analysis;
  private readonly recent: Remembered[] = [];
  private misses = 0;

  constructor(basis: Basis, analysis: Analysis) {
    this.basis = basis;
    this.analysis = analysis;
    passAnalysis(basis, analysis);
  }

  /** For the part that the basis has loaded. The result is valid until the next call. */
  of(law: Law): DenseMatrix {
    const { chart, cut, isEnriched } = this.basis;
    const plain = !isEnriched && this.analysis !== 'axisymmetric' && (cut.cells.get(chart.cell)?.whole ?? true);
    if (!plain) return this.integrate(law);
    for (const known of this.recent) {
      if (known.law !== law || known.type !== chart.type.id || !this.hasShape(known.offsets)) continue;
      this.misses = 0;
      return known;
    }
    const matrix = this.integrate(law);
    // In a mesh whose cells do not repeat, remembering is soon tried only now and then.
    if (this.misses++ % 1000 > 2 * SHAPES_REMEMBERED) return matrix;
    const { reals, at } = this.basis.element;
    const offsets = reals
      .slice(at.nodes, at.nodes + 3 * chart.count)
      .map((value, k) => value - reals[at.nodes + (k % 3)]);
    const values = matrix.values.slice(0, matrix.stride * this.basis.size);
    this.recent.unshift({ values, stride: matrix.stride, type: chart.type.id, law, offsets });
    this.recent.length = Math.min(this.recent.length, SHAPES_REMEMBERED);
    return matrix;
  }

  private hasShape(offsets: Float64Array): boolean {
    const { reals, at } = this.basis.element;
    for (let k = 3; k < offsets.length; k++) {
      if (Math.abs(reals[at.nodes + k] - reals[at.nodes + (k % 3)] - offsets[k]) > 1e-12 * Math.abs(offsets[k]))
        return false;
    }
    return true;
  }

  private integrate(law: Law): DenseMatrix {
    const { basis } = this;
    const { routines } = basis;
    const stride = routines.beginGram(basis.size);
    passLaw(basis, law);
    integratePart(basis, this.analysis === 'axisymmetric' ? 2 : 0, routines.addStiffness);
    const first = indexOf(routines.finishGram());
    return { values: basis.element.reals.subarray(first, first + stride * stride), stride };
  }
}
