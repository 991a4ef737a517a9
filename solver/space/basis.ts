import type { Piece } from '../crack/cut-cell.ts';
import { angleOf, type CutMesh } from '../crack/cut.ts';
import type { Front } from '../crack/front.ts';
import { addressOf, Element, indexOf } from '../element/element.ts';
import { BLOCK, JET } from '../element/records.ts';
import type { Routines } from '../element/routines.ts';
import { simplexRule } from '../mesh/gauss.ts';
import { longestEdge } from '../mesh/measures.ts';
import { StoredRules } from '../mesh/rules.ts';
import type { Vec3 } from '../vector.ts';
import { Chart } from './chart.ts';
import { piecesOf } from './parts.ts';
import type { Space, TipZone } from './space.ts';
import { MODE_VALUES } from './tip-modes.ts';

const NO_ZONES: TipZone[] = [];
const NO_MATERIALS = [0, 0, 0, 0, 0];

/**
 * The functions of the space at one point of one part. Function `dim·a + i` is shape function a along axis i;
 * the tip functions follow. The element routines evaluate them; this tells the routines about the part.
 */
export class Basis {
  readonly space: Space;
  readonly cut: CutMesh;
  readonly dim: number;
  readonly element: Element;
  readonly routines: Routines;
  readonly chart: Chart;
  readonly rules: StoredRules;

  part = -1;
  readonly blocks: number[] = [];
  zones = NO_ZONES;
  /** The fronts that the quadrature closes in on: those of the zones, then the focus. */
  readonly fronts: Front[] = [];
  /** The piece that the point is in. It must be entered wherever the part has fronts. */
  piece: Piece | undefined;
  /** What the quadrature calls at each of its points. */
  visit: () => void = () => {};

  private readonly focus: Front | undefined;
  private readonly bluntness: number;
  /** Room in the element for one number per function. */
  private scratch = { at: 0, length: 0 };

  /**
   * The quadrature closes in on the `focus` even where that has no tip functions. Within `bluntness` times a cell's
   * size from a front, the singular gradient is cut down to its value there.
   */
  constructor(space: Space, { focus, bluntness = 0 }: { focus?: Front; bluntness?: number } = {}) {
    this.space = space;
    this.cut = space.parts.cut;
    this.dim = this.cut.mesh.dim;
    this.focus = focus;
    this.bluntness = bluntness;
    this.element = new Element({
      visit: () => this.visit(),
      simplexRule: (dim, n, singular) => this.rules.addressOf(simplexRule(dim, n, singular)),
      tabulatedModes: (zone, r, theta) => {
        const { reals, at } = this.element;
        this.zones[zone].modes.at(r, theta, reals.subarray(at.modes, at.modes + MODE_VALUES));
      },
    });
    this.routines = this.element.routines;
    this.chart = new Chart(this.cut.mesh, this.element);
    this.rules = new StoredRules(this.element);
  }

  load(part: number): this {
    if (part === this.part) return this;
    const { blocks } = this;
    const { copies, cells } = this.space.parts;
    const zones = this.space.zones.get(cells[part]) ?? NO_ZONES;
    const { count } = this.chart.load(cells[part]);
    if (blocks.length !== count) blocks.length = count;
    for (let a = 0, first = copies.start[part]; a < count; a++) blocks[a] = copies.items[first + a];
    if (this.part < 0 || zones !== this.zones || zones.length > 0) this.loadZones(zones);
    this.part = part;
    this.piece = undefined;
    return this;
  }

  private loadZones(zones: TipZone[]): void {
    const { chart, fronts, focus, routines } = this;
    const isBlunt = zones.length > 0 && this.bluntness > 0;
    this.zones = zones;
    fronts.length = 0;
    routines.setZoneCount(zones.length, isBlunt ? this.bluntness * longestEdge(chart.mesh, chart.cell) : 0);
    for (const zone of zones) this.loadZone(zone, fronts.push(zone.front) - 1);
    if (focus && !fronts.includes(focus)) fronts.push(focus);
    routines.setFrontCount(fronts.length);
  }

