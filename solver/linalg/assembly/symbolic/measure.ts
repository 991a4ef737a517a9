// The sizes from which the host plans the work and the memory. `FrontTree` in ../../front-tree.ts reads them.
import { NONE, Reals, list } from '../memory';
import { Fronts } from './fronts';

/** The columns of the table, which has a row for each front. */
const FIRST = 0;
const PANEL_BYTES = 1;
const UPDATE_BYTES = 2;
const SUBTREE_WORK = 3;
const SUBTREE_PANEL_BYTES = 4;
const SUBTREE_STACK_BYTES = 5;
const WIDTH = 6;

/** Clearing and assembling an entry of a front takes about as long as so many operations of the product kernel. */
const ASSEMBLY_FLOPS = 20;

function workOf(fronts: Fronts, front: i32): f64 {
  const pivots = 4.0 * fronts.pivotStrips(front);
  const border = 4.0 * fronts.borderStrips(front);
  const rows = pivots + border;
  return pivots * ((pivots * pivots) / 3 + border * rows) + (ASSEMBLY_FLOPS * rows * rows) / 2;
}

export function frontCount(fronts: Fronts): i32 {
  return fronts.count;
}

/** Also settles the precision of the factor. */
export function measure(fronts: Fronts, isSingle: bool): Reals {
  fronts.isSingle = isSingle;
  const table = list<f64>(WIDTH * fronts.count);
  for (let front = 0; front < fronts.count; front++) {
    const row = table.from(WIDTH * front);
    row[FIRST] = front;
    row[PANEL_BYTES] = row[SUBTREE_PANEL_BYTES] = fronts.panelBytes(front);
    row[UPDATE_BYTES] = fronts.updateBytes(front);
    row[SUBTREE_WORK] = workOf(fronts, front);
    let waiting = 0.0;
    let peak = 0.0;
    for (let child = fronts.firstChild[front]; child != NONE; child = fronts.nextSibling[child]) {
      const below = table.from(WIDTH * child);
      row[FIRST] = min(row[FIRST], below[FIRST]);
      row[SUBTREE_WORK] += below[SUBTREE_WORK];
      row[SUBTREE_PANEL_BYTES] += below[SUBTREE_PANEL_BYTES];
      peak = max(peak, waiting + below[SUBTREE_STACK_BYTES]);
      waiting += below[UPDATE_BYTES];
    }
    row[SUBTREE_STACK_BYTES] = max(peak, waiting + row[UPDATE_BYTES]);
  }
  return table;
}
