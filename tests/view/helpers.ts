import { expect } from 'vitest';
import { primitiveShape } from '../../renderer/view/geometry/body.ts';
import { triangleNormal } from '../../solver/post/display/triangles.ts';
import { parseStudy } from '../../solver/study/parse.ts';
import { resolveStudy } from '../../solver/study/resolve.ts';
import { cross, distance, dot, norm, subtract, vectorAt } from '../../solver/vector.ts';

const sum = (count, term) => Array.from({ length: count }, (_, k) => term(k)).reduce((a, b) => a + b, 0);

export const areaOf = (points, triangles) =>
  sum(triangles.length / 3, (k) => norm(triangleNormal(points, triangles, k)) / 2);

export const lengthOf = (points, segments) =>
  sum(segments.length / 2, (k) => distance(vectorAt(points, segments[2 * k]), vectorAt(points, segments[2 * k + 1])));

/** By the divergence theorem: right only if the surface is closed and faces outward. */
export const volumeOf = (points, triangles) =>
  sum(triangles.length / 3, (k) => dot(vectorAt(points, triangles[3 * k]), triangleNormal(points, triangles, k)) / 6);

/** The total length of segments, or area of polygons. */
export function measureOf(pieces) {
  const area = (p) => sum(p.length - 2, (k) => norm(cross(subtract(p[k + 1], p[0]), subtract(p[k + 2], p[0]))) / 2);
  return sum(pieces.length, (k) => (pieces[k].length === 2 ? distance(...pieces[k]) : area(pieces[k])));
}

/** A steel plate in tension with an edge crack, and whatever `changes` puts in its place. */
export function studyOf(changes = {}) {
  return {
    format: 1,
    units: { length: 'mm', stress: 'MPa' },
    parameters: { a: 5 },
    analysis: 'plane-strain',
    body: { type: 'plate', min: [0, -15], max: [10, 15] },
    materials: [{ name: 'steel', E: 200000, nu: 0.3 }],
    // prettier-ignore
    cracks: [{ name: 'crack', type: 'polyline', points: [[0, 0], ['a', 0]] }],
    loadCases: [{ name: 'tension', loads: [{ type: 'pressure', on: ['ymin', 'ymax'], value: -100 }] }],
    ...changes,
  };
}

export const modelOf = (changes) => resolveStudy(parseStudy(JSON.stringify(studyOf(changes))));

export function sceneOf(changes) {
  const model = modelOf(changes);
  return { model, body: primitiveShape(model.body, model.dim) };
}

/** Tada's fit for a long strip in tension, good to 0.5%. */
export function edgeCrackK(stress: number, a: number, width: number) {
  const angle = (Math.PI * a) / width / 2;
  const fit = (0.752 + (2.02 * a) / width + 0.37 * (1 - Math.sin(angle)) ** 3) / Math.cos(angle);
  return stress * Math.sqrt((Math.PI * a * Math.tan(angle)) / angle) * fit;
}

/** That of `studyOf`. */
export const handbookK = (a) => edgeCrackK(100, a, 10);

export function expectNear(value, expected, share = 2e-3) {
  expect(Math.abs(value / expected - 1), `${value} beside ${expected}`).toBeLessThan(share);
}
