import fc from 'fast-check';
import { expect, it } from 'vitest';
import { layOutCracks } from '../../solver/crack/layout.ts';
import { gridMesh } from '../../solver/mesh/grid.ts';
import { resolveStudy } from '../../solver/study/resolve.ts';
import { box, expectWithin, grid, griffith, slab, solve, strip, STRIP_K } from '../solving.ts';

function circle(center, radius, turn = 0.3) {
  const axis = [Math.cos(turn), 0, Math.sin(turn)];
  return { name: 'crack', type: 'ellipse', center, normal: [0, 1, 0], axis, semiAxes: [radius, radius] };
}

function frontLengths(changes, given) {
  const model = resolveStudy(slab({ supports: [], ...(!given && { mesh: grid('HEXA8', 2, 2, 2) }), ...changes }));
  const mesh = given ?? gridMesh(model.mesh.element, model.mesh.lines);
  return layOutCracks(model, mesh).fronts.map((front) => front.length);
}

const between = (min, max) => fc.double({ min, max, noNaN: true });
const check = (...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: 30 });

it('a circle has a front in a thin wall, however large it is', () => {
  check(between(1, 5), between(0, 7), (power, turn) => {
    const radius = 10 ** power;
    const lengths = frontLengths({ cracks: [circle([5 - radius, 0, 1], radius, turn)] });
    expect(lengths).toHaveLength(1);
    expectWithin(lengths[0], 2 * radius * Math.asin(1 / radius), 1e-4);
  });
});

it('a circle that just clips an edge of the body has a front there', () => {
  check(between(0.005, 0.05), between(0, 7), (depth, turn) => {
    const cracks = [circle([-7, 0, -7], 7 * Math.SQRT2 + depth, turn)];
    const lengths = frontLengths({ body: box([0, -15, 0], [10, 15, 10]), cracks });
    expect(lengths).toHaveLength(1);
    expectWithin(lengths[0], 2 * depth, 0.01);
  });
});

it('a straight edge has a front in each thin wall of a mesh', () => {
  check(between(10, 90), (place) => {
    const heights = [0, 0.02, place, place + 0.03, 99.96, 100];
    const full = gridMesh('HEXA8', [[0, 10], [-15, 15], heights]);
    const walls = {
      ...full,
      cellTypes: full.cellTypes.slice(0, 3),
      cellStart: full.cellStart.slice(0, 4),
      cellNodes: full.cellNodes.filter((_, at) => (at >> 3) % 2 === 0),
    };
    const lengths = frontLengths({ body: { type: 'import', file: 'walls.msh' } }, walls).sort((a, b) => a - b);
    expect(lengths).toHaveLength(3);
    lengths.forEach((length, k) => expectWithin(length, [0.02, 0.03, 0.04][k], 1e-4));
  });
});

it('a very large circle gives the K of a straight front', async () => {
  const { factors } = await solve(slab({ cracks: [circle([-995, 0, 1], 1000)], mesh: grid('HEXA8', 21, 41, 2) }));
  expect(factors.length).toBeGreaterThan(2);
  for (const { K1 } of factors) expectWithin(K1, STRIP_K, 0.015);
});

it('a front that cannot be traced is refused, and not left without a K', async () => {
  const lst = 'min(abs(x - 51) - 50, abs(x) - 0.1, abs(x + 51) - 50)';
  const cracks = [{ name: 'crack', type: 'level-sets', lsn: 'y', lst }];
  await expect(solve(griffith({ cracks }))).rejects.toThrow(/front near \(-?0\.1, 0\) that is too small/);
});

it('a cut that strays from a known front asks for a finer mesh instead', async () => {
  const cracks = [{ name: 'crack', type: 'level-sets', lsn: 'y', lst: 'x - 5 + 200 * y^2 * sin(x)' }];
  await expect(solve(strip({ cracks, mesh: grid('QUAD4', 20, 41) }))).rejects.toThrow(/too coarse/);
});

it('a crack that ends in a cell is refused if no front is found for it', async () => {
  const cracks = [{ name: 'crack', type: 'level-sets', lsn: 'y', lst: 'sqrt((x + 7)^2 + (z + 7)^2) - 9.902' }];
  const body = box([0, -15, 0], [10, 15, 10]);
  await expect(solve(slab({ body, cracks, supports: [], mesh: grid('HEXA8', 5, 5, 5) }))).rejects.toThrow(/front/);
});
