/** Coarse meshes of 3D plates: a triangulated section, swept along an axis. Each point has its own number of layers. */
import { InputError } from '../../errors.ts';
import type { Body } from '../../study/model.ts';
import { distance, subtract, type Vec3 } from '../../vector.ts';
import { coarseBody } from './coarse-body.ts';
import type { CoarseMesh } from './coarse.ts';
import { determinant } from './geometry.ts';
import { AXES } from '../../study/schema.ts';
import { axesAcross, sectionOf } from './section.ts';
import { triangulate, type Triangulation } from './triangulate.ts';

type Plate = Extract<Body, { type: 'plate' }>;

/** A very thin or slender plate starts with flat or long cells rather than with more than about this many. */
const MOST_BOXES = 150;
const MOST_CELLS = 6000;
/** Boxes within this ratio of a cube are bisected as cubes. */
const NEARLY_CUBIC = 1.6;
/** A layer is about this many times as high as the edges at its point are long: stress varies slowly along a hole. */
const LAYER_HEIGHT = 1.5;
/** Layers are stretched up to this many times more to keep to MOST_CELLS, and further only to keep to ten times that. */
const MOST_STRETCH = 4;

const spaced = (from: number, to: number, parts: number): number[] =>
  Array.from({ length: parts + 1 }, (_, k) => (k === parts ? to : from + ((to - from) * k) / parts));

/** Nearly cubic boxes of six Kuhn tetrahedra each. */
export function coarseBox(plate: Plate): CoarseMesh {
  const sides = subtract(plate.max, plate.min);
  const divide = (size: number) => sides.map((side) => Math.max(1, Math.round(side / size)));
  let size = Math.min(...sides);
  while (divide(size).reduce((a, b) => a * b) > MOST_BOXES) size *= 1.1;
  const divisions = divide(size);
  const [xs, ys] = [0, 1].map((axis) => spaced(plate.min[axis], plate.max[axis], divisions[axis]));
  const section = gridSection(xs, ys);
  const coarse = extrude(
    plate,
    2,
    section,
    section.points.map(() => divisions[2]),
  );
  const metric = sides.map((side, axis) => (size * divisions[axis]) / side) as Vec3;
  return Math.max(...metric) < NEARLY_CUBIC * Math.min(...metric) ? { ...coarse, metric } : coarse;
}

export function coarseHoledPlate(plate: Plate): CoarseMesh {
  const { axis } = plate.holes[0];
  const astray = plate.holes.findIndex((hole) => hole.axis !== axis);
  if (astray >= 0) {
    throw new InputError(
      `This hole runs along ${AXES[plate.holes[astray].axis]} and the first along ${AXES[axis]}, but the automatic ` +
        'mesh needs all holes along one axis. Give them the same axis, or import a mesh of the part.',
      `body.holes[${astray}].axis`,
    );
  }
  const section = triangulate(sectionOf(plate, axis));
  return extrude(plate, axis, section, gradedLayers(section, plate.max[axis] - plate.min[axis]));
}

/** The number of layers at each point: a power of two, so that the levels of neighbours line up. */
function gradedLayers({ points, triangles }: Triangulation, thickness: number): number[] {
  const lengths = points.map((): number[] => []);
  for (const corners of triangles) {
    corners.forEach((p, k) => lengths[p].push(...[1, 2].map((j) => distance(points[p], points[corners[(k + j) % 3]]))));
  }
  const wanted = lengths.map((around) => (thickness * around.length) / (LAYER_HEIGHT * around.reduce((a, b) => a + b)));
  for (let stretch = 1; ; stretch *= 1.25) {
    const layers = wanted.map((count) => 2 ** Math.max(0, Math.round(Math.log2(count / stretch))));
    const cells = triangles.flat().reduce((sum, p) => sum + layers[p], 0);
    if (cells <= Math.max((stretch < MOST_STRETCH ? 1 : 10) * MOST_CELLS, 3 * triangles.length)) return layers;
  }
}

/** Its sides are numbered as those of a plate's section. */
function gridSection(xs: number[], ys: number[]): Triangulation {
  const points = ys.flatMap((y) => xs.map((x): Vec3 => [x, y, 0]));
  const row = xs.length;
  const triangles = points.flatMap((_, p) => {
    if (p % row === row - 1 || p + row >= points.length) return [];
    return [
      [p, p + 1, p + row + 1],
      [p, p + row + 1, p + row],
    ];
  });
  const sidesAt = (p: number) => [p < row, p % row === row - 1, p + row >= points.length, p % row === 0];
  return { points, triangles, sideOf: (a, b) => sidesAt(a).findIndex((on, side) => on && sidesAt(b)[side]) };
}

function extrude(plate: Plate, axis: number, section: Triangulation, layers: number[]): CoarseMesh {
  const [u, v] = axesAcross(axis);
  const points: Vec3[] = [];
  const feet: number[] = [];
  const columns = section.points.map(([x, y], foot) =>
    spaced(plate.min[axis], plate.max[axis], layers[foot]).map((height) => {
      feet.push(foot);
      return points.push([height, height, height].with(u, x).with(v, y) as Vec3) - 1;
    }),
  );
  const cells = section.triangles
    .flatMap((corners) => splitPrism(corners.map((foot) => columns[foot])))
    .map(([a, b, c, d]) => (determinant([a, b, c, d].map((p) => points[p])) > 0 ? [a, b, c, d] : [b, a, c, d]));
  const names = [`${AXES[axis]}min`, `${AXES[axis]}max`, ...sectionOf(plate, axis).names];
  const sideOf = (corners: number[]) => {
    if (corners.every((p) => p === columns[feet[p]][0])) return 0;
    if (corners.every((p) => p === columns[feet[p]].at(-1))) return 1;
    const under = [...new Set(corners.map((p) => feet[p]))];
    const side = under.length === 2 ? section.sideOf(under[0], under[1]) : -1;
    return side < 0 ? -1 : 2 + side;
  };
  return coarseBody(3, points, cells, { names, holes: plate.holes, sideOf });
}

/**
 * A triangle climbs three columns of nodes, one corner at a time, and sweeps a tetrahedron with each step. Steps go
 * by the height of their middle, then by node number, so neighbours agree. On a grid this is Kuhn's split.
 */
function splitPrism(columns: number[][]): number[][] {
  const steps = columns.flatMap((nodes, k) =>
    nodes.slice(1).map((node, layer) => ({ k, node, height: (layer + 0.5) / (nodes.length - 1) })),
  );
  const triangle = columns.map((nodes) => nodes[0]);
  return steps
    .sort((p, q) => p.height - q.height || q.node - p.node)
    .map(({ k, node }) => {
      const cell = [...triangle, node];
      triangle[k] = node;
      return cell;
    });
}
