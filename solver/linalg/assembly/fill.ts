// Makes a matrix's pattern, and adds to its values.
import { Matrix } from './matrix';
import { Ints, NONE, Reals, accumulate, create, filled, ints, list, release } from './memory';

/** Lists of varying length: list k is `items[start[k]]` up to `start[k + 1]`. */
@unmanaged
class Lists {
  start: Ints;
  items: Ints;
}

function listsOf(start: Ints, items: Ints): Lists {
  const lists = create<Lists>();
  lists.start = start;
  lists.items = items;
  return lists;
}

/** For each node, the lists that hold it. */
function transpose(lists: Lists, count: i32, nodes: i32): Lists {
  const total = lists.start[count];
  const holders = listsOf(filled(nodes + 1, 0), ints(total));
  for (let k = 0; k < total; k++) holders.start[lists.items[k] + 1] += 1;
  accumulate(holders.start, nodes);
  const next = ints(nodes).copy(holders.start, nodes);
  for (let owner = 0; owner < count; owner++) {
    for (let k = lists.start[owner]; k < lists.start[owner + 1]; k++) {
      const node = lists.items[k];
      holders.items[next[node]] = owner;
      next[node] += 1;
    }
  }
  return holders;
}

/** Writes the rising columns of a row, and returns their number. `seenIn` holds the last row of each column. */
function findRow(row: i32, coupled: Lists, holders: Lists, seenIn: Ints, columns: Ints): i32 {
  let count = 0;
  for (let h = holders.start[row]; h < holders.start[row + 1]; h++) {
    const owner = holders.items[h];
    for (let k = coupled.start[owner], end = coupled.start[owner + 1]; k < end; k++) {
      const column = coupled.items[k];
      if (column >= row || seenIn[column] == row) continue;
      seenIn[column] = row;
      let at = count++;
      for (; at > 0 && columns[at - 1] > column; at--) columns[at] = columns[at - 1];
      columns[at] = column;
    }
  }
  columns[count] = row;
  return count + 1;
}

/** A matrix of zeros, with a block for every two nodes that share a list. The lists lie from `scratch` on, and are freed. */
export function createMatrix(start: Ints, items: Ints, count: i32, nodes: i32, size: i32, scratch: usize): Matrix {
  const coupled = listsOf(start, items);
  const holders = transpose(coupled, count, nodes);
  const seenIn = filled(nodes, NONE);
  const rowStart = filled(nodes + 1, 0);
  // Each row is found in room for the longest there can be, and then keeps what it needs.
  const columns = ints(0);
  for (let row = 0; row < nodes; row++) {
    release(changetype<usize>(columns));
    ints(rowStart[row] + row + 1);
    rowStart[row + 1] = rowStart[row] + findRow(row, coupled, holders, seenIn, columns.from(rowStart[row]));
  }
  const blocks = rowStart[nodes];
  release(scratch);
  const keptStart = ints(nodes + 1).copy(rowStart, nodes + 1);
  const keptColumns = ints(blocks).copy(columns, blocks);
  const matrix = create<Matrix>();
  matrix.rowStart = keptStart;
  matrix.columns = keptColumns;
  matrix.values = list<f64>(blocks * size * size);
  matrix.nodes = nodes;
  matrix.size = size;
  memory.fill(changetype<usize>(matrix.values), 0, <usize>(blocks * size * size) * 8);
  return matrix;
}

function blockAt(matrix: Matrix, row: i32, column: i32): Reals {
  let low = matrix.rowStart[row];
  for (let high = matrix.rowStart[row + 1] - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (matrix.columns[middle] < column) low = middle + 1;
    else high = middle;
  }
  return matrix.values.from(low * matrix.size * matrix.size);
}

export function addEntry(matrix: Matrix, row: i32, column: i32, value: f64): void {
  const size = matrix.size;
  if (column / size <= row / size)
    blockAt(matrix, row / size, column / size)[(row % size) * size + (column % size)] += value;
}

/** Adds the lower triangle of a dense matrix over the unknowns of `count` nodes. */
export function addDense(matrix: Matrix, nodes: Ints, count: i32, dense: Reals, stride: i32): void {
  const size = matrix.size;
  for (let a = 0; a < count; a++) {
    for (let b = 0; b <= a; b++) {
      const block = blockAt(matrix, max(nodes[a], nodes[b]), min(nodes[a], nodes[b]));
      const source = dense.from(size * (a * stride + b));
      for (let i = 0; i < size; i++) {
        for (let j = 0; j < size; j++) {
          const isTurned = a == b ? i < j : nodes[a] < nodes[b];
          block[i * size + j] += source[select(j * stride + i, i * stride + j, isTurned)];
        }
      }
    }
  }
}
