import type { Mesh } from '../mesh.ts';
import { bisect, relieveBentCells } from './bisection.ts';
import type { CoarseMesh } from './coarse.ts';
import { misfitCells } from './misfit.ts';
import { quadraticMesh } from './quadratic.ts';
import type { RegionOf } from './region-probe.ts';
import { fitToRegions } from './regions.ts';
import { Simplices } from './simplices.ts';

/** `corners` holds three numbers per corner, and is reused from one call to the next. */
export type TooLarge = (corners: Float64Array, longestEdge: number) => boolean;

/** A cell this small beside its coordinates is never bisected: rounding would spoil its children. */
const SMALLEST_CELL = 1e-12;
/** Bounds the refinement toward the origin, where rounding does not. */
const DEEPEST_LEVEL = 200;

/** A conforming mesh of simplices that can be made finer. The same calls always give the same mesh. */
export class RefinableMesh {
  private readonly cells: Simplices;
  private readonly corners: Float64Array;
  /** For each cell of the last `toMesh()` that was fitted to regions, the cell here that it is a piece of. */
  private parents: Int32Array | undefined;

  private constructor(cells: Simplices) {
    this.cells = cells;
    this.corners = new Float64Array(3 * cells.type.corners);
  }

  static of(coarse: CoarseMesh): RefinableMesh {
    const cells = Simplices.of(coarse);
    for (const { ends } of coarse.namedMiddles) cells.split(...ends);
    return new RefinableMesh(cells);
  }

  get cellCount(): number {
    return this.cells.cellCount;
  }

  /** Bisects, a generation at a time, until no cell is too large. Returns false if `mostCells` stopped it first. */
  refineWhile(tooLarge: TooLarge, mostCells = Infinity): boolean {
    const { cells } = this;
    // A cell's label is the level at which it was last judged.
    cells.label.fill(-1);
    for (let marked = this.judge(tooLarge); marked.length > 0; marked = this.judge(tooLarge)) {
      if (cells.cellCount >= mostCells) return false;
      const nodeCount = cells.nodeCount;
      for (const cell of marked) {
        if (cells.label[cell] !== cells.level[cell]) continue;
        if (cells.cellCount < mostCells) bisect(cells, cell);
        else cells.label[cell] = -1;
      }
      relieveBentCells(cells, nodeCount);
    }
    return true;
  }

  /** Bisects each cell of the last `toMesh()` at least so many times. `dim` bisections halve a cell's size. */
  refineCells(bisections: Uint8Array): void {
    const { cells, parents } = this;
    if (bisections.length !== (parents?.length ?? cells.cellCount)) {
      throw new RangeError('refineCells needs one entry for each cell of the last toMesh().');
    }
    // A cell's label is the level that it has to reach.
    cells.label.fill(0);
    const nodeCount = cells.nodeCount;
    bisections.forEach((count, piece) => {
      const cell = parents ? parents[piece] : piece;
      cells.label[cell] = Math.max(cells.label[cell], cells.level[cell] + count);
    });
    for (let cell = 0; cell < cells.cellCount; cell++) {
      while (cells.level[cell] < cells.label[cell] && this.isDivisible(cell, this.loadCorners(cell))) {
        bisect(cells, cell);
      }
    }
    relieveBentCells(cells, nodeCount);
    this.parents = undefined;
  }

  /**
   * Refines along curved boundaries, at corners and around small inclusions, until fitting gives each region its
   * measure to within the share `tolerance`. Returns false if `mostCells` stopped it first.
   */
  refineToRegions(regionOf: RegionOf, tolerance: number, mostCells = 20_000): boolean {
    for (let before = 0; before < this.cellCount;) {
      before = this.cellCount;
      const fitted = this.fitted(regionOf);
      const misfits = misfitCells(fitted, regionOf, tolerance);
      if (misfits.length === 0) return true;
      if (this.cellCount >= mostCells) break;
      const bisections = new Uint8Array(fitted.cellCount);
      for (const cell of misfits) bisections[cell] = fitted.type.dim - 1;
      this.refineCells(bisections);
    }
    return false;
  }

  /** TRIA6 or TETRA10 cells. With `regionOf`, a copy is first fitted so that no cell straddles two regions. */
  toMesh({ regionOf }: { regionOf?: RegionOf } = {}): Mesh {
    this.parents = undefined;
    return quadraticMesh(regionOf ? this.fitted(regionOf) : this.cells);
  }

  private fitted(regionOf: RegionOf): Simplices {
    const copy = this.cells.clone();
    copy.label = copy.label.map((_, cell) => cell);
    fitToRegions(copy, regionOf);
    this.parents = copy.label.slice(0, copy.cellCount);
    return copy;
  }

  /** The cells that are too large, among those that have changed since they were last judged. */
  private judge(tooLarge: TooLarge): number[] {
    const { label, level, cellCount } = this.cells;
    const marked = [];
    for (let cell = 0; cell < cellCount; cell++) {
      if (label[cell] === level[cell]) continue;
      label[cell] = level[cell];
      const longest = this.loadCorners(cell);
      if (this.isDivisible(cell, longest) && tooLarge(this.corners, longest)) marked.push(cell);
    }
    return marked;
  }

  /** Fills `this.corners`, and returns the length of the longest edge. */
  private loadCorners(cell: number): number {
    const { type, corners: nodes, coordinates } = this.cells;
    const { corners } = this;
    let longest = 0;
    for (let i = 0; i < type.corners; i++) {
      for (let k = 0; k < 3; k++) corners[3 * i + k] = coordinates[3 * nodes[4 * cell + i] + k];
      for (let j = 0; j < i; j++) {
        let squared = 0;
        for (let k = 0; k < 3; k++) squared += (corners[3 * i + k] - corners[3 * j + k]) ** 2;
        longest = Math.max(longest, squared);
      }
    }
    return Math.sqrt(longest);
  }

  private isDivisible(cell: number, longest: number): boolean {
    const magnitude = Math.abs(this.corners[0]) + Math.abs(this.corners[1]) + Math.abs(this.corners[2]);
    return longest > SMALLEST_CELL * magnitude && this.cells.level[cell] < DEEPEST_LEVEL;
  }
}
