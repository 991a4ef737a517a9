import { expect, test } from 'vitest';

import { grid, multiply, randomMatrix, randomVector, relativeError, seeded, solveOne } from './matrices.ts';

/** The operations that the chosen order needs; it must also solve. */
async function flopsOf(mesh, positions, size = 1) {
  const matrix = randomMatrix(mesh, size, seeded(1));
  const x = randomVector(mesh.nodes * size, seeded(2));
  const solved = await solveOne(matrix, multiply(matrix, x), { positions });
  expect(relativeError(solved.x, x)).toBeLessThan(1e-11);
  return solved.stats.flops;
}

const cube = grid(16, 16, 16);

test('a plane grid costs no more than the bound of nested dissection, 829 n³ / 42 (George)', async () => {
  const square = grid(62, 62, 0);
  expect(await flopsOf(square, square.positions)).toBeLessThan((829 / 42) * 63 ** 3);
});

test('without positions, the separators found are about as good as the planes of the grid', async () => {
  expect(await flopsOf(cube)).toBeLessThan(1.15 * (await flopsOf(cube, cube.positions)));
});

test('rows that repeat a node cost no more than a larger block', async () => {
  const doubled = {
    nodes: 2 * cube.nodes,
    cells: cube.cells.map((cell) => cell.flatMap((node) => [node, node + cube.nodes])),
  };
  expect(await flopsOf(doubled)).toBeLessThan(1.15 * (await flopsOf(cube, cube.positions, 2)));
});

test('loose nodes and dense rows hardly add to the cost', async () => {
  const loose = Array.from({ length: 3000 }, (_, i) => [cube.nodes + 2 + i]);
  const cells = [...cube.cells.map((cell) => [...cell, cube.nodes, cube.nodes + 1]), ...loose];
  const mesh = { nodes: cube.nodes + 2 + loose.length, cells };
  expect(await flopsOf(mesh, undefined, 2)).toBeLessThan(1.2 * (await flopsOf(cube, cube.positions, 2)));
});
