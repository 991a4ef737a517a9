/** The faces on the boundary of a mesh as surfaces: their normals, which of them belong together, and the nearest. */
import { transpose, type Lists } from '../lists.ts';
import { dot, lerp, vectorAt, type Vec3 } from '../vector.ts';
import { diagonalOf, distanceToFace, faceCorners, type Box } from './measures.ts';
import { cellOfFace, localFaceOf, nodeCount, typeOf, type Cells } from './mesh.ts';
import { topologyOf } from './topology.ts';

/** Faces that meet at less than about 35° are one smooth surface. */
export const SMOOTH = 0.82;
/** The cosine of 1°: faces that meet at less than that are in one plane. */
const PLANE = 0.99985;
/** A surface ends where it has turned by about 75° from where it was entered. */
const SAME_SIDE = 0.25;
/** A line at less than this angle to a face runs along it. */
const PARALLEL = 3e-3;
const LEAST_BENDS = 3;

/** Some faces of a mesh, each known by its place in `faces`. */
export class Faces {
  readonly faces: Int32Array;
  private readonly mesh: Cells;
  private readonly corners: Lists;
  /** Three numbers per face. */
  private readonly normals: Float64Array;
  /** Six numbers per face: its least coordinates, and its greatest. */
  private readonly boxes: Float64Array;
  private atNodes: Lists | undefined;

  constructor(mesh: Cells, faces: Int32Array) {
    this.mesh = mesh;
    this.faces = faces;
    this.corners = { start: new Int32Array(faces.length + 1), items: new Int32Array(4 * faces.length) };
    this.normals = new Float64Array(3 * faces.length);
    this.boxes = new Float64Array(6 * faces.length);
    for (let k = 0; k < faces.length; k++) this.measure(k);
    this.corners.items = this.corners.items.subarray(0, this.corners.start[faces.length]);
  }

  /** As `areaVector` does, the normal is taken across the diagonals. */
  // prettier-ignore
  private measure(k: number): void {
    const { mesh, normals, boxes } = this;
    const { start, items } = this.corners;
    const { coordinates: x } = mesh;
    const cell = cellOfFace(this.faces[k]);
    const local = typeOf(mesh, cell).faces[localFaceOf(this.faces[k])];
    const first = start[k];
    for (let n = 0; n < local.length; n++) items[first + n] = mesh.cellNodes[mesh.cellStart[cell] + local[n]];
    start[k + 1] = first + local.length;
    const a = 3 * items[first], b = 3 * items[first + 1];
    const c = local.length > 2 ? 3 * items[first + 2] : b, d = local.length > 3 ? 3 * items[first + 3] : a;
    const p = x[c] - x[a], q = x[c + 1] - x[a + 1], r = x[c + 2] - x[a + 2];
    const u = x[d] - x[b], v = x[d + 1] - x[b + 1], w = x[d + 2] - x[b + 2];
    const isEdge = local.length === 2;
    const nx = isEdge ? q : q * w - r * v, ny = isEdge ? -p : r * u - p * w, nz = isEdge ? 0 : p * v - q * u;
    const length = Math.sqrt(nx * nx + ny * ny + nz * nz);
    normals[3 * k] = nx / length; normals[3 * k + 1] = ny / length; normals[3 * k + 2] = nz / length;
    for (let axis = 0; axis < 3; axis++) {
      boxes[6 * k + axis] = Math.min(x[a + axis], x[b + axis], x[c + axis], x[d + axis]);
      boxes[6 * k + 3 + axis] = Math.max(x[a + axis], x[b + axis], x[c + axis], x[d + axis]);
    }
  }

  private cosine(k: number, other: number): number {
    const n = this.normals;
    return n[3 * k] * n[3 * other] + n[3 * k + 1] * n[3 * other + 1] + n[3 * k + 2] * n[3 * other + 2];
  }

  /** The faces that `among` accepts, by their places. */
  private select(among: (face: number) => boolean): number[] {
    const places: number[] = [];
    for (let k = 0; k < this.faces.length; k++) if (among(this.faces[k])) places.push(k);
    return places;
  }

  /** The same, less the faces that cannot be the nearest of them to any point in the box. */
  around(box: Box, among: (face: number) => boolean): number[] {
    const places = this.select(among);
    const centre = lerp(box.min, box.max, 0.5);
    const gaps = places.map((k) => this.squaredGap(k, centre));
    const reach = (1 + 1e-6) * (this.nearestOf(centre, places, gaps).distance + diagonalOf(box));
    return places.filter((_, n) => gaps[n] <= reach * reach);
  }

