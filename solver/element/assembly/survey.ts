// One pass over all the cells of a mesh, for the measure of each and a box around it.
import { Ints, List, Reals, create } from './buffers';
import { CellType, det, loadCell, moveTo, nodes } from './cell-map';
import { POINT } from './quadrature';

/** A type of cell, with the rules that measure it when it is affine, and when it is not. */
@unmanaged
export class Surveyed {
  kind: CellType;
  affineRule: Reals;
  rule: Reals;
  /** The share of a box's size by which it reaches past the nodes. */
  margin: f64;
}

export function createSurveyed(kind: CellType, affineRule: Reals, rule: Reals, margin: f64): Surveyed {
  const created = create<Surveyed>();
  created.kind = kind;
  created.affineRule = affineRule;
  created.rule = rule;
  created.margin = margin;
  return created;
}

function takeNodes(coordinates: Reals, cellNodes: Ints, surveyed: Surveyed, box: Reals): void {
  for (let k = 0; k < 3; k++) {
    let least = Infinity;
    let most = -Infinity;
    for (let a = 0; a < surveyed.kind.count; a++) {
      const value = coordinates[3 * cellNodes[a] + k];
      nodes[3 * a + k] = value;
      if (value < least) least = value;
      if (value > most) most = value;
    }
    box[k] = least - surveyed.margin * (most - least);
    box[3 + k] = most + surveyed.margin * (most - least);
  }
}

function measureCell(surveyed: Surveyed): f64 {
  const rule = loadCell(surveyed.kind) ? surveyed.affineRule : surveyed.rule;
  let sum = 0.0;
  for (let q = 0, point = rule.from(1); q < <i32>rule[0]; q++, point = point.from(POINT)) {
    moveTo(point[1], point[2], point[3]);
    sum += point[0] * det;
  }
  return sum;
}

/** The cells' nodes lie end to end. A box is the least coordinates, and then the greatest. */
export function survey(
  coordinates: Reals,
  cellNodes: Ints,
  cellTypes: List<u8>,
  cells: i32,
  byType: List<Surveyed>,
  measures: Reals,
  boxes: Reals,
): void {
  for (let cell = 0; cell < cells; cell++) {
    const surveyed = byType[cellTypes[cell]];
    takeNodes(coordinates, cellNodes, surveyed, boxes.from(6 * cell));
    measures[cell] = measureCell(surveyed);
    cellNodes = cellNodes.from(surveyed.kind.count);
  }
}
