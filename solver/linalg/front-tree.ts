import type { Precision } from './cholesky.ts';
import type { Heap } from './heap.ts';
import type { Address } from './kernels.ts';

/** A front, with the subtree of which it is the root. ./assembly/symbolic/fronts.ts defines the terms. */
export interface Front {
  index: number;
  /** The subtree holds the fronts from this one up to `index`. */
  first: number;
  panelBytes: number;
  updateBytes: number;
  /** In floating-point operations, with an allowance for assembly. */
  subtreeWork: number;
  subtreePanelBytes: number;
  /** The most that the subtree's updates take at one time. */
  subtreeStackBytes: number;
}

const WIDTH = 6;

/** The assembly tree, as ./assembly/symbolic/measure.ts tabulates it. */
export class FrontTree {
  readonly root: Front;
  private readonly table: Float64Array;

  constructor(heap: Heap, fronts: Address, precision: Precision) {
    const count = heap.kernels.frontCount(fronts);
    const scratch = heap.used;
    this.table = heap.reals(heap.kernels.measure(fronts, precision === 'single'), WIDTH * count).slice();
    heap.kernels.release(scratch);
    this.root = this.front(count - 1);
  }

  children(parent: Front): Front[] {
    const children: Front[] = [];
    for (let index = parent.index - 1; index >= parent.first; index = children[children.length - 1].first - 1) {
      children.push(this.front(index));
    }
    return children.reverse();
  }

  private front(index: number): Front {
    const [first, panelBytes, updateBytes, subtreeWork, subtreePanelBytes, subtreeStackBytes] = this.table.subarray(
      WIDTH * index,
      WIDTH * (index + 1),
    );
    return { index, first, panelBytes, updateBytes, subtreeWork, subtreePanelBytes, subtreeStackBytes };
  }
}
