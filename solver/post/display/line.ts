/** A result's fields at evenly spaced points of a straight line. */
import { CellMap } from '../../mesh/cell-map.ts';
import { locate, type Hit } from '../../mesh/locate.ts';
import { nodesOf } from '../../mesh/mesh.ts';
import type { CrackedMesh, NodalFields } from '../../results.ts';
import { centroid, cross, distance, dot, lerp, subtract, vectorAt, type Vec3 } from '../../vector.ts';
import type { LineSamples } from './types.ts';

const SAMPLES = 801;
/** A point this far outside a cell, as a share of it, still counts: a line may end on the boundary. */
const SLACK = 1e-6;
/** Near the z axis, but along no usual line. */
const EYE: Vec3 = [1e-3, 1e-6, 1];

function interpolate(map: CellMap, values: ArrayLike<number>, width: number): number[] {
  return Array.from({ length: width }, (_, k) =>
    nodesOf(map.mesh, map.cell).reduce((sum, node, i) => sum + map.value(i) * values[width * node + k], 0),
  );
}

export function sampleLine(mesh: CrackedMesh, fields: NodalFields, from: Vec3, to: Vec3): LineSamples {
  const shares = Float64Array.from({ length: SAMPLES }, (_, k) => k / (SAMPLES - 1));
  const displacement = new Float32Array(3 * SAMPLES).fill(NaN);
  const stress = new Float32Array(6 * SAMPLES).fill(NaN);
  // Of the cells that share a point, the leftmost is read, so that a line along a crack stays on one lip.
  const left = cross(EYE, subtract(to, from));
  const reachOf = ({ cell }: Hit) =>
    dot(left, subtract(centroid(Array.from(nodesOf(mesh, cell), (node) => vectorAt(mesh.coordinates, node))), from));
  const map = new CellMap(mesh);
  shares.forEach((share, k) => {
    const [hit] = locate(mesh, lerp(from, to, share), SLACK).sort((a, b) => reachOf(b) - reachOf(a));
    if (!hit) return;
    map.load(hit.cell).moveTo(hit.xi);
    displacement.set(interpolate(map, fields.displacement, 3), 3 * k);
    stress.set(interpolate(map, fields.stress, 6), 6 * k);
  });
  return { distance: shares.map((share) => share * distance(from, to)), displacement, stress };
}
