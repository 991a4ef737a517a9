// Adds the matrix's entries and the children's updates to a range of a front's rows.
import { Ints, NONE } from '../memory';
import { Fronts } from '../symbolic/fronts';
import { column, tile, addTo, isSingle, triangleBytes } from '../tiles';

/** Added to the scaled diagonal of soft rows: well above the rounding noise of a linearly dependent row. */
function softShift<T extends number>(): T {
  return <T>(isSingle<T>() ? 2e-6 : 1e-12);
}

/** The address of a strip of a panel: a triangle of `pivotStrips` strips, on top of a rectangle. */
export function panelStrip<T extends number>(panel: usize, pivotStrips: i32, strip: i32): usize {
  const inTriangle = min(strip, pivotStrips);
  return panel + triangleBytes<T>(inTriangle) + <usize>((strip - inTriangle) * pivotStrips) * tile<T>();
}

function panelRow<T extends number>(panel: usize, pivotStrips: i32, row: i32): usize {
  return panelStrip<T>(panel, pivotStrips, row >> 2) + <usize>(row & 3) * sizeof<T>();
}

function addMatrixColumn<T extends number>(
  fronts: Fronts,
  rank: i32,
  left: i32,
  panel: usize,
  strips: i32,
  from: i32,
  to: i32,
): void {
  const matrix = fronts.matrix;
  const size = matrix.size;
  for (let k = fronts.entryStart[rank], end = fronts.entryStart[rank + 1]; k < end; k++) {
    const place = fronts.entryPlace[k];
    const index = fronts.entryBlock[k];
    const transposed = index < 0;
    const block = matrix.values.from(select(~index, index, transposed) * size * size);
    const rowStep = select(1, size, transposed);
    const columnStep = select(size, 1, transposed);
    for (let i = max(0, from - place), last = min(size, to - place); i < last; i++) {
      const target = panelRow<T>(panel, strips, place + i) + <usize>left * column<T>();
      const width = select(i + 1, size, place == left);
      for (let j = 0; j < width; j++) store<T>(target + <usize>j * column<T>(), <T>block[i * rowStep + j * columnStep]);
      if (place == left && matrix.soft[fronts.order[rank]]) addTo<T>(target + <usize>i * column<T>(), softShift<T>());
    }
  }
}

/** The number of the rising `places` that are below `place`. */
function countBelow(places: Ints, count: i32, place: i32): i32 {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >> 1;
    if (places[middle] < place) low = middle + 1;
    else high = middle;
  }
  return low;
}

function scatterRow<T extends number>(target: usize, source: usize, places: Ints, from: i32, to: i32): void {
  for (let j = from; j < to; j++)
    addTo<T>(target + <usize>places[j] * column<T>(), load<T>(source + <usize>j * column<T>()));
}

function scatterStrip<T extends number>(
  t0: usize,
  t1: usize,
  t2: usize,
  t3: usize,
  source: usize,
  places: Ints,
  from: i32,
  to: i32,
): void {
  source += <usize>from * column<T>();
  for (let j = from; j < to; j++, source += column<T>()) {
    const at = <usize>places[j] * column<T>();
    addTo<T>(t0 + at, load<T>(source, 0));
    addTo<T>(t1 + at, load<T>(source, sizeof<T>()));
    addTo<T>(t2 + at, load<T>(source, 2 * sizeof<T>()));
    addTo<T>(t3 + at, load<T>(source, 3 * sizeof<T>()));
  }
}

/** The address at which column 0 of the front would lie in this row of the panel, or of the update. */
function targetRow<T extends number>(target: usize, pivotStrips: i32, toPanel: bool, row: i32): usize {
  if (toPanel) return panelRow<T>(target, pivotStrips, row);
  return (
    target +
    triangleBytes<T>((row >> 2) - pivotStrips) +
    <usize>(row & 3) * sizeof<T>() -
    <usize>pivotStrips * tile<T>()
  );
}

/** Adds the part of a child's update that falls in the rows `from` to `to` of its parent's panel, or update. */
function addChild<T extends number>(
  fronts: Fronts,
  child: i32,
  target: usize,
  strips: i32,
  toPanel: bool,
  from: i32,
  to: i32,
): void {
  const places = fronts.placeInParent.from(fronts.borderStart[child] * fronts.matrix.size);
  const rows = fronts.borderRows(child);
  const pivots = countBelow(places, rows, 4 * strips);
  const left = toPanel ? 0 : pivots;
  const right = toPanel ? pivots : rows;
  const end = countBelow(places, rows, to);
  for (let i = max(left, countBelow(places, rows, from)); i < end;) {
    const source = fronts.update[child] + triangleBytes<T>(i >> 2) + <usize>(i & 3) * sizeof<T>();
    const t0 = targetRow<T>(target, strips, toPanel, places[i]);
    if ((i & 3) != 0 || i + 4 > end) {
      scatterRow<T>(t0, source, places, left, min(right, ++i));
      continue;
    }
    const t1 = targetRow<T>(target, strips, toPanel, places[i + 1]);
    const t2 = targetRow<T>(target, strips, toPanel, places[i + 2]);
    const t3 = targetRow<T>(target, strips, toPanel, places[i + 3]);
    scatterStrip<T>(t0, t1, t2, t3, source, places, left, min(right, i + 1));
    scatterRow<T>(t1, source + sizeof<T>(), places, i + 1, min(right, i + 2));
    scatterRow<T>(t2, source + 2 * sizeof<T>(), places, i + 1, min(right, i + 3));
    scatterRow<T>(t3, source + 3 * sizeof<T>(), places, i + 1, min(right, i + 4));
    i += 4;
  }
}

/** Builds the strips `from` to `to` of the panel. */
export function assemblePanel<T extends number>(fronts: Fronts, front: i32, panel: usize, from: i32, to: i32): void {
  const strips = fronts.pivotStrips(front);
  const start = panelStrip<T>(panel, strips, from);
  memory.fill(start, 0, panelStrip<T>(panel, strips, to) - start);
  const first = fronts.pivotStart[front];
  for (let rank = first; rank < fronts.pivotStart[front + 1]; rank++) {
    const left = (rank - first) * fronts.matrix.size;
    if (left < 4 * to) addMatrixColumn<T>(fronts, rank, left, panel, strips, 4 * from, 4 * to);
  }
  for (let padding = max(fronts.pivotRows(front), 4 * from); padding < 4 * min(strips, to); padding++) {
    store<T>(panelRow<T>(panel, strips, padding) + <usize>padding * column<T>(), 1);
  }
  for (let child = fronts.firstChild[front]; child != NONE; child = fronts.nextSibling[child]) {
    addChild<T>(fronts, child, panel, strips, true, 4 * from, 4 * to);
  }
}

/** Adds the children to the part of the update in the front's strips `from` to `to`. */
export function assembleUpdate<T extends number>(fronts: Fronts, front: i32, from: i32, to: i32): void {
  for (let child = fronts.firstChild[front]; child != NONE; child = fronts.nextSibling[child]) {
    addChild<T>(fronts, child, fronts.update[front], fronts.pivotStrips(front), false, 4 * from, 4 * to);
  }
}
