import { borrowHeap, type Heap } from './heap.ts';
import type { Address } from './kernels.ts';

/** A symmetric matrix over the unknowns of a few nodes. Its lower triangle is valid; rows are `stride` apart. */
export interface DenseMatrix {
  values: Float64Array;
  stride: number;
}

/**
 * A symmetric sparse matrix of square blocks, one row of blocks for each node. It is assembled in the kernels' memory,
 * where `solveLinear` takes it over.
 */
export class Matrix {
  readonly heap: Heap = borrowHeap();
  readonly address: Address;
  readonly nodes: number;
  /** The unknowns of a node: 1, 2 or 3. */
  readonly size: number;
  /** Room for what `add` is given. The same dense matrix is not copied twice in a row. */
  private room = { nodes: 0, nodesAt: 0, valuesAt: 0 };
  private nodeList: Int32Array = new Int32Array(0);
  private last: DenseMatrix | undefined;

  /** Zeros, with a block for every two nodes that share a list. List k is `items[start[k]]` up to `start[k + 1]`. */
  constructor({ start, items }: { start: Int32Array; items: Int32Array }, nodes: number, size: number) {
    const { heap } = this;
    const scratch = heap.used;
    this.nodes = nodes;
    this.size = size;
    this.address = heap.kernels.createMatrix(
      heap.store(start),
      heap.store(items),
      start.length - 1,
      nodes,
      size,
      scratch,
    );
  }

  /** The nodes must be in one of the lists. `dense` must not change while it is being added again and again. */
  add(nodes: number[], dense: DenseMatrix): void {
    if (nodes.length > this.room.nodes) this.makeRoom(2 * nodes.length);
    const { heap, nodeList, room } = this;
    if (dense !== this.last) {
      const count = dense.stride * this.size * nodes.length;
      heap.reals(room.valuesAt, count).set(dense.values.subarray(0, count));
      this.last = dense;
    }
    for (let k = 0; k < nodes.length; k++) nodeList[k] = nodes[k];
    heap.kernels.addDense(this.address, room.nodesAt, nodes.length, room.valuesAt, dense.stride);
  }

  /** Entries in blocks above the diagonal are left out. */
  addEntry(row: number, column: number, value: number): void {
    this.heap.kernels.addEntry(this.address, row, column, value);
  }

  private makeRoom(nodes: number): void {
    const { heap } = this;
    this.room = { nodes, nodesAt: heap.allocate(4 * nodes), valuesAt: heap.allocate(8 * (this.size * nodes + 4) ** 2) };
    this.nodeList = heap.integers(this.room.nodesAt, nodes);
    this.last = undefined;
  }

  /** Views of the arrays that ./assembly/matrix.ts describes. They hold until the heap is next used. */
  arrays(): { size: number; rowStart: Int32Array; columns: Int32Array; values: Float64Array } {
    const { heap, nodes, size } = this;
    const [rowsAt, columnsAt, valuesAt] = heap.integers(this.address, 3);
    const rowStart = heap.integers(rowsAt, nodes + 1);
    const blocks = rowStart[nodes];
    return {
      size,
      rowStart,
      columns: heap.integers(columnsAt, blocks),
      values: heap.reals(valuesAt, blocks * size * size),
    };
  }
}
