import { expect, it, vi } from 'vitest';
import { Element } from '../../solver/element/element.ts';
import { expectWithin, grid, polyline, slab, solve, strip } from '../solving.ts';

const enrichment = { type: 'radius', radius: 1.6 };
const rings = [[2, 4]];

it.each([
  ['HEXA8', 'QUAD4', 5.1, 0.2],
  ['HEXA8', 'QUAD4', 5, 0],
  ['HEXA20', 'QUAD8', 4.7, -0.1],
])('a slab of %s in plane strain has the K of %s, with the tip at (%d, %d)', async (solid, plane, x, y) => {
  const cracks = [{ name: 'crack', type: 'half-plane', point: [x, y, 0], normal: [0, 1, 0], direction: [1, 0, 0] }];
  const [flat] = (
    await solve(strip({ mesh: grid(plane, 10, 20), cracks: [polyline([0, y], [x, y])], enrichment, rings }))
  ).factors;
  const { factors } = await solve(slab({ mesh: grid(solid, 10, 20, 2), cracks, enrichment, rings }));
  for (const row of factors) for (const column of ['K1', 'G']) expectWithin(row[column], flat[column], 1e-3);
});

it('a front that leans by a hair, and so is integrated in tetrahedra, has the K of one that is swept', async () => {
  const leaning = async (slope) => {
    const crack = { type: 'half-plane', point: [5.1, 0.2, 1], normal: [0, 1, 0], direction: [1, 0, slope] };
    return (await solve(slab({ mesh: grid('HEXA8', 10, 20, 2), cracks: [{ name: 'crack', ...crack }], rings })))
      .factors;
  };
  const [swept, leant] = [await leaning(0), await leaning(1e-6)];
  expect(leant[1].K1).not.toBe(swept[1].K1);
  swept.forEach((row, k) => expectWithin(leant[k].K1, row.K1, 1e-3));
});

it('cells with the tip functions of many fronts give the K of cells with those of one', async () => {
  const cracks = [-9, -6, -3, 0, 3, 6, 9].map((y) => ({ ...polyline([0, y + 0.1], [4.2, y + 0.1]), name: `at ${y}` }));
  const within = async (radius) =>
    (await solve(strip({ mesh: grid('QUAD8', 20, 60), cracks, enrichment: { type: 'radius', radius } }))).factors;
  const [few, many] = [await within(1), await within(7)];
  many.forEach((row, k) => expectWithin(row.K1, few[k].K1, 3e-3));
});

it('results do not change when the memory grows at every chance', async () => {
  const study = slab({ mesh: grid('HEXA8', 10, 20, 1), probes: [[5.2, 0.3, 1]] });
  const plain = await solve(study);
  for (const method of ['store', 'reserve']) {
    const original = Element.prototype[method];
    vi.spyOn(Element.prototype, method).mockImplementation(function (argument) {
      this.memory.grow(1);
      return original.call(this, argument);
    });
  }
  const grown = await solve(study).finally(() => vi.restoreAllMocks());
  expect([grown.factors, grown.probes]).toEqual([plain.factors, plain.probes]);
});
