import { afterEach, describe, expect, test, vi } from 'vitest';
import { borrowHeap, returnHeap } from '../../solver/linalg/heap.ts';
import { Matrix } from '../../solver/linalg/matrix.ts';
import { BATCH } from '../../solver/linalg/refine.ts';
import { MemoryLimitError, SingularMatrixError } from '../../solver/linalg/solver.ts';
import {
  assemble,
  forEachEntry,
  grid,
  multiply,
  randomMatrix,
  randomVector,
  relativeError,
  seeded,
  solveLinear,
  solveOne,
  stored,
} from './matrices.ts';

const unknownsOf = (matrix) => (matrix.rowStart.length - 1) * matrix.size;

/** Solves for known solutions, and returns the factor's figures. */
async function expectSolves(matrix, options = {}, count = 1, solver = solveLinear) {
  const random = seeded(7);
  const exact = Array.from({ length: count }, () => randomVector(unknownsOf(matrix), random));
  const { precision = 'double' } = options;
  const { solutions, stats } = await solver(
    matrix,
    exact.map((x) => multiply(matrix, x)),
    { ...options, precision },
  );
  expect(stats.precision).toBe(precision);
  expect(solutions).toHaveLength(count);
  solutions.forEach((x, i) => expect(relativeError(x, exact[i])).toBeLessThan(1e-11));
  // Refinement would hide a faulty factor, so each pass over it has to gain all the digits of its precision.
  const passes = stats.passes / Math.ceil(count / BATCH);
  expect(passes).toBeLessThanOrEqual(precision === 'single' ? 3 : 1);
  return stats;
}

/** Plane stress on unit squares, with ν = 0, held on the side x = 0 if `clamped`. */
function strip(length, depth, clamped) {
  const mesh = grid(length, depth, 0);
  const [sx, sy] = [
    [-1, 1, 1, -1],
    [-1, -1, 1, 1],
  ];
  const entry = (i, j) => {
    const [a, b, along, across] = i % 2 ? [i >> 1, j >> 1, sy, sx] : [i >> 1, j >> 1, sx, sy];
    if (i % 2 !== j % 2) return (across[a] * along[b]) / 8;
    const product = (u, v) => (u[a] * u[b] * (3 + v[a] * v[b])) / 12;
    return product(along, across) + product(across, along) / 2;
  };
  const matrix = assemble(mesh.nodes, 2, mesh.cells, () => entry);
  const isHeld = (unknown) => clamped && mesh.positions[3 * (unknown >> 1)] === 0;
  forEachEntry(matrix, (row, column, at) => {
    if (isHeld(row) || isHeld(column)) matrix.values[at] = Number(row === column);
  });
  const endLoad = Float64Array.from({ length: 2 * mesh.nodes }, (_, i) => (i === 2 * length + 1 ? 1 : 0));
  return { matrix, endLoad, positions: mesh.positions };
}

afterEach(() => vi.restoreAllMocks());

