/** Which cells meet at each node and across each face. */
import { transpose, type Lists } from '../lists.ts';
import { cellCount, faceId, nodeCount, typeOf, type Cells } from './mesh.ts';

export interface Topology {
  nodeCells: Lists;
  /** By face id: the same face as the neighbouring cell names it, or -1 on the boundary. */
  opposite: Int32Array;
  boundary: Int32Array;
}

/** Pairs the faces. One waits for its twin in a linked list at its lowest corner, with a key made of its other corners. */
function oppositeFaces(mesh: Cells): Int32Array {
  const { cellStart, cellNodes } = mesh;
  const count = nodeCount(mesh);
  const opposite = new Int32Array(faceId(cellCount(mesh), 0)).fill(-1);
  const head = new Int32Array(count).fill(-1);
  const [next, keys] = [new Int32Array(opposite.length), new Float64Array(opposite.length)];
  for (let cell = 0; cell < cellCount(mesh); cell++) {
    const { faces } = typeOf(mesh, cell);
    const first = cellStart[cell];
    for (let local = 0, face = faceId(cell, 0); local < faces.length; local++, face++) {
      const corners = faces[local];
      const a = cellNodes[first + corners[0]];
      const b = cellNodes[first + corners[1]];
      const c = corners.length > 2 ? cellNodes[first + corners[2]] : count;
      const d = corners.length > 3 ? cellNodes[first + corners[3]] : count;
      const lowest = Math.min(a, b, c, d);
      // With the lowest corner and the sum, this tells the face: across from it in a quadrangle, or else the highest.
      const across = lowest === a ? c : lowest === b ? d : lowest === c ? a : b;
      const telling = d < count ? across : count + (c < count ? Math.max(a, b, c) : count);
      const key = (a + b + c + d) * 3 * count + telling;
      let twin = head[lowest];
      while (twin >= 0 && keys[twin] !== key) twin = next[twin];
      if (twin >= 0) {
        opposite[face] = twin;
        opposite[twin] = face;
      } else {
        keys[face] = key;
        next[face] = head[lowest];
        head[lowest] = face;
      }
    }
  }
  return opposite;
}

function findTopology(mesh: Cells): Topology {
  const opposite = oppositeFaces(mesh);
  const boundary: number[] = [];
  for (let cell = 0; cell < cellCount(mesh); cell++) {
    const end = faceId(cell, typeOf(mesh, cell).faces.length);
    for (let face = faceId(cell, 0); face < end; face++) if (opposite[face] < 0) boundary.push(face);
  }
  const nodeCells = transpose({ start: mesh.cellStart, items: mesh.cellNodes }, nodeCount(mesh));
  return { nodeCells, opposite, boundary: Int32Array.from(boundary) };
}

const known = new WeakMap<Int32Array, Topology>();

/** Computed once per connectivity, which must not change afterwards. */
export function topologyOf(mesh: Cells): Topology {
  const topology = known.get(mesh.cellNodes) ?? findTopology(mesh);
  known.set(mesh.cellNodes, topology);
  return topology;
}
