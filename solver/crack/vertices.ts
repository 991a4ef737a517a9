/** The points of a cut mesh, the values of level sets on them, and the splitting of simplices. */
import { listAt } from '../lists.ts';
import { edgeLengths } from '../mesh/measures.ts';
import { nodeCount, typeOf, type Cells } from '../mesh/mesh.ts';
import { topologyOf } from '../mesh/topology.ts';
import { lerp, vectorAt, type Vec3 } from '../vector.ts';
import type { Level } from './shape.ts';
import { ROUNDING } from './tolerances.ts';

/** A corner node, or a blend of the corner nodes of one simplex. Neighbouring cells share the same object. */
export interface Vertex {
  /** The node's own index for a node; higher for the rest. */
  id: number;
  /** In rising order. */
  nodes: number[];
  weights: number[];
  /** The same blend of the nodes' positions. In a curved cell this is not quite where the point is. */
  x: Vec3;
}

export class Vertices {
  private readonly mesh: Cells;
  private readonly bodySize: number;
  private readonly tolerance: number;
  private readonly ofNode = new Map<number, Vertex>();
  private readonly blends = new Map<string, Vertex>();
  private readonly nodalValues = new Map<Level, Float64Array>();
  private readonly crossings = new Map<number, { share: number; vertex: Vertex }>();
  private readonly splits = new Map<number, Vertex>();
  /** Several steps in a row ask for the same cell's simplices. */
  private lastCell = { cell: -1, simplices: [] as Vertex[][] };

  constructor(mesh: Cells, bodySize: number, tolerance: number) {
    this.mesh = mesh;
    this.bodySize = bodySize;
    this.tolerance = tolerance;
  }

  node(node: number): Vertex {
    let vertex = this.ofNode.get(node);
    if (!vertex) {
      vertex = { id: node, nodes: [node], weights: [1], x: vectorAt(this.mesh.coordinates, node) };
      this.ofNode.set(node, vertex);
    }
    return vertex;
  }

  between(a: Vertex, b: Vertex, t: number): Vertex {
    const nodes = [...new Set([...a.nodes, ...b.nodes])].sort((p, q) => p - q);
    const share = (vertex: Vertex, node: number) => vertex.weights[vertex.nodes.indexOf(node)] ?? 0;
    const weights = nodes.map((node) => (1 - t) * share(a, node) + t * share(b, node));
    const key = nodes.map((node, k) => `${node}:${Math.round(weights[k] * 2 ** 48)}`).join();
    let vertex = this.blends.get(key);
    if (!vertex) {
      vertex = { id: nodeCount(this.mesh) + this.blends.size, nodes, weights, x: lerp(a.x, b.x, t) };
      this.blends.set(key, vertex);
    }
    return vertex;
  }

  /** The point between two vertices at which the level changes sign, if it does. */
  crossing(level: Level, a: Vertex, b: Vertex): Vertex | undefined {
    const from = this.value(level, a);
    const to = this.value(level, b);
    if (from * to >= 0) return undefined;
    // The pieces around an edge all ask for the same point.
    const share = a.id < b.id ? from / (from - to) : to / (to - from);
    const known = this.crossings.get(edgeKey(a, b));
    if (known?.share === share) return known.vertex;
    const vertex = this.between(a, b, from / (from - to));
    this.crossings.set(edgeKey(a, b), { share, vertex });
    return vertex;
  }

  /** The level at a node, snapped to zero when it is tiny beside the cells there. */
  nodalValue(level: Level, node: number): number {
    const values = this.valuesOf(level);
    if (Number.isNaN(values[node])) values[node] = this.snap(level.at(vectorAt(this.mesh.coordinates, node)), node);
    return values[node];
  }

  /** NaN stands for a value that has not been asked for. */
  private valuesOf(level: Level): Float64Array {
    let values = this.nodalValues.get(level);
    if (!values) this.nodalValues.set(level, (values = new Float64Array(nodeCount(this.mesh)).fill(NaN)));
    return values;
  }

  shift(level: Level, node: number, change: number): void {
    const value = this.nodalValue(level, node) + change;
    this.valuesOf(level)[node] = this.snap(value, node);
  }

  private snap(value: number, node: number): number {
    if (Math.abs(value) > this.tolerance * this.bodySize) return value;
    if (value === 0) return 0;
    const cells = [...listAt(topologyOf(this.mesh).nodeCells, node)];
    const shortest = Math.min(...cells.flatMap((cell) => edgeLengths(this.mesh, cell)));
    return Math.abs(value) <= this.tolerance * shortest ? 0 : value;
  }