describe('well-posed systems', () => {
  test.each([1, 2, 3])('grids with blocks of %i, with and without positions', async (size) => {
    for (const mesh of [grid(1, 1, 0), grid(23, 17, 0), grid(3, 9, 8)]) {
      const matrix = randomMatrix(mesh, size, seeded(size));
      await expectSolves(matrix, { positions: mesh.positions }, BATCH + 2);
      await expectSolves(matrix, { positions: mesh.positions, precision: 'single' }, BATCH + 2);
      await expectSolves(matrix);
    }
  });

  test('random graphs, in many pieces or few', async () => {
    const random = seeded(3);
    const below = (n) => Math.floor(random() * n);
    for (let trial = 0; trial < 60; trial++) {
      const nodes = 1 + below(trial < 50 ? 120 : 900);
      const cell = () => [...new Set(Array.from({ length: 2 + below(4) }, () => below(nodes)))];
      const cells = [
        ...Array.from({ length: nodes }, (_, node) => [node]),
        ...Array.from({ length: below(nodes) }, cell),
      ];
      const positions = Float64Array.from({ length: 3 * nodes }, () => below(5));
      await expectSolves(randomMatrix({ nodes, cells }, 1 + below(3), random), {
        ...(trial % 2 && { positions }),
        precision: trial % 3 ? 'double' : 'single',
      });
    }
  });

  test('no unknowns, and no load', async () => {
    expect(
      (
        await solveOne(
          assemble(0, 2, [], () => {}),
          new Float64Array(0),
        )
      ).x,
    ).toHaveLength(0);
    const { x } = await solveOne(randomMatrix(grid(2, 2, 0), 1, seeded(1)), new Float64Array(9));
    expect(x.every((value) => value === 0)).toBe(true);
  });

  test('diagonals over 24 orders of magnitude and unused unknowns; the load is left alone', async () => {
    const random = seeded(5);
    const matrix = randomMatrix(grid(12, 12, 0), 2, random);
    const scales = randomVector(unknownsOf(matrix), random).map((u, i) => (i % 17 ? 10 ** (12 * u) : 0));
    forEachEntry(matrix, (row, column, at) => (matrix.values[at] *= scales[row] * scales[column]));
    const scaled = scales.map((scale) => (scale ? random() : 0));
    const load = multiply(
      matrix,
      scaled.map((value, i) => value / (scales[i] || 1)),
    );
    const before = load.slice();
    const { x } = await solveOne(matrix, load);
    expect(
      relativeError(
        x.map((value, i) => value * (scales[i] || 1)),
        scaled,
      ),
    ).toBeLessThan(1e-12);
    expect(load).toEqual(before);
  });

  test('two systems are solved side by side', async () => {
    await Promise.all([1, 2].map((seed) => expectSolves(randomMatrix(grid(6, 6, 0), 2, seeded(seed)))));
  });

  test('dense matrices add up to the sparse one, whatever the order of their nodes', async () => {
    const cells = [
      [3, 0, 2],
      [1, 4, 2, 0],
    ];
    const entry = (i, j) => 1 + 10 * Math.max(i, j) + Math.min(i, j);
    const matrix = new Matrix({ start: Int32Array.of(0, 3, 7), items: Int32Array.from(cells.flat()) }, 5, 3);
    const values = Float64Array.from({ length: 144 }, (_, k) =>
      k % 12 > k / 12 ? NaN : entry(Math.floor(k / 12), k % 12),
    );
    for (const cell of cells) matrix.add(cell, { values, stride: 12 });
    const { rowStart, columns, values: sums } = matrix.arrays();
    const expected = assemble(5, 3, cells, () => entry);
    expect([[...rowStart], [...columns], [...sums]]).toEqual([
      [...expected.rowStart],
      [...expected.columns],
      [...expected.values],
    ]);
  });
});

describe('large systems', () => {
  const mesh = grid(9, 18, 24);
  const matrix = randomMatrix(mesh, 3, seeded(1));
  const { positions } = mesh;

  test.each(['double', 'single'])('any number of threads gives the same bits in %s precision', async (precision) => {
    const load = randomVector(unknownsOf(matrix), seeded(2));
    const solutions = [];
    for (const threads of [1, 2, 3]) {
      const { x, stats } = await solveOne(matrix, load, { positions, threads, precision });
      solutions.push(x);
      expect(stats).toMatchObject({ threads, precision });
    }
    expect(relativeError(solutions[1], solutions[0]) + relativeError(solutions[2], solutions[0])).toBe(0);
  });

  test('a factor kept outside the working memory, with progress to the end', async () => {
    const fractions = [];
    await expectSolves(matrix, { positions, workingMemory: 0, onProgress: (fraction) => fractions.push(fraction) }, 2);
    expect(fractions.length).toBeGreaterThan(3);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBeCloseTo(1, 9);
  });

  test("single precision takes half the entries' room, also outside the working memory", async () => {
    const double = await expectSolves(matrix, { positions });
    const single = await expectSolves(matrix, { positions, precision: 'single', workingMemory: 0 });
    expect(single.entries).toBe(double.entries);
    expect(single.bytes).toBeLessThan(0.9 * double.bytes);
  });

  test('single precision is chosen for few right-hand sides only', async () => {
    const load = randomVector(unknownsOf(matrix), seeded(2));
    const precisionFor = async (count) =>
      (await solveLinear(matrix, Array(count).fill(load), { positions })).stats.precision;
    expect([await precisionFor(1), await precisionFor(12)]).toEqual(['single', 'double']);
  });

  test('one thread where memory cannot be shared', async () => {
    const { Memory } = WebAssembly;
    vi.spyOn(WebAssembly, 'Memory').mockImplementation(function (limits) {
      if (limits.shared) throw new TypeError('no shared memory');
      return new Memory(limits);
    });
    vi.resetModules();
    const alone = await import('../../solver/linalg/solver.ts');
    const { Matrix } = await import('../../solver/linalg/matrix.ts');
    const solveAlone = (plain, rhs, options) => alone.solveLinear(stored(plain, Matrix), rhs, options);
    expect((await expectSolves(matrix, { positions, threads: 2 }, 1, solveAlone)).threads).toBe(1);
  });

  test('addresses past 2 GB', async () => {
    const heap = borrowHeap();
    returnHeap(heap);
    heap.allocate(3.5e9);
    expect((await expectSolves(matrix, { memoryLimit: Infinity })).bytes).toBeGreaterThan(3.5e9);
  });

  test('too little memory is refused before the factorisation starts', async () => {
    const onProgress = vi.fn();
    await expect(solveLinear(matrix, [], { positions, memoryLimit: 2 ** 25, onProgress })).rejects.toThrow(
      MemoryLimitError,
    );
    expect(onProgress).not.toHaveBeenCalled();
  });
});

