/** Turns mirrored cells the right way out, and refuses those that are flat or fold over. */
import { InputError } from '../../../errors.ts';
import { describeCount } from '../../../limits.ts';
import { CellMap } from '../../../mesh/cell-map.ts';
import { CELL_TYPES, type CellType } from '../../../mesh/cell-types.ts';
import { cellCount, nodesOf, typeOf, type Cells } from '../../../mesh/mesh.ts';
import { centroid, describePoint, lerp, vectorAt, type Vec3 } from '../../../vector.ts';
import type { Body } from './cells.ts';

/** A cell is flat when its Jacobian is below this share of its size to the power of the dimension. */
const FLAT = 1e-13;
/** Below this share of the central Jacobian it counts as negative; in a rounded quarter-point cell it stays above. */
const DIP = -0.01;
/** The inside of a cell is looked at this far from its centre towards each node, about where Gauss points lie. */
const INSIDE = 0.75;

function insidePoints({ reference, corners }: CellType): Vec3[] {
  const centre = centroid(reference.slice(0, corners));
  return reference.map((node) => lerp(centre, node, INSIDE));
}

/** Every reference cell is its own mirror image in the plane ξ = η. */
function mirrorOf({ reference }: CellType): number[] {
  return reference.map(([x, y, z]) => reference.findIndex((node) => node[0] === y && node[1] === x && node[2] === z));
}

/** How far a cell's nodes are from its first, along any axis. */
function sizeOf({ coordinates, cellStart, cellNodes }: Cells, cell: number): number {
  const origin = 3 * cellNodes[cellStart[cell]];
  let size = 0;
  for (let k = cellStart[cell]; k < cellStart[cell + 1]; k++) {
    for (let axis = 0; axis < 3; axis++) {
      size = Math.max(size, Math.abs(coordinates[3 * cellNodes[k] + axis] - coordinates[origin + axis]));
    }
  }
  return size;
}

export function refuseCell({ mesh, describeCell }: Body, cell: number, fault: string): never {
  const near = describePoint(vectorAt(mesh.coordinates, nodesOf(mesh, cell)[0]), mesh.dim);
  throw new InputError(`${describeCell(cell)}, a ${typeOf(mesh, cell).name} near ${near}, ${fault}. Mesh it again.`);
}

function changesSign(map: CellMap, points: Vec3[], central: number): boolean {
  return points.some((xi) => (map.moveTo(xi), map.det / central < DIP));
}

function mirror({ cellStart, cellNodes }: Cells, cell: number, twins: number[]): void {
  const start = cellStart[cell];
  twins.forEach((twin, k) => {
    if (twin <= k) return;
    const node = cellNodes[start + k];
    cellNodes[start + k] = cellNodes[start + twin];
    cellNodes[start + twin] = node;
  });
}

/** Gives a warning for cells whose Jacobian is negative only at their very edge, which meshers often leave. */
export function orientCells(body: Body): string[] {
  const { mesh } = body;
  const [insides, mirrors] = [CELL_TYPES.map(insidePoints), CELL_TYPES.map(mirrorOf)];
  const map = new CellMap(mesh);
  const distorted: number[] = [];
  for (let cell = 0; cell < cellCount(mesh); cell++) {
    const { type, affine } = map.load(cell);
    map.moveToCentre();
    const central = map.det;
    if (!(Math.abs(central) > FLAT * sizeOf(mesh, cell) ** mesh.dim)) {
      refuseCell(body, cell, `is degenerate: it has no ${mesh.dim === 2 ? 'area' : 'volume'}, or folds over itself`);
    }
    if (!affine && changesSign(map, type.reference, central)) {
      if (changesSign(map, insides[type.id], central))
        refuseCell(body, cell, 'folds over itself: its Jacobian changes sign');
      distorted.push(cell);
    }
    if (central < 0) mirror(mesh, cell, mirrors[type.id]);
  }
  if (!distorted.length) return [];
  const others = distorted.length > 1 ? ` and ${describeCount(distorted.length - 1)} more` : '';
  return [
    `The mesh is badly distorted at ${body.describeCell(distorted[0])}${others}: the Jacobian is negative at a node. Results near there are unreliable.`,
  ];
}
