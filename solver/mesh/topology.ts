/** Which cells meet at each node and across each face. */
import { cellCount, faceId, nodeCount, typeOf, type Cells } from './mesh.ts';

/** Lists of varying length: list i is `items[start[i]]` up to `start[i + 1]`. */
export interface Lists {
  start: Int32Array;
  items: Int32Array;
}

export const listAt = ({ start, items }: Lists, i: number): Int32Array => items.subarray(start[i], start[i + 1]);

/** 0, 1, 2 … */
export function counting(count: number): Int32Array {
  const numbers = new Int32Array(count);
  for (let k = 0; k < count; k++) numbers[k] = k;
  return numbers;
}

/** For each of `count` items, the lists that hold it, in rising order. */
export function transpose({ start, items }: Lists, count: number): Lists {
  const first = new Int32Array(count + 1);
  for (let k = 0; k < items.length; k++) first[items[k] + 1]++;
  for (let i = 0; i < count; i++) first[i + 1] += first[i];
  const next = first.slice(0, count);
  const owners = new Int32Array(items.length);
  for (let list = 0; list + 1 < start.length; list++) {
    for (let k = start[list]; k < start[list + 1]; k++) owners[next[items[k]]++] = list;
  }
  return { start: first, items: owners };
}

export interface Topology {
  nodeCells: Lists;
  /** By face id: the same face as the neighbouring cell names it, or -1 on the boundary. */
  opposite: Int32Array;
  boundary: Int32Array;
}

/** Each face's three lowest corners, which identify it in a conforming mesh; in 2D the third is a filler. */
function faceKeys(mesh: Cells): { faces: Int32Array; lowest: Int32Array; others: Float64Array } {
  const { cellStart, cellNodes } = mesh;
  const filler = nodeCount(mesh);
  let count = 0;
  for (let cell = 0; cell < cellCount(mesh); cell++) count += typeOf(mesh, cell).faces.length;
  const [faces, lowest, others] = [new Int32Array(count), new Int32Array(count), new Float64Array(count)];
  for (let cell = 0, at = 0; cell < cellCount(mesh); cell++) {
    const local = typeOf(mesh, cell).faces;
    for (let f = 0; f < local.length; f++, at++) {
      let a = filler;
      let b = filler;
      let c = filler;
      for (let k = 0; k < local[f].length; k++) {
        const node = cellNodes[cellStart[cell] + local[f][k]];
        c = Math.min(c, Math.max(b, node));
        b = Math.min(b, Math.max(a, node));
        a = Math.min(a, node);
      }
      faces[at] = faceId(cell, f);
      lowest[at] = a;
      others[at] = b * (filler + 1) + c;
    }
  }
  return { faces, lowest, others };
}

function findTopology(mesh: Cells): Topology {
  const { faces, lowest, others } = faceKeys(mesh);
  const opposite = new Int32Array(faceId(cellCount(mesh), 0)).fill(-1);
  // Faces still waiting for their twin, in one linked list per lowest corner.
  const head = new Int32Array(nodeCount(mesh)).fill(-1);
  const next = new Int32Array(faces.length);
  for (let k = 0; k < faces.length; k++) {
    let twin = head[lowest[k]];
    while (twin >= 0 && others[twin] !== others[k]) twin = next[twin];
    if (twin >= 0) {
      opposite[faces[k]] = faces[twin];
      opposite[faces[twin]] = faces[k];
    } else {
      next[k] = head[lowest[k]];
      head[lowest[k]] = k;
    }
  }
  const boundary: number[] = [];
  for (let k = 0; k < faces.length; k++) if (opposite[faces[k]] < 0) boundary.push(faces[k]);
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
