/** The deformed body, coloured by von Mises stress, in parallel projection. */
import { boundsOf } from '../../../mesh/measures.ts';
import type { ResultDisplay } from '../../../post/display.ts';
import { along, centroid, clamp, cross, dot, norm, subtract, unit, vectorAt, type Vec3 } from '../../../vector.ts';
import { vonMisesOf } from '../../../post/von-mises.ts';
import { Raster, type Colour } from './raster.ts';

/** Ten bands from blue to red; bands print better than a smooth ramp. */
// prettier-ignore
export const BANDS: Colour[] = [
  [56, 84, 168], [62, 122, 196], [84, 162, 208], [124, 198, 200], [170, 220, 176],
  [222, 234, 150], [250, 216, 118], [248, 170, 84], [230, 112, 58], [192, 48, 44],
];

const [WIDTH, HEIGHT, MARGIN] = [720, 640, 12];
const INK = [27, 36, 48];
const MINUS_LIP = [150, 160, 174];
const PLUS_LIP = [236, 241, 248];
const MESH_PEN = { colour: INK, opacity: 0.28, width: 1 };
const OUTLINE_PEN = { colour: INK, opacity: 1, width: 2 };
/** The share of the surface that may lie above the top of the scale, since stress is unbounded at a front. */
const SHARE_ABOVE_SCALE = 0.01;

export interface Scene {
  display: ResultDisplay;
  /** The von Mises stress at each point, and the top of its scale. */
  stress: Float32Array;
  top: number;
  /** To the right, down and toward the eye. */
  axes: Vec3[];
}

const normalOf = ([a, b, c]: Vec3[]) => cross(subtract(b, a), subtract(c, a));
const listOf = (values: ArrayLike<number>) => Array.from({ length: values.length / 3 }, (_, k) => vectorAt(values, k));

function topOfScale(display: ResultDisplay, stress: Float32Array): number {
  const patches = listOf(display.triangles).map((corners) => ({
    area: norm(normalOf(corners.map((point) => vectorAt(display.points, point)))),
    stress: Math.max(...corners.map((point) => stress[point])),
  }));
  let allowed = SHARE_ABOVE_SCALE * patches.reduce((sum, { area }) => sum + area, 0);
  const top = patches.sort((a, b) => b.stress - a.stress).find(({ area }) => (allowed -= area) < 0)?.stress ?? 0;
  return Number(top.toPrecision(2)) || 1;
}

/** In 3D the crack's plane is seen a little from above, from the side on which the crack lies. */
function axesOf(display: ResultDisplay, normal: Vec3): Vec3[] {
  const basis = (axis: number, sign = 1) => [0, 1, 2].map((k) => (k === axis ? sign : 0)) as Vec3;
  if (display.dim === 2) return [basis(0), basis(1, -1), basis(2)];
  const middleOf = (points: Vec3[]) => {
    const { min, max } = boundsOf(points.flat());
    return centroid([min, max]);
  };
  const points = listOf(display.points);
  const lip = Array.from(display.plusLip, (point) => points[point]);
  const side = lip.length ? subtract(middleOf(lip), middleOf(points)) : [0, 0, 0];
  const up = normal.map(Math.abs).indexOf(Math.max(...normal.map(Math.abs)));
  const [first, second] = [1, 2].map((k) => basis((up + k) % 3, side[(up + k) % 3] < 0 ? -1 : 1));
  const eye = unit(along(along(first, 0.7, second), 0.55, basis(up)));
  const right = unit(cross(basis(up), eye));
  return [right, cross(right, eye), eye];
}

export function makeScene(display: ResultDisplay, crackNormal: Vec3): Scene {
  const stress = vonMisesOf(display.stress);
  const top = topOfScale(display, stress);
  return { display, stress, top, axes: axesOf(display, crackNormal) };
}

/** The points on the picture, with those of `framed` filling it but for `room` times their own size. */
function project({ display, axes }: Scene, framed: Uint32Array, room: number): Vec3[] {
  const turned = listOf(display.points).map((point, k) => {
    const moved = along(point, display.naturalScale, vectorAt(display.displacement, k));
    return axes.map((axis) => dot(moved, axis)) as Vec3;
  });
  const { min: low, max: high } = boundsOf(Array.from(framed, (point) => turned[point]).flat());
  const zoom =
    Math.min((WIDTH - 2 * MARGIN) / (high[0] - low[0]), (HEIGHT - 2 * MARGIN) / (high[1] - low[1])) / (1 + room);
  const centre = [WIDTH / 2, HEIGHT / 2, 0];
  return turned.map((point) => point.map((value, k) => centre[k] + zoom * (value - (low[k] + high[k]) / 2)) as Vec3);
}

/** With one colour in `bands`, the stress does not show. */
function paint(raster: Raster, { stress, top }: Scene, points: Vec3[], triangles: Uint32Array, bands = BANDS): void {
  for (const corners of listOf(triangles)) {
    const placed = corners.map((point) => points[point]);
    const light = 0.68 + 0.32 * Math.abs(unit(normalOf(placed))[2]);
    const shaded = bands.map((colour) => colour.map((value) => light * value));
    const [p, q, r] = corners.map((point) => (bands.length * stress[point]) / top || 0);
    raster.triangle(placed, (a, b, c) => shaded[clamp(Math.floor(a * p + b * q + c * r), 0, bands.length - 1)]);
  }
}

function stroke(raster: Raster, points: Vec3[], segments: Uint32Array, pen: typeof MESH_PEN): void {
  for (let k = 0; k < segments.length; k += 2) raster.line(points[segments[k]], points[segments[k + 1]], pen);
}

/** A PNG of the whole body, or of the cracks from near by: in 3D their lips alone, which the body may hide. */
export function drawScene(scene: Scene, subject: 'body' | 'cracks'): Buffer {
  const { dim, triangles, edges, outline, minusLip, plusLip, lipEdges } = scene.display;
  const raster = new Raster(WIDTH, HEIGHT);
  const lips = Uint32Array.from([...minusLip, ...plusLip]);
  const points = subject === 'body' ? project(scene, triangles, 0) : project(scene, lips, dim === 2 ? 0.8 : 0.25);
  const showsBody = subject === 'body' || dim === 2;
  if (showsBody) paint(raster, scene, points, triangles);
  if (dim === 3) {
    paint(raster, scene, points, minusLip, [MINUS_LIP]);
    paint(raster, scene, points, plusLip, [PLUS_LIP]);
  }
  if (showsBody) stroke(raster, points, edges, MESH_PEN);
  stroke(raster, points, dim === 2 ? lips : lipEdges, dim === 2 ? OUTLINE_PEN : MESH_PEN);
  stroke(raster, points, outline, OUTLINE_PEN);
  return raster.png();
}
