/** The terms of the G-theta integrals over the lips and over the boundary. */
import type { Facet } from '../crack/cut-cell.ts';
import { facetsOnFace } from '../crack/cut.ts';
import { longestEdge } from '../mesh/measures.ts';
import { cellOfFace } from '../mesh/mesh.ts';
import { faceProbes, lipProbes, sumAt, tractionAt } from '../physics/loads.ts';
import { integrateFacet, type Probe } from '../space/facets.ts';
import { partsOf } from '../space/parts.ts';
import { along, dot, scale, subtract, vectorAt, type Vec3 } from '../vector.ts';
import type { Integrands } from './eshelby.ts';
import { hasOwnPressureTerm } from './lip-pressure.ts';
import { StressReader, type Solution, type Tip } from './solution.ts';

export class SurfaceTerms {
  private readonly solution: Solution;
  private readonly tip: Tip;
  private readonly integrands: Integrands;
  private readonly readers: StressReader[];

  constructor(solution: Solution, tip: Tip, integrands: Integrands) {
    this.solution = solution;
    this.tip = tip;
    this.integrands = integrands;
    this.readers = solution.cases.map((equilibrium) => new StressReader(solution, equilibrium, integrands.basis));
  }

  integrateLip(cell: number, facet: Facet): void {
    if (this.isPlainLip(facet)) return;
    const { basis } = this.integrands;
    const probes = this.solution.cases.flatMap(({ loading }) =>
      lipProbes(basis, loading.lipPressures[facet.lip!.crack]),
    );
    this.integrate(cell, facet, () => this.addLipTerms(facet), probes);
  }

  integrateBoundary(face: number): void {
    const { integrands, readers } = this;
    const cell = cellOfFace(face);
    const { cases } = this.solution;
    const loads = cases.flatMap(({ loading }) => loading.faces.filter((load) => load.faces.has(face)));
    const probes = loads.flatMap((load) => faceProbes(integrands.basis, load));
    const isHeld = cases.some(({ holds }) => holds.some((hold) => hold.faces.has(face) || hold.cells.has(cell)));
    const isFree = loads.length === 0 && !isHeld;
    for (let c = 0; c < readers.length; c++) integrands.setTraction(c);
    const visit = () => {
      for (let c = 0; !isFree && c < readers.length; c++) integrands.setTraction(c, this.tractionOn(face, readers[c]));
      integrands.evaluateFields();
      integrands.addSurfaceTerms();
    };
    for (const facet of facetsOnFace(integrands.basis.cut, face)) {
      if (!this.onLigamentOfHalf(facet)) this.integrate(cell, facet, visit, probes);
    }
  }

  private integrate(cell: number, facet: Facet, visit: () => void, probes: Probe[]): void {
    const part = partsOf(this.solution.space.parts, cell)[facet.piece.region];
    integrateFacet(this.integrands.load(part), cell, facet, visit, probes);
  }

  /** Both fields leave an unloaded lip in the plane of the front free, and the advance runs along it. */
  private isPlainLip({ lip }: Facet): boolean {
    const { lsn } = this.tip.front.edge;
    return (
      lip!.patch.lsn === lsn &&
      lsn.linear &&
      this.solution.cases.every(({ loading }) => loading.lipPressures[lip!.crack].length === 0)
    );
  }

  private onLigamentOfHalf({ vertices }: Facet): boolean {
    const { cut } = this.integrands.basis;
    return this.tip.halved && vertices.every((vertex) => cut.vertices.value(this.tip.front.edge.lsn, vertex) === 0);
  }

  /** The cut mesh only approximates a curved crack, so the auxiliary fields are taken on the true surface. */
  private addLipTerms(facet: Facet): void {
    const { integrands } = this;
    const { basis } = integrands;
    const { crack, patch, side } = facet.lip!;
    const { edge, flip } = this.tip.front;
    const own = patch.lsn === edge.lsn;
    const exact = own ? basis.cut.layout.shapes[crack].surfaceAt?.(basis.chart.x) : undefined;
    const x = exact?.point ?? basis.chart.x;
    let { r, theta } = integrands.polar(x);
    if (own) {
      r = this.distanceOnLip(x, r);
      if (edge.lsn.linear || Math.abs(theta) < Math.PI / 2) theta = flip * side * Math.PI;
    }
    basis.routines.evaluateAuxiliaryAt(r, theta, x[0]);
    const normal = own ? scale(exact?.normal ?? integrands.station.e2, exact ? -side : -side * flip) : basis.normal;
    this.solution.cases.forEach(({ loading }, c) => {
      integrands.setTraction(c, scale(normal, -sumAt(basis, loading.lipPressures[crack])));
    });
    integrands.addSurfaceTerms(normal, own && hasOwnPressureTerm(this.tip.front));
  }

  /**
   * Close to a 3D front, `r` is measured anew from the polygon that the cut has made of it, so that the singularity
   * is where the lip ends. Farther off that changes nothing, and a formula's lst may be no distance at all.
   */
  private distanceOnLip(x: Vec3, r: number): number {
    const { integrands, tip } = this;
    const { basis } = integrands;
    if (basis.dim === 2 || tip.front.straight) return r;
    const size = longestEdge(basis.cut.mesh, basis.chart.cell);
    if (r > Math.min(2 * size, tip.front.valueAt(tip.clearance, integrands.station.s) / 4)) return r;
    const behind = Math.abs(tip.front.edge.lst.at(x));
    return Math.abs(integrands.ahead) * (behind > 1e-6 * size ? r / behind : 1);
  }

  /** The load, except in the directions that are held, where the traction is the solution's. */
  private tractionOn(face: number, reader: StressReader): Vec3 {
    const { basis } = this.integrands;
    const { holds, loading } = reader.equilibrium;
    const load = tractionAt(basis, loading, face);
    const held = holds.filter((hold) => hold.faces.has(face) || hold.cells.has(basis.chart.cell));
    if (held.length === 0) return load;
    const { normal } = basis;
    const stress = reader.read();
    const reaction = normal.map((_, row) => dot(vectorAt(stress, row), normal)) as Vec3;
    return held.reduce(
      (traction, { direction = normal }) => along(traction, dot(subtract(reaction, traction), direction), direction),
      load,
    );
  }
}
