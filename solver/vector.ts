/** A point or direction. In 2D its third component is 0. */
export type Vec3 = [number, number, number];

export const add = (a: Vec3, b: Vec3): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale = (a: Vec3, k: number): Vec3 => [k * a[0], k * a[1], k * a[2]];
/** a + k·b */
export const along = (a: Vec3, k: number, b: Vec3): Vec3 => [a[0] + k * b[0], a[1] + k * b[1], a[2] + k * b[2]];
export const dot = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const norm = (a: Vec3): number => Math.sqrt(dot(a, a));
export const unit = (a: Vec3): Vec3 => scale(a, 1 / norm(a));
export const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

export function cross(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function distance(a: Vec3, b: Vec3): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
}

// prettier-ignore
export function distanceToSegment(point: Vec3, a: Vec3, b: Vec3): number {
  const x = point[0] - a[0], y = point[1] - a[1], z = point[2] - a[2];
  const p = b[0] - a[0], q = b[1] - a[1], r = b[2] - a[2];
  const t = clamp((x * p + y * q + z * r) / (p * p + q * q + r * r), 0, 1);
  return Math.sqrt((x - t * p) ** 2 + (y - t * q) ** 2 + (z - t * r) ** 2);
}

export function lerp(a: Vec3, b: Vec3, t: number): Vec3 {
  return [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1]), a[2] + t * (b[2] - a[2])];
}

export function centroid(points: readonly Vec3[]): Vec3 {
  return scale(points.reduce(add), 1 / points.length);
}

/** The part of `a` that is perpendicular to the unit vector `n`. */
export const reject = (a: Vec3, n: Vec3): Vec3 => along(a, -dot(a, n), n);

/** Entry `index` of an array that holds three numbers per entry. */
export function vectorAt(array: ArrayLike<number>, index: number): Vec3 {
  return [array[3 * index], array[3 * index + 1], array[3 * index + 2]];
}

/** A point as it is written in messages. */
export function describePoint(point: Vec3, dim: number): string {
  return `(${point
    .slice(0, dim)
    .map((value) => (Math.abs(value) < 1e-9 * norm(point) ? 0 : Number(value.toPrecision(6))))
    .join(', ')})`;
}
