import { Bytes, Ints, Reals } from './memory';

/**
 * A symmetric sparse matrix of square blocks, stored by rows of blocks; a block row is called a node. Only blocks on
 * and below the diagonal are kept: a row's columns rise and end with the diagonal block, which is stored whole.
 * Entry (i, j) of block k is `values[k * size * size + i * size + j]`. The host reads the first three fields.
 */
@unmanaged
export class Matrix {
  rowStart: Ints;
  columns: Ints;
  values: Reals;
  nodes: i32;
  /** The unknowns of a node. */
  size: i32;
  soft: Bytes;
}

/** The power of two s for which s² d lies in [1/2, 2). */
function scaleFor(d: f64): f64 {
  const exponent = <i64>(reinterpret<u64>(d) >> 52) - 1023;
  return reinterpret<f64>((1023 - ((exponent + 1) >> 1)) << 52);
}

function diagonalBlock(matrix: Matrix, node: i32): Reals {
  return matrix.values.from((matrix.rowStart[node + 1] - 1) * matrix.size * matrix.size);
}

/** Returns false if the node's row holds a number that is not finite. */
function scaleRow(matrix: Matrix, scales: Reals, node: i32): bool {
  const size = matrix.size;
  let sum = 0.0;
  for (let k = matrix.rowStart[node]; k < matrix.rowStart[node + 1]; k++) {
    const block = matrix.values.from(k * size * size);
    const columnScales = scales.from(matrix.columns[k] * size);
    for (let i = 0; i < size; i++) {
      const rowScale = scales[node * size + i];
      for (let j = 0; j < size; j++) {
        const value = block[i * size + j] * rowScale * columnScales[j];
        block[i * size + j] = value;
        sum += value;
      }
    }
  }
  return isFinite(sum);
}

/**
 * A ← S A S, with S = diag(scales) chosen to bring the diagonal near 1. Powers of two round nothing, so the result
 * is still the true matrix. An unknown with no stiffness gets the scale 0 and an identity row.
 * Returns false if an entry is not finite or the diagonal is negative.
 */
export function equilibrate(matrix: Matrix, scales: Reals, soft: Bytes): bool {
  matrix.soft = soft;
  const size = matrix.size;
  for (let node = 0; node < matrix.nodes; node++) {
    const block = diagonalBlock(matrix, node);
    for (let i = 0; i < size; i++) {
      const d = block[i * size + i];
      if (d < 0) return false;
      scales[node * size + i] = d >= f64.MIN_NORMAL_VALUE ? scaleFor(d) : 0;
    }
    if (!scaleRow(matrix, scales, node)) return false;
    for (let i = 0; i < size; i++) if (scales[node * size + i] == 0) block[i * size + i] = 1;
  }
  return true;
}

/** Adds the part of A x that comes from one block row, and from its mirror image above the diagonal. */
function multiplyRow(matrix: Matrix, node: i32, x: Reals, y: Reals): void {
  const size = matrix.size;
  const end = matrix.rowStart[node + 1];
  for (let i = 0; i < size; i++) {
    const own = x[node * size + i];
    let sum = 0.0;
    for (let k = matrix.rowStart[node]; k < end; k++) {
      const row = matrix.values.from((k * size + i) * size);
      for (let j = 0, first = matrix.columns[k] * size; j < size; j++) {
        sum += row[j] * x[first + j];
        if (k < end - 1) y[first + j] += row[j] * own;
      }
    }
    y[node * size + i] = sum;
  }
}

/** The same for blocks of three, written out: a factor in single precision needs some twenty products. */
// prettier-ignore
function multiplySolidRow(matrix: Matrix, node: i32, x: Reals, y: Reals): void {
  const x0 = x[3 * node], x1 = x[3 * node + 1], x2 = x[3 * node + 2];
  let y0 = 0.0, y1 = 0.0, y2 = 0.0;
  for (let k = matrix.rowStart[node], end = matrix.rowStart[node + 1]; k < end; k++) {
    const a = matrix.values.from(9 * k), u = x.from(3 * matrix.columns[k]), v = y.from(3 * matrix.columns[k]);
    y0 += a[0] * u[0] + a[1] * u[1] + a[2] * u[2];
    y1 += a[3] * u[0] + a[4] * u[1] + a[5] * u[2];
    y2 += a[6] * u[0] + a[7] * u[1] + a[8] * u[2];
    // What this adds for the diagonal block is overwritten below.
    const v0 = a[0] * x0 + a[3] * x1 + a[6] * x2, v1 = a[1] * x0 + a[4] * x1 + a[7] * x2;
    v[2] += a[2] * x0 + a[5] * x1 + a[8] * x2;
    v[0] += v0;
    v[1] += v1;
  }
  y[3 * node] = y0; y[3 * node + 1] = y1; y[3 * node + 2] = y2;
}

/** y = A x */
export function multiply(matrix: Matrix, x: Reals, y: Reals): void {
  for (let node = 0; node < matrix.nodes; node++) {
    if (matrix.size == 3) multiplySolidRow(matrix, node, x, y);
    else multiplyRow(matrix, node, x, y);
  }
}
