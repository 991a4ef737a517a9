/** Integration over facets, faces and lips. `visit` is called with the basis moved to each point in turn. */
import type { Facet } from '../crack/cut-cell.ts';
import { facetsOnFace } from '../crack/cut.ts';
import { cellOfFace } from '../mesh/mesh.ts';
import { centroid, distance, lerp, type Vec3 } from '../vector.ts';
import type { Basis } from './basis.ts';
import { partsOf } from './parts.ts';

/** A load that varies is sampled on facets no larger than this share of the body, by the dimension of the mesh. */
const SAMPLED_SHARE = [0, 0, 1 / 500, 1 / 25];
/** The most halvings after that. */
const MOST_HALVINGS = [0, 0, 22, 9];

/** The edges of a segment and of a triangle, by their number of corners. */
const FACET_EDGES: Record<number, [number, number][]> = {
  2: [[0, 1]],
  3: [
    [0, 1],
    [0, 2],
    [1, 2],
  ],
};
const FOURTH_DIFFERENCE = [1, -4, 6, -4, 1];

/** Enough halvings that a narrow patch of load on a large facet is not missed. */
function blindHalvings({ dim, cut }: Basis, { vertices }: Facet): number {
  const width = Math.max(...vertices.map(({ x }, k) => distance(x, vertices[(k + 1) % dim].x)));
  return Math.max(0, Math.ceil((dim - 1) * Math.log2(width / (SAMPLED_SHARE[dim] * cut.layout.solid.size))));
}

/**
 * Halves a facet until `probe` is smooth on each part, which finds where a load's formula jumps.
 * A negative `depth` asks for so many halvings in any case.
 */
function resolveJumps(
  basis: Basis,
  corners: Vec3[],
  probe: Probe,
  depth: number,
  largest = 0,
  parts: Vec3[][] = [],
): Vec3[][] {
  const centre = centroid(corners);
  const edges = FACET_EDGES[corners.length];
  let roughness = 0;
  for (const [i, j] of edges) {
    let difference = 0;
    for (let k = 0; k < FOURTH_DIFFERENCE.length; k++) {
      basis.moveToPlace(lerp(lerp(corners[i], corners[j], k / 4), centre, 1e-6));
      const value = probe();
      largest = Math.max(largest, Math.abs(value));
      difference += FOURTH_DIFFERENCE[k] * value;
    }
    roughness = Math.max(roughness, Math.abs(difference));
  }
  const smooth = roughness <= 1e-3 * largest && depth >= 0;
  if (smooth || depth >= MOST_HALVINGS[basis.dim]) {
    parts.push(corners);
    return parts;
  }
  const lengths = edges.map(([i, j]) => distance(corners[i], corners[j]));
  const [i, j] = edges[lengths.indexOf(Math.max(...lengths))];
  const middle = lerp(corners[i], corners[j], 0.5);
  const halves = [corners.with(i, middle), corners.with(j, middle)];
  for (const half of halves) resolveJumps(basis, half, probe, depth + 1, largest, parts);
  return parts;
}

/** Gives the size, at the current point, of a load that may jump. */
export type Probe = () => number;

/** Loads the facet's part and piece, and integrates over it. */
export function integrateFacet(
  basis: Basis,
  cell: number,
  facet: Facet,
  visit: () => void,
  probes: Probe[] = [],
): void {
  const { chart, dim, element, routines } = basis;
  const { vertices, piece } = facet;
  basis.load(partsOf(basis.space.parts, cell)[piece.region]).enter(piece);
  basis.visit = visit;
  chart.passPlaces(vertices);
  chart.passPlaces([piece.vertices.find((vertex) => !vertices.includes(vertex))!], dim);
  if (!routines.beginFacet()) return;
  const points = 2 + chart.type.degree;
  if (probes.length === 0) return routines.integrateFacet(points);

  let parts = [vertices.map((vertex) => chart.placeOf(vertex))];
  probes.forEach((probe, k) => {
    const onFacet = () => (routines.weighOnFacet(1), probe());
    parts = parts.flatMap((corners) => resolveJumps(basis, corners, onFacet, k > 0 ? 0 : -blindHalvings(basis, facet)));
  });
  for (const corners of parts) {
    corners.forEach((corner, k) => element.setVector(element.at.input + 3 * k, corner));
    routines.integrateFacet(points);
  }
}

export function integrateFace(basis: Basis, face: number, visit: () => void, probes?: Probe[]): void {
  for (const facet of facetsOnFace(basis.cut, face)) integrateFacet(basis, cellOfFace(face), facet, visit, probes);
}

/** Each lip facet of a crack, with its cell. */
export function* lipsOf(basis: Basis, crack: number): Generator<[number, Facet]> {
  for (const [cell, { facets }] of basis.cut.cells) {
    for (const facet of facets) if (facet.lip?.crack === crack) yield [cell, facet];
  }
}