  private loadZone(zone: TipZone, index: number): void {
    const { blocks } = this;
    const { reals, at } = this.element;
    const isNodal = zone.type === 'nodal';
    reals.set(zone.modes.materials ?? NO_MATERIALS, at.input);
    this.element.setVector(at.input + 5, isNodal ? [zone.amplitude, 0, 0] : [zone.amplitude, ...zone.radii]);
    const first = indexOf(this.routines.setZone(index, !zone.modes.materials));
    for (let a = 0; a < (isNodal ? this.chart.type.corners : 1); a++) {
      const { block, record } = zone.blocks.get(isNodal ? blocks[a] : -1)!;
      reals.set(record, first + BLOCK * a);
      blocks.push(block);
    }
  }

  pieces(): Piece[] {
    return piecesOf(this.space.parts, this.part);
  }

  /** Gives the routines the coordinates about each front: lst and ±lsn, which are linear in the piece's parent. */
  enter(piece: Piece): void {
    if (piece === this.piece) return;
    this.piece = piece;
    if (this.fronts.length === 0) return;
    const { parent } = piece;
    const { vertices } = this.cut;
    const { reals, at } = this.element;
    this.chart.passPlaces(parent);
    for (let index = 0; index < this.fronts.length; index++) {
      const front = this.fronts[index];
      for (let k = 0; k < parent.length; k++) {
        reals[at.input + 12 + k] = vertices.nodalValue(front.edge.lst, parent[k].id);
        reals[at.input + 16 + k] = front.flip * vertices.nodalValue(front.edge.lsn, parent[k].id);
      }
      this.routines.setFront(index, angleOf(this.cut, front, piece));
    }
  }

  /** Moves to a point of the reference cell. */
  moveTo(xi: Vec3): void {
    this.chart.moveTo(xi);
    this.evaluateTips();
  }

  /** Moves to a point of the chart. */
  moveToPlace(place: Vec3): void {
    this.chart.moveToPlace(place);
    this.evaluateTips();
  }

  private evaluateTips(): void {
    if (!this.isEnriched) return;
    if (!this.piece) throw new Error('Tip functions need a piece, which tells the side of the crack.');
    this.routines.evaluateTips();
  }

  /** Whether the part has tip functions. */
  get isEnriched(): boolean {
    return this.zones.length > 0;
  }

  /** The number of functions. */
  get size(): number {
    return this.dim * this.blocks.length;
  }

  /** The measure that the current quadrature point stands for. */
  get weight(): number {
    return this.routines.weight.value;
  }

  /** On a facet, the outward normal at the current point. */
  get normal(): Vec3 {
    return this.element.vector(this.element.at.normal);
  }

  /** The number in the whole system of the unknown that belongs to one of the functions. */
  unknown(local: number): number {
    return this.dim * this.blocks[Math.floor(local / this.dim)] + (local % this.dim);
  }

  /** Copies the functions' entries of a vector of the whole system into the element, from index `to` on. */
  gather(u: Float64Array, to: number): void {
    const { dim, blocks } = this;
    const { reals } = this.element;
    for (let b = 0; b < blocks.length; b++) for (let i = 0; i < dim; i++) reals[to++] = u[dim * blocks[b] + i];
  }

  private get scratchAt(): number {
    const length = 2 * this.size;
    if (this.scratch.length < this.size) this.scratch = { at: this.element.reserve(length), length };
    return this.scratch.at;
  }

  /** Each function's component along `direction`. */
  project(direction: Vec3): Float64Array {
    const at = this.scratchAt;
    this.element.reals.fill(0, at, at + this.size);
    this.routines.addComponents(addressOf(at), direction[0], direction[1], direction[2]);
    return this.element.reals.slice(at, at + this.size);
  }

  /** Returns the index in the element of the jets of u's three components. */
  private evaluate(u: Float64Array): number {
    const at = this.scratchAt;
    this.gather(u, at);
    this.routines.evaluateField(addressOf(at));
    return this.element.at.field;
  }

  displacement(u: Float64Array): Vec3 {
    const at = this.evaluate(u);
    const { reals } = this.element;
    return [reals[at], reals[at + JET], reals[at + 2 * JET]];
  }

  /** ∂uᵢ/∂xⱼ at 3i + j. */
  gradient(u: Float64Array, out: Float64Array): void {
    const at = this.evaluate(u);
    const { reals } = this.element;
    for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) out[3 * i + j] = reals[at + JET * i + 1 + j];
  }
}
