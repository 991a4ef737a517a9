import { expect } from 'vitest';
import { determinant, leastJacobian, shapeQuality } from '../../../solver/mesh/auto/geometry.ts';
import { cellCount, nodesOf, nodesOfFace, typeOf } from '../../../solver/mesh/mesh.ts';
import { topologyOf } from '../../../solver/mesh/topology.ts';
import { distance, vectorAt } from '../../../solver/vector.ts';
import { shapesAt } from '../reference-cell.ts';

export function seeded(seed) {
  let state = Math.imul(seed + 1, 2654435761) >>> 0;
  return (low = 0, high = 1) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return low + ((high - low) * state) / 2 ** 32;
  };
}

export const hole = (name, center, radius, axis = 2) => ({ name, center: [...center, 0].slice(0, 3), radius, axis });
export const plate = (min, max, holes = []) => ({
  type: 'plate',
  min: [...min, 0].slice(0, 3),
  max: [...max, 0].slice(0, 3),
  holes,
});
export const polygon = (points, holes = []) => ({ type: 'polygon', points: points.map(([x, y]) => [x, y, 0]), holes });

export const pointsOf = (mesh, nodes) => Array.from(nodes, (node) => vectorAt(mesh.coordinates, node));
export const cellsOf = (mesh) =>
  Array.from({ length: cellCount(mesh) }, (_, cell) => pointsOf(mesh, nodesOf(mesh, cell)));
export const cornersOf = (mesh) => cellsOf(mesh).map((points) => points.slice(0, mesh.dim + 1));
export const least = (values) => values.reduce((a, b) => Math.min(a, b), Infinity);
export const sum = (values) => values.reduce((a, b) => a + b, 0);
export const worstShape = (mesh) => least(cornersOf(mesh).map(shapeQuality));
export const facePoints = (mesh, name) =>
  Array.from(mesh.groups.get(name).faces, (face) => pointsOf(mesh, nodesOfFace(mesh, face)));

/** Points and weights that are exact for the Jacobian of a quadratic simplex. */
const RULES = {
  2: [
    [0.5, 0, 0, 1 / 6],
    [0.5, 0.5, 0, 1 / 6],
    [0, 0.5, 0, 1 / 6],
  ],
  3: [
    [1 / 4, 1 / 4, 1 / 4, -2 / 15],
    [1 / 6, 1 / 6, 1 / 6, 3 / 40],
    [1 / 2, 1 / 6, 1 / 6, 3 / 40],
    [1 / 6, 1 / 2, 1 / 6, 3 / 40],
    [1 / 6, 1 / 6, 1 / 2, 3 / 40],
  ],
};

export function cellMeasures(mesh) {
  const rule = RULES[mesh.dim].map(([x, y, z, weight]) => {
    const { slopes } = shapesAt(typeOf(mesh, 0), [x, y, z]);
    return { slopes, weight };
  });
  return cellsOf(mesh).map((points) => {
    const tangent = (slopes, j) =>
      [0, 1, 2].map((i) => points.reduce((total, p, n) => total + (p[i] - points[0][i]) * slopes[3 * n + j], 0));
    const jacobian = (slopes) =>
      determinant([[0, 0, 0], ...[0, 1, 2].slice(0, mesh.dim).map((j) => tangent(slopes, j))]);
    return sum(rule.map(({ slopes, weight }) => weight * jacobian(slopes)));
  });
}

/** No cell is folded, and the faces without a neighbour are just those of the groups: a hanging node would add some. */
export function expectSound(mesh) {
  expect(least(cellsOf(mesh).map((points) => leastJacobian(points, mesh.dim)))).toBeGreaterThan(0);
  const named = Int32Array.from([...mesh.groups.values()].flatMap((group) => [...group.faces])).sort();
  expect(named.join()).toBe(topologyOf(mesh).boundary.join());
  expect(new Set(mesh.cellNodes).size).toBe(mesh.coordinates.length / 3);
}

/** The largest distance of a wall's nodes from its circle, over the radius. */
export function wallError(mesh, { name, center, radius, axis }) {
  const points = facePoints(mesh, name).flat();
  return -least(points.map((p) => -Math.abs(distance(p, center.with(axis, p[axis])) / radius - 1)));
}

/** Cells shrink toward the places where `distanceTo` is zero, down to `size`. */
export const toward = (distanceTo, size) => (corners, longest) => {
  const count = corners.length / 3;
  const centre = [0, 1, 2].map((k) => sum(corners.filter((_, at) => at % 3 === k)) / count);
  return longest > Math.max(size, distanceTo(centre));
};

/** Holes of very different sizes in a rectangle, some of them a hair from a side or from each other. */
export function randomHoles(random, width, height, count) {
  const holes = [];
  while (holes.length < count) {
    const center = [random(0, width), random(0, height), 0];
    const room = Math.min(
      ...[center[0], width - center[0], center[1], height - center[1]],
      ...holes.map((other) => distance(center, other.center) - other.radius),
    );
    const share = random() < 0.3 ? 1 - 10 ** random(-3, -1) : 10 ** random(-2, -0.1);
    if (room > 0.02 * height) holes.push(hole(`hole${holes.length}`, center, share * room));
  }
  return holes;
}
