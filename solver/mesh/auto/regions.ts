/** Fits a mesh to the boundaries between regions: a near node slides onto a boundary, and other edges are split on it. */
import { distance, lerp, type Vec3 } from '../../vector.ts';
import { boundsOf, diagonalOf } from '../measures.ts';
import { nodeCount } from '../mesh.ts';
import { numberEdges } from './edges.ts';
import { shapeQuality } from './geometry.ts';
import { firstCrossing, liesOnBoundary, type RegionOf } from './region-probe.ts';
import type { Simplices } from './simplices.ts';

/** Edges are searched in steps of this share of the body's size, so as to find thin layers. */
const SEARCH_STEP = 1 / 1000;
/** A node slides to a boundary within this share of an edge, if its cells keep this share of their quality. */
const SLIDE_REACH = 0.3;
const KEPT_QUALITY = 0.4;
/** One pass fits a plane; layers, corners and curves need more. */
const MOST_PASSES = 6;

interface Crossing {
  a: number;
  b: number;
  t: number;
}

interface Fit {
  cells: Simplices;
  regionOf: RegionOf;
  searchStep: number;
  onBoundary: Set<number>;
}

export function fitToRegions(cells: Simplices, regionOf: RegionOf): void {
  const fit = {
    cells,
    regionOf,
    searchStep: SEARCH_STEP * diagonalOf(boundsOf(cells.coarse.mesh.coordinates)),
    onBoundary: nodesOnBoundary(cells, regionOf),
  };
  let crossings = findCrossings(fit, () => true);
  const moved = slideNodes(fit, crossings);
  crossings = [
    ...crossings.filter(({ a, b }) => !moved.has(a) && !moved.has(b)),
    ...findCrossings(fit, (a, b) => moved.has(a) || moved.has(b)),
  ];
  for (let pass = 0; pass < MOST_PASSES && crossings.length > 0; pass++) {
    const firstNew = cells.nodeCount;
    // Walls go first: a node put on a wall moves into its cells, which must not be slivers yet.
    const onWall = ({ a, b }: Crossing) => Number(cells.wallAt(a, b) !== undefined);
    for (const crossing of crossings.sort((p, q) => onWall(q) - onWall(p))) splitAt(fit, crossing);
    crossings = findCrossings(fit, (a, b) => Math.max(a, b) >= firstNew);
  }
}

function nodesOnBoundary(cells: Simplices, regionOf: RegionOf): Set<number> {
  const nodes = new Set<number>();
  for (let node = 0; node < cells.nodeCount; node++) {
    const point = cells.pointOf(node);
    const reach = Math.max(...cells.nodesOf(cells.cellsAround(node)[0]).map((n) => distance(point, cells.pointOf(n))));
    if (liesOnBoundary(regionOf, point, reach, cells.type.dim)) nodes.add(node);
  }
  return nodes;
}

function findCrossings(fit: Fit, isWanted: (a: number, b: number) => boolean): Crossing[] {
  const { count, ends } = numberEdges(fit.cells);
  const crossings = [];
  for (let edge = 0; edge < count; edge++) {
    const [a, b] = [ends[2 * edge], ends[2 * edge + 1]];
    const t = isWanted(a, b) ? crossingOf(fit, a, b) : undefined;
    if (t !== undefined) crossings.push({ a, b, t });
  }
  return crossings;
}

function crossingOf({ cells, regionOf, searchStep, onBoundary }: Fit, a: number, b: number): number | undefined {
  const length = distance(cells.pointOf(a), cells.pointOf(b));
  const curve = cells.curveOf(a, b);
  const ends: [boolean, boolean] = [onBoundary.has(a), onBoundary.has(b)];
  // Along an edge that lies in a boundary, rounding decides the region.
  if (ends[0] && ends[1] && liesOnBoundary(regionOf, curve(0.5), length, cells.type.dim)) return undefined;
  return firstCrossing((t) => regionOf(curve(t)), Math.max(2, Math.ceil(length / searchStep)), ends);
}

/** Slides the nearest nodes first, and returns those that moved. */
function slideNodes({ cells, onBoundary }: Fit, crossings: Crossing[]): Set<number> {
  const moved = new Set<number>();
  const slides = crossings.map(({ a, b, t }) => (t < 0.5 ? { a, b, t } : { a: b, b: a, t: 1 - t }));
  for (const { a, b, t } of slides.filter((slide) => slide.t < SLIDE_REACH).sort((p, q) => p.t - q.t)) {
    if (onBoundary.has(a) || moved.has(b) || !maySlide(cells, a, b)) continue;
    const point = cells.curveOf(a, b)(t);
    const around = cells.cellsAround(a);
    if (leastQuality(cells, around, a, point) < KEPT_QUALITY * leastQuality(cells, around, a, cells.pointOf(a)))
      continue;
    cells.place(a, a, b, t, point);
    onBoundary.add(a);
    moved.add(a);
  }
  return moved;
}

/** Whether node a stays in all its patches on the way to node b. */
function maySlide(cells: Simplices, a: number, b: number): boolean {
  const { patches, mesh, namedMiddles } = cells.coarse;
  if (a >= nodeCount(mesh) && a < nodeCount(mesh) + namedMiddles.length) return false;
  const alongEdge = new Set(cells.rootFacesAt(a, b).map((face) => patches.get(face)));
  return cells.rootFacesAt(a).every((face) => !patches.has(face) || alongEdge.has(patches.get(face)));
}

/** The worst of some cells, if one of their nodes were at `point`. */
function leastQuality(cells: Simplices, around: number[], node: number, point: Vec3): number {
  const cornersOf = (cell: number) => cells.nodesOf(cell).map((n) => (n === node ? point : cells.pointOf(n)));
  return Math.min(...around.map((cell) => shapeQuality(cornersOf(cell))));
}

function splitAt({ cells, onBoundary }: Fit, { a, b, t }: Crossing): void {
  const around = cells.cellsAround(a, b);
  const folds = (point: Vec3) => [a, b].some((end) => leastQuality(cells, around, end, point) <= 0);
  const onCurve = cells.curveOf(a, b)(t);
  const point = cells.wallAt(a, b) && folds(onCurve) ? lerp(cells.pointOf(a), cells.pointOf(b), t) : onCurve;
  if (!folds(point)) onBoundary.add(cells.split(a, b, t, point));
}
