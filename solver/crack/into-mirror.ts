/** A crack that misses a plane of symmetry only by the rounding of its numbers is meant to lie in it. */
import { heightOver, ontoMirror, UNEVEN, type Mirror } from '../mesh/mirrors.ts';
import type { Solid } from '../mesh/solid.ts';
import type { Crack, Field } from '../study/model.ts';
import { along, centroid, clamp, cross, dot, norm, reject, scale, unit, type Vec3 } from '../vector.ts';
import { scatter } from './shapes/trace.ts';
import { MOUTH } from './tolerances.ts';

const MOST_ANGLE = 1e-3;

function fieldInto(lsn: Field, mirror: Mirror, { box, size }: Solid): Field {
  const valueAt = ([x, y, z]: Vec3) => lsn.unchecked({ x, y, z, r: 0, theta: 0 });
  const middle = centroid([box.min, box.max]);
  const slope = (valueAt(along(middle, size, mirror.normal)) - valueAt(middle)) / size;
  const agrees = (point: Vec3) => Math.abs(valueAt(point) / slope - heightOver(mirror, point)) <= UNEVEN * size;
  if (!scatter(box, 400).every(agrees)) return lsn;
  const at: Field['at'] = ({ x, y, z }) => slope * heightOver(mirror, [x, y, z]);
  return { ...lsn, at, unchecked: at };
}

/** `crackSize` is a typical length of the crack, where it has one. */
export function intoMirror(crack: Crack, mirror: Mirror, solid: Solid, crackSize = solid.size / 10): Crack {
  const length = Math.min(crackSize, solid.size);
  const tolerance = clamp(UNEVEN * solid.size, MOUTH * length, 10 * MOUTH * length);
  const isNear = (point: Vec3) => Math.abs(heightOver(mirror, point)) <= tolerance;
  if (crack.type === 'level-sets') return { ...crack, lsn: fieldInto(crack.lsn, mirror, solid) };
  if (crack.type === 'polyline') {
    const near = crack.points.map(isNear);
    const points = crack.points.map((x, k) => (near[k] && (near[k - 1] || near[k + 1]) ? ontoMirror(mirror, x) : x));
    return { ...crack, points };
  }
  const origin = crack.type === 'half-plane' ? crack.point : crack.center;
  if (!isNear(origin) || norm(cross(crack.normal, mirror.normal)) > MOST_ANGLE) return crack;
  const normal = scale(mirror.normal, Math.sign(dot(crack.normal, mirror.normal)));
  const [point, flat] = [ontoMirror(mirror, origin), (vector: Vec3) => unit(reject(vector, normal))];
  if (crack.type === 'half-plane') return { ...crack, normal, point, direction: flat(crack.direction) };
  if (crack.type === 'strip') return { ...crack, normal, center: point, direction: flat(crack.direction) };
  return { ...crack, normal, center: point, axis: flat(crack.axis) };
}
