import { expect, test } from 'vitest';
import { meshBody } from '../../../solver/mesh/auto/index.ts';
import { CELL } from '../../../solver/mesh/cell-types.ts';
import { centroid, distance, lerp } from '../../../solver/vector.ts';
import {
  cellMeasures,
  cellsOf,
  cornersOf,
  expectSound,
  hole,
  plate,
  seeded,
  sum,
  toward,
  worstShape,
} from './helpers.ts';

const cube = () => meshBody(plate([-100, -100, -100], [100, 100, 100]), 3);
const toRing = ([x, y, z]) => Math.hypot(Math.hypot(x - 13, y - 7) - 1, z - 21);

test('a cube graded down to a small ring keeps its shapes, with few cells', () => {
  const refinable = cube();
  expect(refinable.refineWhile(toward(toRing, 0.5))).toBe(true);
  const mesh = refinable.toMesh();
  expectSound(mesh);
  expect(refinable.cellCount).toBeLessThan(12_000);
  expect(worstShape(mesh)).toBeGreaterThan(0.65);
  const isFine = (c) => CELL.TETRA4.edges.every(([a, b]) => distance(c[a], c[b]) <= Math.max(0.5, toRing(centroid(c))));
  expect(cornersOf(mesh).every(isFine)).toBe(true);
  const isStraight = (p) => CELL.TETRA10.edges.every(([a, b], k) => distance(p[4 + k], lerp(p[a], p[b], 0.5)) === 0);
  expect(cellsOf(mesh).every(isStraight)).toBe(true);
});

test('a limit on cells stops the refinement and leaves a sound mesh', () => {
  const refinable = cube();
  expect(refinable.refineWhile(() => true, 500)).toBe(false);
  expect(refinable.cellCount).toBeLessThan(550);
  expectSound(refinable.toMesh());
});

test('refinement toward a point ends before rounding spoils the cells', () => {
  const refinable = meshBody(plate([1, 1], [2, 2]), 2);
  refinable.refineWhile(toward((p) => distance(p, [1.3, 1.7, 0]), 0));
  expect(worstShape(refinable.toMesh())).toBeGreaterThan(0.8);
});

test.each([2, 3])('each marked cell is bisected as often as asked, in %iD', (dim) => {
  const random = seeded(dim);
  const refinable = meshBody(plate([0, 0, 0], [3, 2, dim === 2 ? 0 : 1.1]), dim);
  for (let round = 0; round < 4; round++) {
    const before = refinable.toMesh();
    const bisections = new Uint8Array(refinable.cellCount).map(() => (random() < 0.3 ? 3 : 0));
    refinable.refineCells(bisections);
    const after = refinable.toMesh();
    expectSound(after);
    // A bisected cell's number passes to one of its pieces.
    const [old, now] = [cellMeasures(before), cellMeasures(after)];
    expect(old.every((measure, cell) => now[cell] < (1.0001 * measure) / 2 ** bisections[cell])).toBe(true);
    expect(sum(now)).toBeCloseTo(sum(old), 10);
  }
});

test('the same calls give the same mesh', () => {
  const [first, second] = [0, 1].map(() => meshBody(plate([0, 0], [3, 2], [hole('h', [1, 1], 0.4)]), 2));
  for (const mesh of [first, second]) mesh.refineWhile((_, longest) => longest > 0.3);
  expect(second.toMesh()).toEqual(first.toMesh());
});