  /** Of the faces at the given places, or of all, those whose boxes come within a radius of the point. */
  within(point: Vec3, radius: number, places: number[] = this.select(() => true)): number[] {
    return places.filter((k) => this.squaredGap(k, point) <= radius * radius);
  }

  /** Whether a face comes within a radius of the point, and is not parallel to the direction. */
  liesAcross(k: number, point: Vec3, radius: number, direction: Vec3): boolean {
    if (Math.abs(dot(vectorAt(this.normals, k), direction)) < PARALLEL) return false;
    return distanceToFace(point, faceCorners(this.mesh, this.faces[k])) <= radius;
  }

  /** The nearest of the faces at the given places, or of all; −1 if there is none. */
  nearest(point: Vec3, places: number[] = this.select(() => true)): { distance: number; place: number } {
    return this.nearestOf(
      point,
      places,
      places.map((k) => this.squaredGap(k, point)),
    );
  }

  private nearestOf(point: Vec3, places: number[], gaps: number[]): { distance: number; place: number } {
    const nearest = { distance: Infinity, place: -1 };
    const tryFace = (place: number) => {
      const distance = distanceToFace(point, faceCorners(this.mesh, this.faces[place]));
      if (distance < nearest.distance) Object.assign(nearest, { distance, place });
    };
    // The face with the nearest box rules out nearly all others.
    let first = 0;
    for (let n = 1; n < gaps.length; n++) if (gaps[n] < gaps[first]) first = n;
    if (places.length > 0) tryFace(places[first]);
    for (let n = 0; n < gaps.length; n++) if (n !== first && gaps[n] < nearest.distance ** 2) tryFace(places[n]);
    return nearest;
  }

  /** The squared distance from a point to a face's box. */
  private squaredGap(k: number, point: Vec3): number {
    const { boxes } = this;
    let sum = 0;
    for (let axis = 0; axis < 3; axis++) {
      const gap = Math.max(boxes[6 * k + axis] - point[axis], 0, point[axis] - boxes[6 * k + 3 + axis]);
      sum += gap * gap;
    }
    return sum;
  }

  /** The faces of the smooth surface around the one at `seed`. */
  surfaceAround(seed: number): number[] {
    const { corners } = this;
    const atNodes = (this.atNodes ??= transpose(corners, nodeCount(this.mesh)));
    const [taken, reached] = [new Uint8Array(this.faces.length), new Uint8Array(nodeCount(this.mesh))];
    const surface = [seed];
    taken[seed] = 1;
    for (let next = 0; next < surface.length; next++) {
      const k = surface[next];
      for (let at = corners.start[k]; at < corners.start[k + 1]; at++) {
        const node = corners.items[at];
        if (reached[node]) continue;
        reached[node] = 1;
        for (let n = atNodes.start[node]; n < atNodes.start[node + 1]; n++) {
          const other = atNodes.items[n];
          if (taken[other] || !(this.cosine(other, k) > SMOOTH && this.cosine(other, seed) > SAME_SIDE)) continue;
          taken[other] = 1;
          surface.push(other);
        }
      }
    }
    return surface.map((k) => this.faces[k]);
  }

  /** Whether linear cells follow a curved surface by flat facets. */
  isFaceted(): boolean {
    const { corners, mesh } = this;
    const normals = new Map<number, Vec3>();
    const bends = new Set<number>();
    for (const k of this.select((face) => typeOf(mesh, cellOfFace(face)).degree === 1)) {
      const normal = vectorAt(this.normals, k);
      for (const node of corners.items.subarray(corners.start[k], corners.start[k + 1])) {
        const cosine = dot(normals.get(node) ?? normal, normal);
        if (cosine < PLANE && cosine > SMOOTH) bends.add(node);
        normals.set(node, normal);
      }
    }
    return bends.size >= LEAST_BENDS;
  }
}

const known = new WeakMap<Cells, Faces>();

export function boundaryOf(mesh: Cells): Faces {
  if (!known.has(mesh)) known.set(mesh, new Faces(mesh, topologyOf(mesh).boundary));
  return known.get(mesh)!;
}