describe('ill-conditioned systems', () => {
  test.each([0, 1e-9, 1e-6])('soft rows that repeat others to within %d', async (gap) => {
    const random = seeded(9);
    const mesh = grid(14, 14, 0);
    const twin = (node) => node + mesh.nodes;
    // A = BᵀB, where the second half of B's columns nearly repeats the first. Only B x is determined.
    const rows = mesh.cells.flatMap((cell) =>
      [0, 1].map(() => {
        const row = cell.map(() => random() - 0.5);
        return { cell: [...cell, ...cell.map(twin)], row: [...row, ...row.map((value) => 3 * value + gap * random())] };
      }),
    );
    let next = 0;
    const matrix = assemble(
      2 * mesh.nodes,
      1,
      rows.map(({ cell }) => cell),
      () => {
        const { row } = rows[next++];
        return (i, j) => row[i] * row[j];
      },
    );
    const strains = (x) => rows.map(({ cell, row }) => row.reduce((sum, value, i) => sum + value * x[cell[i]], 0));
    const exact = randomVector(2 * mesh.nodes, random);
    const soft = Uint8Array.from(exact, (_, node) => Number(node >= mesh.nodes));
    const { x, stats } = await solveOne(matrix, multiply(matrix, exact), { soft });
    expect(relativeError(strains(x), strains(exact))).toBeLessThan(1e-10 + gap);
    expect(stats.passes).toBeLessThan(6);
  });

  test.each([100, 1500])('a cantilever %i times as long as it is deep bends as beam theory says', async (ratio) => {
    const { matrix, endLoad, positions } = strip(2 * ratio, 2, true);
    const { x } = await solveOne(matrix, endLoad, { positions });
    // P L³ / 3 E I; two bilinear cells through the depth are stiffer by 1/8.
    expect(x[4 * ratio + 1] / ((4 * ratio ** 3) / 1.125)).toBeCloseTo(1, 1);
  });

  test('what single precision cannot solve is solved again in double', async () => {
    const { matrix, endLoad, positions } = strip(3000, 2, true);
    const options = { positions, precision: 'single' };

    const { solutions, stats } = await solveLinear(matrix, [endLoad], options);
    expect(stats.precision).toBe('double');
    expect(solutions[0][6001] / ((4 * 1500 ** 3) / 1.125)).toBeCloseTo(1, 1);
  });

  test.each([10, 30, 100, 300, 1000])(
    'a cantilever of ratio %i bends alike whichever precision is tried',
    async (ratio) => {
      const { matrix, endLoad, positions } = strip(2 * ratio, 2, true);
      const tried = (precision) => solveLinear(matrix, [endLoad], { positions, precision });
      const [single, double] = [await tried('single'), await tried('double')];
      expect(relativeError(single.solutions[0], double.solutions[0])).toBeLessThan(1e-6);
    },
  );

  test('a free body takes a balanced load, and refuses any other', async () => {
    for (const [length, depth] of [
      [1, 1],
      [9, 4],
      [60, 40],
      [300, 2],
    ]) {
      const { matrix, endLoad } = strip(length, depth, false);
      const balanced = multiply(matrix, randomVector(endLoad.length, seeded(4)));
      expect(relativeError(multiply(matrix, (await solveOne(matrix, balanced)).x), balanced)).toBeLessThan(1e-10);
      for (const precision of ['single', 'double']) {
        await expect(solveLinear(matrix, [balanced, endLoad], { precision })).rejects.toThrow(SingularMatrixError);
      }
    }
  });

  test('numbers that are not finite, and indefinite matrices, are refused', async () => {
    const pair = (offDiagonal) => assemble(2, 1, [[0, 1]], () => (i, j) => (i === j ? 1 : offDiagonal));
    for (const [offDiagonal, load] of [
      [NaN, 1],
      [0.5, NaN],
      [2, -1],
    ]) {
      await expect(solveOne(pair(offDiagonal), Float64Array.of(1, load))).rejects.toThrow(SingularMatrixError);
    }
  });
});
