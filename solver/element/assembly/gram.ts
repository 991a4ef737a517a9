// Forms C = BᵀB from the rows of B, which come a few at a time.
import { Reals, reals } from './buffers';
import { plus } from './jets';

/** Rows are gathered up to this many entries, which stay in the L1 cache while they are multiplied. */
const BATCH_ENTRIES = 4096;
const LEAST_BATCH_ROWS = 48;

/** The distance between rows, in B and in C: the number of columns, rounded up to a multiple of 4. */
export let stride = 0;
let widest = 0;
let product = reals(0);
let batch = reals(0);
let batchRows = 0;
let rowCount = 0;

/** Adds to a 4×4 block of C the products of four columns of B, at `left`, with four others, at `right`. */
function addBlock(c: usize, left: usize, right: usize, rowBytes: usize, rows: i32): void {
  let front0 = v128.load(c, 0);
  let back0 = v128.load(c, 16);
  let front1 = v128.load(c + rowBytes, 0);
  let back1 = v128.load(c + rowBytes, 16);
  let front2 = v128.load(c + 2 * rowBytes, 0);
  let back2 = v128.load(c + 2 * rowBytes, 16);
  let front3 = v128.load(c + 3 * rowBytes, 0);
  let back3 = v128.load(c + 3 * rowBytes, 16);
  for (const end = left + <usize>rows * rowBytes; left != end; left += rowBytes, right += rowBytes) {
    const front = v128.load(right, 0);
    const back = v128.load(right, 16);
    const b0 = v128.load64_splat(left, 0);
    front0 = plus(front0, front, b0);
    back0 = plus(back0, back, b0);
    const b1 = v128.load64_splat(left, 8);
    front1 = plus(front1, front, b1);
    back1 = plus(back1, back, b1);
    const b2 = v128.load64_splat(left, 16);
    front2 = plus(front2, front, b2);
    back2 = plus(back2, back, b2);
    const b3 = v128.load64_splat(left, 24);
    front3 = plus(front3, front, b3);
    back3 = plus(back3, back, b3);
  }
  v128.store(c, front0, 0);
  v128.store(c, back0, 16);
  v128.store(c + rowBytes, front1, 0);
  v128.store(c + rowBytes, back1, 16);
  v128.store(c + 2 * rowBytes, front2, 0);
  v128.store(c + 2 * rowBytes, back2, 16);
  v128.store(c + 3 * rowBytes, front3, 0);
  v128.store(c + 3 * rowBytes, back3, 16);
}

function flush(): void {
  const c = changetype<usize>(product);
  const b = changetype<usize>(batch);
  const rowBytes = <usize>stride * 8;
  for (let i: usize = 0; i < rowBytes; i += 32) {
    for (let j: usize = 0; j <= i; j += 32) addBlock(c + i * stride + j, b + i, b + j, rowBytes, rowCount);
  }
  rowCount = 0;
}

/** Returns the stride. */
export function beginGram(columns: i32): i32 {
  stride = (columns + 3) & ~3;
  batchRows = max(LEAST_BATCH_ROWS, BATCH_ENTRIES / stride);
  rowCount = 0;
  if (stride > widest) {
    widest = 2 * stride;
    product = reals(widest * widest);
    batch = reals(max(BATCH_ENTRIES, LEAST_BATCH_ROWS * widest));
  }
  memory.fill(changetype<usize>(product), 0, <usize>(8 * stride * stride));
  return stride;
}

/** Returns `count` new rows, at most LEAST_BATCH_ROWS. Fill each, zeros too, before the next call. */
export function addRows(count: i32): Reals {
  if (rowCount + count > batchRows) flush();
  rowCount += count;
  return batch.from((rowCount - count) * stride);
}

/** Returns C, which holds until the next `beginGram`. Only its lower triangle is valid. */
export function finishGram(): Reals {
  flush();
  return product;
}
