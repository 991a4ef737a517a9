// Small finite-element-like matrices, built without the rest of the solver.
import { Matrix } from '../../solver/linalg/matrix.ts';
import * as solver from '../../solver/linalg/solver.ts';

export function seeded(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** Sums cells, each a list of nodes; `stiffness(cell)` is the dense matrix of its unknowns, as a function of i and j. */
export function assemble(nodes, size, cells, stiffness) {
  const rows = Array.from({ length: nodes }, (_, node) => new Set([node]));
  for (const cell of cells) for (const a of cell) for (const b of cell) if (b < a) rows[a].add(b);
  const columns = Int32Array.from(rows.flatMap((row) => [...row].sort((a, b) => a - b)));
  const rowStart = new Int32Array(nodes + 1);
  rows.forEach((row, node) => (rowStart[node + 1] = rowStart[node] + row.size));
  const values = new Float64Array(columns.length * size * size);
  for (const cell of cells) {
    const entry = stiffness(cell);
    cell.forEach((row, a) =>
      cell.forEach((column, b) => {
        if (column > row) return;
        const block = columns.indexOf(column, rowStart[row]) * size * size;
        for (let i = 0; i < size; i++) {
          for (let j = 0; j < size; j++) values[block + i * size + j] += entry(a * size + i, b * size + j);
        }
      }),
    );
  }
  return { size, rowStart, columns, values };
}

/** Calls `visit(row, column, index in values)` for every stored entry. */
export function forEachEntry({ size, rowStart, columns }, visit) {
  for (let node = 0; node + 1 < rowStart.length; node++) {
    for (let k = rowStart[node]; k < rowStart[node + 1]; k++) {
      for (let i = 0; i < size; i++) {
        for (let j = 0; j < size; j++) visit(node * size + i, columns[k] * size + j, (k * size + i) * size + j);
      }
    }
  }
}

/** A copy in the solver's own memory. */
export function stored({ size, rowStart, columns, values }, Type = Matrix) {
  const nodes = rowStart.length - 1;
  const pairs = Int32Array.from({ length: 2 * columns.length });
  for (let node = 0; node < nodes; node++) {
    for (let k = rowStart[node]; k < rowStart[node + 1]; k++) pairs.set([node, columns[k]], 2 * k);
  }
  const start = Int32Array.from({ length: columns.length + 1 }, (_, k) => 2 * k);
  const matrix = new Type({ start, items: pairs }, nodes, size);
  matrix.arrays().values.set(values);
  return matrix;
}

export const solveLinear = (matrix, rhs, options?) => solver.solveLinear(stored(matrix), rhs, options);

/** One right-hand side, in double precision unless the options say otherwise. */
export async function solveOne(matrix, load, options = {}) {
  const { solutions, stats } = await solveLinear(matrix, [load], { precision: 'double', ...options });
  return { x: solutions[0], stats };
}

export function multiply(matrix, x) {
  const y = new Float64Array(x.length);
  forEachEntry(matrix, (row, column, at) => {
    if (column > row) return;
    y[row] += matrix.values[at] * x[column];
    if (column < row) y[column] += matrix.values[at] * x[row];
  });
  return y;
}

/** The cells and node positions of a grid of nx × ny × nz cells; nz = 0 gives quadrangles. */
export function grid(nx, ny, nz) {
  const node = (i, j, k) => i + (nx + 1) * (j + (ny + 1) * k);
  const nodes = node(nx, ny, nz) + 1;
  const positions = new Float64Array(3 * nodes);
  const cells = [];
  for (let k = 0; k <= nz; k++) {
    for (let j = 0; j <= ny; j++) {
      for (let i = 0; i <= nx; i++) {
        positions.set([i, j, k], 3 * node(i, j, k));
        if (i === nx || j === ny || (nz > 0 && k === nz)) continue;
        const face = (c) => [node(i, j, c), node(i + 1, j, c), node(i + 1, j + 1, c), node(i, j + 1, c)];
        cells.push(nz > 0 ? [...face(k), ...face(k + 1)] : face(k));
      }
    }
  }
  return { nodes, positions, cells };
}

/** A positive definite matrix on these cells: each adds v vᵀ + I / 10, for a random v. */
export function randomMatrix({ nodes, cells }, size, random) {
  return assemble(nodes, size, cells, (cell) => {
    const v = Array.from({ length: cell.length * size }, () => random() - 0.5);
    return (i, j) => v[i] * v[j] + (i === j ? 0.1 : 0);
  });
}

export const randomVector = (length, random) => Float64Array.from({ length }, () => random() - 0.5);

export function relativeError(actual, expected) {
  const largest = (vector) => vector.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return largest(actual.map((value, i) => value - expected[i])) / largest(expected);
}
