/** Finds the cells that hold a point, with a tree of boxes that is split only where it is searched. */
import { counting } from '../lists.ts';
import type { Vec3 } from '../vector.ts';
import { CellMap } from './cell-map.ts';
import { cellCount, type Cells } from './mesh.ts';
import { surveyOf } from './survey.ts';

interface Branch {
  from: number;
  to: number;
  box: Float64Array;
  searches: number;
  halves: [Branch, Branch] | undefined;
}

export interface Hit {
  cell: number;
  xi: Vec3;
}

const LEAF_CELLS = 12;
/** Splitting a branch costs about as much as so many searches through all its cells. */
const SEARCHES_PER_SPLIT = 8;
/** A point this far outside a reference cell is still on its boundary. */
const ON_BOUNDARY = 1e-9;

const EVERYWHERE = new Float64Array(6).fill(-Infinity, 0, 3).fill(Infinity, 3);

const holds = (box: Float64Array, at: number, p: Vec3) =>
  p[0] >= box[at] &&
  p[1] >= box[at + 1] &&
  p[2] >= box[at + 2] &&
  p[0] <= box[at + 3] &&
  p[1] <= box[at + 4] &&
  p[2] <= box[at + 5];

class Locator {
  private readonly map: CellMap;
  private readonly boxes: Float64Array;
  private readonly order: Int32Array;
  private readonly root: Branch;

  constructor(mesh: Cells) {
    this.map = new CellMap(mesh);
    this.boxes = surveyOf(mesh).boxes;
    this.order = counting(cellCount(mesh));
    // A few searches never split the root, and so never need its box.
    this.root = { from: 0, to: this.order.length, box: EVERYWHERE, searches: 0, halves: undefined };
  }

  private branch(from: number, to: number): Branch {
    const { boxes, order } = this;
    const box = new Float64Array(6).fill(Infinity, 0, 3).fill(-Infinity, 3);
    for (let at = from; at < to; at++) {
      for (let k = 0; k < 3; k++) {
        box[k] = Math.min(box[k], boxes[6 * order[at] + k]);
        box[3 + k] = Math.max(box[3 + k], boxes[6 * order[at] + 3 + k]);
      }
    }
    return { from, to, box, searches: 0, halves: undefined };
  }

  /** Splits at the mean of the cells' centres along the longest side, which follows a graded mesh well. */
  private split({ from, to, box: known }: Branch): [Branch, Branch] {
    const { boxes, order } = this;
    const box = known === EVERYWHERE ? this.branch(from, to).box : known;
    const sides = [0, 1, 2].map((k) => box[3 + k] - box[k]);
    const axis = sides.indexOf(Math.max(...sides));
    const centre = (at: number) => boxes[6 * order[at] + axis] + boxes[6 * order[at] + 3 + axis];
    let mean = 0;
    for (let at = from; at < to; at++) mean += centre(at) / (to - from);
    let middle = from;
    for (let at = from; at < to; at++) {
      if (centre(at) >= mean) continue;
      const cell = order[at];
      order[at] = order[middle];
      order[middle++] = cell;
    }
    if (middle === from || middle === to) middle = (from + to) >> 1;
    return [this.branch(from, middle), this.branch(middle, to)];
  }

  find(point: Vec3, slack: number): Hit[] {
    const hits: (Hit & { outside: number })[] = [];
    const waiting = [this.root];
    for (let branch = waiting.pop(); branch; branch = waiting.pop()) {
      if (!holds(branch.box, 0, point)) continue;
      if (branch.to - branch.from > LEAF_CELLS && ++branch.searches > SEARCHES_PER_SPLIT) {
        waiting.push(...(branch.halves ??= this.split(branch)));
        continue;
      }
      for (let at = branch.from; at < branch.to; at++) {
        const cell = this.order[at];
        if (!holds(this.boxes, 6 * cell, point) || !this.map.load(cell).moveToPoint(point)) continue;
        hits.push({ cell, xi: this.map.xi, outside: this.map.outside() });
      }
    }
    const best = Math.min(slack, ...hits.map((hit) => hit.outside));
    return hits.filter((hit) => hit.outside <= Math.max(best, 0) + ON_BOUNDARY).sort((a, b) => a.cell - b.cell);
  }
}

const locators = new WeakMap<Cells, Locator>();

/**
 * All the cells that hold the point: several when it lies on a face. When none does, the nearest one,
 * provided that the point is within `slack` of it, as a share of the cell.
 */
export function locate(mesh: Cells, point: Vec3, slack = 0): Hit[] {
  if (!locators.has(mesh)) locators.set(mesh, new Locator(mesh));
  return locators.get(mesh)!.find(point, slack);
}
