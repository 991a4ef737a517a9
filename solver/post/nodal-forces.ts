/**
 * The configurational forces of a front's domain: for each node, the integrals for a unit advance of that node
 * alone. Every ring and every shape of advance along the front is then a weighted sum of them.
 */
import { INTEGRALS } from '../element/records.ts';
import { cellCentre, cornersOf } from '../mesh/measures.ts';
import { faceId, typeOf } from '../mesh/mesh.ts';
import { topologyOf } from '../mesh/topology.ts';
import { partsOf } from '../space/parts.ts';
import { integratePart } from '../space/quadrature.ts';
import type { Domain } from './domain.ts';
import { FIELD, hasSources, Integrands } from './eshelby.ts';
import { addPressureTerm, hasOwnPressureTerm } from './lip-pressure.ts';
import type { Solution, Tip } from './solution.ts';
import { SurfaceTerms } from './surface-terms.ts';

const ROTATION_SAMPLES = 100;

class DomainIntegrator {
  readonly forces = new Map<number, Float64Array>();
  private readonly solution: Solution;
  private readonly tip: Tip;
  private readonly domain: Domain;
  private readonly integrands: Integrands;
  private readonly surfaces: SurfaceTerms;

  constructor(solution: Solution, tip: Tip, domain: Domain) {
    this.solution = solution;
    this.tip = tip;
    this.domain = domain;
    this.integrands = new Integrands(solution, tip);
    this.surfaces = new SurfaceTerms(solution, tip, this.integrands);
    for (const node of domain.nodes.keys()) this.forces.set(node, new Float64Array(INTEGRALS * solution.cases.length));
    if (solution.model.analysis !== 'axisymmetric' && !tip.halved) this.findRotations();
  }

  /** A rigid rotation drops out of the exact integrals, but not of their quadrature; so the mean one is taken off. */
  private findRotations(): void {
    const { basis } = this.integrands;
    const { cases } = this.solution;
    const cells = this.domain.cells.filter((cell) => !basis.cut.cells.has(cell));
    const sample = cells.filter((_, k) => k % Math.ceil(cells.length / ROTATION_SAMPLES) === 0);
    const gradient = new Float64Array(9);
    const sums = cases.map(() => new Float64Array(9));
    for (const cell of sample) {
      if (basis.load(cell).isEnriched) basis.enter(basis.pieces()[0]);
      basis.chart.moveToCentre();
      basis.moveTo(basis.chart.xi);
      cases.forEach(({ displacement }, c) => {
        basis.gradient(displacement, gradient);
        for (let k = 0; k < 9; k++) sums[c][k] += gradient[k] / sample.length;
      });
    }
    sums.forEach((mean, c) => {
      const rotation = mean.map((value, k) => (value - mean[3 * (k % 3) + Math.floor(k / 3)]) / 2);
      this.integrands.setRotation(c, rotation);
    });
  }

  integrateCell(cell: number): void {
    const { integrands, surfaces } = this;
    const { parts } = this.solution.space;
    const { mesh, cells } = parts.cut;
    const corners = cornersOf(mesh, cell);
    for (let a = 0; a < corners.length; a++) integrands.setDirection(a, this.domain.nodes.get(corners[a])?.station.e1);
    if (!this.tip.front.straight) integrands.findStation(cellCentre(mesh, cell), false);

    if (!this.movesRigidly(corners)) {
      for (const part of partsOf(parts, cell)) integratePart(integrands.load(part), 0, integrands.addVolumeTerms);
    }
    for (const facet of cells.get(cell)?.facets ?? []) if (facet.lip) surfaces.integrateLip(cell, facet);
    const { opposite } = topologyOf(mesh);
    const { faces } = typeOf(mesh, cell);
    for (let local = 0; local < faces.length; local++) {
      const face = faceId(cell, local);
      if (opposite[face] < 0 && faces[local].some((a) => this.forces.has(corners[a]))) surfaces.integrateBoundary(face);
    }
    for (let a = 0; a < corners.length; a++) integrands.collect(a, this.forces.get(corners[a]));
  }

  /** In the plane, a cell within every ring adds nothing, unless something acts in its volume. */
  private movesRigidly(corners: Int32Array): boolean {
    const { model, cases } = this.solution;
    if (!model.analysis.startsWith('plane') || cases.some(hasSources)) return false;
    return corners.every((node) => this.domain.nodes.get(node)?.advance.every((value) => value === 1) ?? false);
  }
}

/** For each node of the domain, INTEGRALS numbers per load case. */
export function nodalForces(solution: Solution, tip: Tip, domain: Domain): Map<number, Float64Array> {
  const integrator = new DomainIntegrator(solution, tip, domain);
  const { forces } = integrator;
  const { monitor, tips } = solution;
  domain.cells.forEach((cell, k) => {
    if (k % 512 === 0) monitor.advance((tips.indexOf(tip) + k / domain.cells.length) / tips.length);
    integrator.integrateCell(cell);
  });
  if (hasOwnPressureTerm(tip.front)) {
    addPressureTerm(solution, tip, domain, (node, c, force) => (forces.get(node)![INTEGRALS * c + FIELD.K1] += force));
  }
  return forces;
}
