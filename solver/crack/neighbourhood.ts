/** The nodes and cells around a front. */
import { listAt } from '../lists.ts';
import { cornersOf, distanceToBox } from '../mesh/measures.ts';
import { nodeCount, type Cells } from '../mesh/mesh.ts';
import { topologyOf } from '../mesh/topology.ts';
import { dot, subtract, vectorAt } from '../vector.ts';
import { meets, type CutMesh } from './cut.ts';
import type { Front, Station } from './front.ts';

export interface NearNode {
  node: number;
  station: Station;
  distance: number;
}

/** The corner nodes within a radius of the front, which may vary along it. */
export function nodesNear(mesh: Cells, front: Front, radiusAt: (s: number) => number): NearNode[] {
  const most = Math.max(...front.samples.map(({ s }) => radiusAt(s)));
  const { coordinates: x } = mesh;
  const { nodeCells } = topologyOf(mesh);
  const near: NearNode[] = [];
  for (let node = 0; most > 0 && node < nodeCount(mesh); node++) {
    if (distanceToBox(front.box, x[3 * node], x[3 * node + 1], x[3 * node + 2]) > most) continue;
    if (!cornersOf(mesh, nodeCells.items[nodeCells.start[node]]).includes(node)) continue;
    const { station, distance } = front.nearest(vectorAt(x, node));
    if (distance <= (1 + 1e-9) * radiusAt(station.s)) near.push({ node, station, distance });
  }
  return near;
}

export function cellsAround(mesh: Cells, nodes: Iterable<number>): number[] {
  const { nodeCells } = topologyOf(mesh);
  const cells = new Set<number>();
  for (const node of nodes) for (const cell of listAt(nodeCells, node)) cells.add(cell);
  return [...cells].sort((a, b) => a - b);
}

/** The corners of the cells that touch the front. */
export function coreNodes(cut: CutMesh, front: Front): Set<number> {
  return new Set([...cut.traces.get(front)!.cells.keys()].flatMap((cell) => [...cornersOf(cut.mesh, cell)]));
}

/** Whether the cell reaches past the crack's other end, where the front's own fields would open sound material. */
export function inShadow(cut: CutMesh, { edge }: Front, cell: number): boolean {
  return edge.shadow !== undefined && meets(cut, cell, edge.shadow, true);
}

/** The extent of each cell at the front, along it and across it, in the order of the arc length. */
export function frontCellSizes(cut: CutMesh, front: Front): { s: number; along: number; across: number }[] {
  const sizes = [...cut.traces.get(front)!.cells].map(([cell, [vertex]]) => {
    const { point, e1, e2, e3, s } = front.nearest(vertex.x).station;
    const corners = Array.from(cornersOf(cut.mesh, cell), (node) =>
      subtract(vectorAt(cut.mesh.coordinates, node), point),
    );
    const [x1, x2, along] = [e1, e2, e3].map((axis) => {
      const places = corners.map((corner) => dot(corner, axis));
      return Math.max(...places) - Math.min(...places);
    });
    return { s, along, across: Math.max(x1, x2) };
  });
  return sizes.sort((a, b) => a.s - b.s);
}
