/** How much the stresses of neighbouring cells disagree at each node: a measure of the error in energy. */
import { cellCentre } from '../../mesh/measures.ts';
import { signedMeasure } from '../../mesh/simplex.ts';
import { cellMeasures } from '../../mesh/survey.ts';
import { gradientOf, sameLaw, stressOf, type Law } from '../../physics/elasticity.ts';
import { nodalTemperatures, type Loading } from '../../physics/loads.ts';
import { STRESS_COMPONENTS, type Solution } from '../../post/solution.ts';
import { Basis } from '../../space/basis.ts';

export interface StressField {
  displacement: Float64Array;
  /** For its temperature. */
  loading?: Loading;
}

export interface FieldRoughness {
  /** For each patch, the error in the energy norm. */
  errors: Float64Array;
  /** The root mean square of the stress over the body, and its energy norm. */
  stress: number;
  energy: number;
}

/** Near a front, the stress is taken as it is at this share of a cell's size from it. */
const BLUNTNESS = 0.3;
/** Six weighted sums of stresses, and the sum of their squares. */
const SUMS = 7;

const [gradient, stress] = [new Float64Array(9), new Float64Array(9)];

/**
 * Samples the stresses at the corners of all parts. A patch is the samples of one material at one copy of a node:
 * between materials and across cracks the stress rightly jumps.
 */
export class Roughness {
  readonly samples = { patches: [] as number[], cells: [] as number[], weights: [] as number[] };
  readonly patches: { law: Law; weight: number; next: number }[] = [];
  private readonly solution: Solution;
  private readonly fields: StressField[];
  private readonly basis: Basis;
  private readonly firstPatch: Int32Array;
  private sums = new Float64Array(0);

  constructor(solution: Solution, fields: StressField[]) {
    const { parts } = solution.space;
    this.solution = solution;
    this.fields = fields;
    this.basis = new Basis(solution.space, { bluntness: BLUNTNESS });
    this.firstPatch = new Int32Array(parts.nodes.length).fill(-1);
    for (let part = 0; part < parts.cells.length; part++) this.samplePart(part);
  }

  private samplePart(part: number): void {
    const { basis } = this;
    const { model, space, materials } = this.solution;
    const { type, cell } = basis.load(part).chart;
    const pieces = basis.isEnriched || space.parts.ofCell.has(cell) ? basis.pieces() : undefined;
    const measure =
      pieces?.reduce((sum, { vertices }) => sum + Math.abs(signedMeasure(vertices.map(({ x }) => x))), 0) ??
      cellMeasures(basis.cut.mesh)[cell];
    const round = model.analysis === 'axisymmetric' ? 2 * Math.PI * cellCentre(basis.cut.mesh, cell)[0] : 1;
    const law = materials.ofPart(space.parts, part);
    const temperatures = this.fields.map(({ loading }) => loading && nodalTemperatures(basis, loading));
    for (let corner = 0; corner < type.corners; corner++) {
      const node = space.parts.nodes[basis.blocks[corner]];
      const piece = pieces?.find(({ vertices }) => vertices.some(({ id }) => id === node));
      if (pieces && !piece) continue;
      if (piece) basis.enter(piece);
      basis.moveTo(type.reference[corner]);
      this.addSample(corner, law, (round * measure) / type.corners, temperatures);
    }
  }

  private addSample(corner: number, law: Law, weight: number, temperatures: (number[] | undefined)[]): void {
    const { basis, fields, samples } = this;
    const patch = this.patchAt(basis.blocks[corner], law);
    const { sums } = this;
    this.patches[patch].weight += weight;
    samples.patches.push(patch);
    samples.cells.push(basis.chart.cell);
    samples.weights.push(weight);
    for (let f = 0; f < fields.length; f++) {
      gradientOf(basis, this.solution.model.analysis, fields[f].displacement, gradient);
      stressOf(law, gradient, temperatures[f]?.[corner] ?? 0, stress);
      const at = SUMS * (patch * fields.length + f);
      for (let k = 0; k < 6; k++) {
        const value = stress[STRESS_COMPONENTS[k]] * (k < 3 ? 1 : Math.SQRT2);
        sums[at + k] += weight * value;
        sums[at + 6] += weight * value * value;
      }
    }
  }

  private patchAt(copy: number, law: Law): number {
    const { patches, firstPatch } = this;
    for (let patch = firstPatch[copy]; patch >= 0; patch = patches[patch].next) {
      if (sameLaw(patches[patch].law, law)) return patch;
    }
    firstPatch[copy] = patches.push({ law, weight: 0, next: firstPatch[copy] }) - 1;
    const needed = SUMS * this.fields.length * patches.length;
    if (this.sums.length < needed) {
      const longer = new Float64Array(2 * needed);
      longer.set(this.sums);
      this.sums = longer;
    }
    return firstPatch[copy];
  }

  /** The error of a patch is the weighted variance of its samples. */
  of(field: number): FieldRoughness {
    const { sums, patches } = this;
    const errors = new Float64Array(patches.length);
    let [whole, squares, energy] = [0, 0, 0];
    patches.forEach(({ law: { mu }, weight }, patch) => {
      if (!(weight > 0)) return;
      const at = SUMS * (patch * this.fields.length + field);
      // The margin keeps rounding in the difference from passing for an error.
      let variance = (1 - 1e-14) * sums[at + 6];
      for (let k = 0; k < 6; k++) variance -= sums[at + k] ** 2 / weight;
      errors[patch] = Math.sqrt(Math.max(0, variance) / (2 * mu));
      whole += weight;
      squares += sums[at + 6];
      energy += sums[at + 6] / (2 * mu);
    });
    return { errors, stress: Math.sqrt(squares / whole), energy: Math.sqrt(energy) };
  }
}
