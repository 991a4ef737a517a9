/** Feeds the integrands of the G-theta method, which ../element/assembly/eshelby.ts defines, and collects their sums. */
import type { Station } from '../crack/front.ts';
import { addressOf } from '../element/element.ts';
import {
  CASE_AMPLITUDES,
  CASE_BODY_FORCE,
  CASE_FORCES,
  CASE_HAS_SOURCES,
  CASE_ROTATION,
  CASE_TEMPERATURES,
  CASE_TRACTION,
  INTEGRALS,
  MOST_CELL_NODES,
  MOST_CORNERS,
} from '../element/records.ts';
import { passAnalysis, passLaw } from '../physics/elasticity.ts';
import type { Equilibrium } from '../physics/equilibrium.ts';
import { bodyForceAt, nodalTemperatures } from '../physics/loads.ts';
import { Basis } from '../space/basis.ts';
import { exactModes } from '../space/tip-modes.ts';
import type { Vec3 } from '../vector.ts';
import type { Solution, Tip } from './solution.ts';

/** The places of the interaction integrals among the INTEGRALS of a load case. */
export const FIELD = { K1: 0, K2: 1, T: 2, K3: 3 } as const;

const STILL: Vec3 = [0, 0, 0];

export const hasSources = ({ loading }: Equilibrium): boolean =>
  loading.bodyForces.length + loading.temperatures.length > 0;

export class Integrands {
  readonly basis: Basis;
  /** The station whose frame the auxiliary fields are in. */
  station: Station;
  private readonly solution: Solution;
  private readonly tip: Tip;
  private readonly hasBodyForces: boolean;
  /** Where the load cases' records start in the element, and the length of each. */
  private readonly first: number;
  private readonly length: number;
  private part = -1;
  /** The number of the front among those of the basis. */
  private front = 0;

  constructor(solution: Solution, tip: Tip) {
    const { model, space, cases } = solution;
    const { element, routines } = (this.basis = new Basis(space, { focus: tip.front }));
    this.solution = solution;
    this.tip = tip;
    this.hasBodyForces = cases.some(({ loading }) => loading.bodyForces.length > 0);

    this.length = CASE_AMPLITUDES + model.dim * (MOST_CELL_NODES + MOST_CORNERS * solution.tips.length);
    this.first = element.reserve(this.length * cases.length);
    routines.setLoadCases(addressOf(this.first), this.length, cases.length);
    cases.forEach((entry, c) => (element.reals[this.recordOf(c) + CASE_HAS_SOURCES] = Number(hasSources(entry))));
    passAnalysis(this.basis, model.analysis);
    element.reals.set(exactModes(tip.laws.upper, tip.laws.lower).materials, element.at.input);
    routines.beginAuxiliary(model.analysis === 'axisymmetric' || !tip.front.straight);
    this.station = tip.front.samples[0];
    this.moveStation(this.station);
  }

  private recordOf(loadCase: number): number {
    return this.first + this.length * loadCase;
  }

  /** This much of a load case's gradient is left out. */
  setRotation(loadCase: number, rotation: Float64Array): void {
    this.basis.element.reals.set(rotation, this.recordOf(loadCase) + CASE_ROTATION);
  }

  /** The direction in which a corner of the cell advances, if it does. */
  setDirection(corner: number, direction = STILL): void {
    const { element } = this.basis;
    element.setVector(element.at.directions + 3 * corner, direction);
  }

  /** Adds a corner's sums to `forces`, if given, and clears them. */
  collect(corner: number, forces: Float64Array | undefined): void {
    const { reals } = this.basis.element;
    for (let c = 0; c < this.solution.cases.length; c++) {
      const from = this.recordOf(c) + CASE_FORCES + INTEGRALS * corner;
      for (let k = 0; k < INTEGRALS; k++) {
        if (forces) forces[INTEGRALS * c + k] += reals[from + k];
        reals[from + k] = 0;
      }
    }
  }

  /** Loads a part into the basis, with the solutions in it. */
  load(part: number): Basis {
    const basis = this.basis.load(part);
    if (part === this.part) return basis;
    const { cases, materials, space } = this.solution;
    this.part = part;
    this.front = basis.fronts.indexOf(this.tip.front);
    passLaw(basis, materials.ofPart(space.parts, part));
    for (let c = 0; c < cases.length; c++) {
      const { displacement, loading } = cases[c];
      basis.gather(displacement, this.recordOf(c) + CASE_AMPLITUDES);
      if (loading.temperatures.length === 0) continue;
      basis.element.reals.set(nodalTemperatures(basis, loading), this.recordOf(c) + CASE_TEMPERATURES);
    }
    return basis;
  }

  /** Finds the station of a point; quickly, if the point is `near` the last. */
  findStation(point: Vec3, near = true): void {
    const { front } = this.tip;
    if (!front.straight) this.moveStation(front.stationOf(point, near ? this.station.index : undefined));
  }

  private moveStation(station: Station): void {
    const { element } = this.basis;
    const at = element.at.station;
    this.station = station;
    element.setVector(at, station.point);
    element.setVector(at + 3, station.e1);
    element.setVector(at + 6, station.e2);
    element.setVector(at + 9, station.e3);
    element.setVector(at + 12, station.spin);
  }

  /** r and θ of a point near the current one. */
  polar(point: Vec3): { r: number; theta: number } {
    const { element, routines } = this.basis;
    const { reals, at } = element;
    this.findStation(point);
    element.setVector(at.input, point);
    routines.findPolar(addressOf(at.input), this.front);
    return { r: reals[at.polar], theta: reals[at.polar + 1] };
  }

  /** How far the current point is ahead of the front as the cut made it. */
  get ahead(): number {
    return this.basis.routines.aheadOf(this.front);
  }

  /** Evaluates the auxiliary fields at the current point. */
  evaluateFields(): void {
    if (!this.tip.front.straight) this.findStation(this.basis.chart.x);
    this.basis.routines.evaluateAuxiliary(this.front);
  }

  readonly addVolumeTerms = (): void => {
    const { basis } = this;
    const { cases } = this.solution;
    for (let c = 0; this.hasBodyForces && c < cases.length; c++) {
      basis.element.setVector(this.recordOf(c) + CASE_BODY_FORCE, bodyForceAt(basis, cases[c].loading));
    }
    this.evaluateFields();
    basis.routines.addVolumeTerms();
  };

  /** The traction on the surface, until another is set. */
  setTraction(loadCase: number, traction = STILL): void {
    this.basis.element.setVector(this.recordOf(loadCase) + CASE_TRACTION, traction);
  }

  /** With the fields as last evaluated. The normal is the facet's own, unless one is given. */
  addSurfaceTerms(normal?: Vec3, energyOnly = false): void {
    const { element, routines } = this.basis;
    if (normal) element.setVector(element.at.input, normal);
    routines.addSurfaceTerms(addressOf(normal ? element.at.input : element.at.normal), energyOnly);
  }
}