  /** The level at a vertex: linear within each simplex of a cell. */
  value(level: Level, { nodes, weights }: Vertex): number {
    let value = 0;
    let size = 0;
    for (let k = 0; k < nodes.length; k++) {
      const nodal = this.nodalValue(level, nodes[k]);
      value += weights[k] * nodal;
      size += Math.abs(nodal);
    }
    return Math.abs(value) <= ROUNDING * size ? 0 : value;
  }

  /** The level at the centre of a simplex. */
  mean(level: Level, simplex: Vertex[]): number {
    let sum = 0;
    for (const vertex of simplex) sum += this.value(level, vertex);
    return sum / simplex.length;
  }

  /**
   * The cell as simplices on its corners: cones from its lowest node over the faces that do not hold it.
   * Each face is itself fanned from its own lowest node, so two cells split their common face alike.
   */
  simplicesOf(cell: number): readonly Vertex[][] {
    if (this.lastCell.cell !== cell) this.lastCell = { cell, simplices: this.conesOf(cell) };
    return this.lastCell.simplices;
  }

  private conesOf(cell: number): Vertex[][] {
    const type = typeOf(this.mesh, cell);
    const corners: Vertex[] = [];
    for (let k = 0; k < type.corners; k++) corners.push(this.node(this.mesh.cellNodes[this.mesh.cellStart[cell] + k]));
    if (type.corners === type.dim + 1) return [corners];
    let apex = 0;
    for (let k = 1; k < corners.length; k++) if (corners[k].id < corners[apex].id) apex = k;
    const simplices: Vertex[][] = [];
    for (const face of type.faces) if (!face.includes(apex)) addCones(corners, apex, face, simplices);
    return simplices;
  }

  /** Splits a simplex until the level keeps one sign in each part. */
  split(simplex: Vertex[], level: Level): Vertex[][] {
    return splitEdges(simplex, (a, b) => {
      const vertex = this.crossing(level, a, b);
      if (vertex) this.splits.set(edgeKey(a, b), vertex);
      return vertex;
    });
  }

  /** Splits a simplex wherever an edge of it has been split at a `used` vertex, so that neighbours meet without a gap. */
  conform(simplex: Vertex[], used: Set<Vertex>): Vertex[][] {
    return splitEdges(simplex, (a, b) => {
      const vertex = this.splits.get(edgeKey(a, b));
      return vertex && used.has(vertex) ? vertex : undefined;
    });
  }
}

export const edgeKey = (a: Vertex, b: Vertex): number => Math.min(a.id, b.id) * 2 ** 26 + Math.max(a.id, b.id);

/** A name for a simplex that does not depend on the order of its vertices. */
export function simplexKey(simplex: Vertex[]): string {
  let key = '';
  for (const k of byId(simplex)) key += `${simplex[k].id},`;
  return key;
}

/** Adds the simplices between a corner and a face; a quadrangle is fanned from its lowest node. */
function addCones(corners: Vertex[], apex: number, face: number[], simplices: Vertex[][]): void {
  let first = 0;
  for (let k = 1; face.length === 4 && k < 4; k++) if (corners[face[k]].id < corners[face[first]].id) first = k;
  const at = (k: number) => corners[face[(first + k) % 4]];
  simplices.push(face.length === 2 ? [corners[apex], at(0), at(1)] : [corners[apex], at(0), at(1), at(2)]);
  if (face.length === 4) simplices.push([corners[apex], at(0), at(2), at(3)]);
}

/** The places of a simplex's vertices, by rising id. */
function byId(simplex: Vertex[]): number[] {
  const order: number[] = [];
  for (let k = 0; k < simplex.length; k++) {
    let at = k;
    for (; at > 0 && simplex[order[at - 1]].id > simplex[k].id; at--) order[at] = order[at - 1];
    order[at] = k;
  }
  return order;
}

/** Edges are split in the order of their ids, the same in every simplex; the parts keep the orientation. */
function splitEdges(
  simplex: Vertex[],
  splitPoint: (a: Vertex, b: Vertex) => Vertex | undefined,
  parts: Vertex[][] = [],
): Vertex[][] {
  const order = byId(simplex);
  for (let i = 0; i < order.length; i++) {
    for (let j = i + 1; j < order.length; j++) {
      const vertex = splitPoint(simplex[order[i]], simplex[order[j]]);
      if (!vertex || simplex.includes(vertex)) continue;
      splitEdges(simplex.with(order[i], vertex), splitPoint, parts);
      return splitEdges(simplex.with(order[j], vertex), splitPoint, parts);
    }
  }
  parts.push(simplex);
  return parts;
}
