import { Matrix } from '../matrix';
import { Ints, List } from '../memory';
import { stripsFor } from '../tiles';

/**
 * The assembly tree. A *front* is a dense symmetric matrix whose rows are its *pivots*, which it eliminates, then
 * its *border*. Its pivots' columns are its *panel*, a part of the factor; the rest is its *update*, which is added
 * to its parent. Pivots and border are each padded to whole strips.
 *
 * Fronts are in postorder, and the last one is an empty root above all pieces of the graph.
 * Nodes are given by their rank in the order of elimination; a *place* is the index of a row in a front.
 */
@unmanaged
export class Fronts {
  matrix: Matrix;
  count: i32;
  /** Whether the factor is of f32. */
  isSingle: bool;
  /** The matrix's node for each rank. */
  order: Ints;
  /** Front f eliminates the ranks from `pivotStart[f]` up to `pivotStart[f + 1]`. */
  pivotStart: Ints;
  parent: Ints;
  depth: Ints;
  firstChild: Ints;
  nextSibling: Ints;
  /** Its border's nodes are the rising ranks from `border[borderStart[f]]` up to `border[borderStart[f + 1]]`. */
  borderStart: Ints;
  border: Ints;
  /** For each unknown of each border, its place in the parent. */
  placeInParent: Ints;
  /** For each rank, the matrix's blocks in its column: their index (inverted if transposed) and their place. */
  entryStart: Ints;
  entryBlock: Ints;
  entryPlace: Ints;
  /** The address of each update, while it exists. */
  update: List<usize>;

  @inline
  pivotRows(front: i32): i32 {
    return (this.pivotStart[front + 1] - this.pivotStart[front]) * this.matrix.size;
  }

  @inline
  borderRows(front: i32): i32 {
    return (this.borderStart[front + 1] - this.borderStart[front]) * this.matrix.size;
  }

  @inline
  pivotStrips(front: i32): i32 {
    return stripsFor(this.pivotRows(front));
  }

  @inline
  borderStrips(front: i32): i32 {
    return stripsFor(this.borderRows(front));
  }

  @inline
  strips(front: i32): i32 {
    return this.pivotStrips(front) + this.borderStrips(front);
  }

  @inline
  tileBytes(): f64 {
    return this.isSingle ? 64 : 128;
  }

  /** Sizes are reals, since they are known before it is sure that they fit in an address. */
  panelBytes(front: i32): f64 {
    const strips = <f64>this.pivotStrips(front);
    return this.tileBytes() * strips * ((strips + 1) / 2 + this.borderStrips(front));
  }

  updateBytes(front: i32): f64 {
    const strips = <f64>this.borderStrips(front);
    return (this.tileBytes() * strips * (strips + 1)) / 2;
  }
}
