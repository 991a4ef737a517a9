import { addressOf, Element, indexOf } from '../element/element.ts';
import { JET } from '../element/records.ts';
import type { Address, Routines } from '../element/routines.ts';
import { cross, distance, dot, norm, subtract, type Vec3 } from '../vector.ts';
import { CELL_TYPES, shapeTablesOf, type CellType } from './cell-types.ts';
import type { Cells } from './mesh.ts';

/** Describes a type of cell to an element's routines. */
export function storeType(element: Element, type: CellType): Address {
  const [all, linear] = shapeTablesOf(type).map((table) => element.store(table));
  const reference = element.store(Float64Array.from(type.reference.flat()));
  return element.routines.createType(type.dim, type.reference.length, type.corners, reference, all, linear);
}

/** The map from the reference cell to one cell of a mesh, at one point. */
export class CellMap {
  readonly mesh: Cells;
  readonly element: Element;
  readonly routines: Routines;
  type: CellType = CELL_TYPES[0];
  cell = -1;
  /** The number of nodes of the cell. */
  count = 0;
  affine = false;
  /** By cell type, where the routines keep it. */
  private readonly types: Address[] = CELL_TYPES.map(() => 0);

  constructor(mesh: Cells, element = new Element()) {
    this.mesh = mesh;
    this.element = element;
    this.routines = element.routines;
  }

  load(cell: number): this {
    if (cell === this.cell) return this;
    const { cellStart, cellNodes, coordinates, cellTypes } = this.mesh;
    this.cell = cell;
    this.type = CELL_TYPES[cellTypes[cell]];
    this.count = cellStart[cell + 1] - cellStart[cell];
    const type = (this.types[this.type.id] ||= storeType(this.element, this.type));
    const { reals, at } = this.element;
    for (let k = cellStart[cell], to = at.nodes; k < cellStart[cell + 1]; k++) {
      const from = 3 * cellNodes[k];
      reals[to++] = coordinates[from];
      reals[to++] = coordinates[from + 1];
      reals[to++] = coordinates[from + 2];
    }
    this.affine = this.routines.loadCell(type) === 1;
    return this;
  }

  node(local: number): Vec3 {
    return this.element.vector(this.element.at.nodes + 3 * local);
  }

  /** Whether the cell is a polyhedron: straight edges and plane faces. */
  isFlat(): boolean {
    if (this.affine) return true;
    const { type } = this;
    const at = (local: number) => this.node(local);
    // Files round their coordinates, so this test is looser than the one for an affine cell.
    const tolerance = 1e-5 * distance(at(0), at(2));
    const straight = ([a, b]: number[], k: number) => {
      const edge = subtract(at(b), at(a));
      return norm(cross(edge, subtract(at(type.corners + k), at(a)))) <= tolerance * norm(edge);
    };
    const plane = (face: number[]) => {
      if (face.length < 4) return true;
      const [p, q, r] = face.slice(1).map((corner) => subtract(at(corner), at(face[0])));
      return Math.abs(dot(cross(p, r), q)) <= tolerance * norm(cross(p, r));
    };
    return (type.degree === 1 || type.edges.every(straight)) && type.faces.every(plane);
  }

  moveTo(xi: Vec3): void {
    this.routines.moveTo(xi[0], xi[1], xi[2]);
  }

  moveToCentre(): void {
    this.routines.moveToCentre();
  }

  /** Moves to the reference point that maps to `point`; false when none is found. */
  moveToPoint(point: Vec3): boolean {
    return this.routines.moveToPoint(point[0], point[1], point[2]) === 1;
  }

  /** The current point in the reference cell. */
  get xi(): Vec3 {
    return this.element.vector(this.element.at.xi);
  }

  /** The current point in space. */
  get x(): Vec3 {
    return this.element.vector(this.element.at.x);
  }

  /** det(∂x/∂ξ) */
  get det(): number {
    return this.routines.det.value;
  }

  /** A node's shape function at the current point. */
  value(local: number): number {
    return this.element.reals[this.element.at.shapes + JET * local];
  }

  /** The same for the corners' linear functions. */
  cornerValues(): number[] {
    const first = indexOf(this.routines.cornerShapes());
    const values: number[] = [];
    for (let corner = 0; corner < this.type.corners; corner++) values.push(this.element.reals[first + JET * corner]);
    return values;
  }

  /** Turns a gradient in the reference cell into one in space. */
  toSpace(gradient: Vec3): Vec3 {
    const { element } = this;
    element.setVector(element.at.input + 1, gradient);
    this.routines.toSpace(addressOf(element.at.input), 1);
    return element.vector(element.at.input + 1);
  }

  /** How far the current point lies outside the reference cell; negative inside. */
  outside(): number {
    const [x, y, z] = this.xi;
    const below = Math.max(-x, -y, this.type.dim === 3 ? -z : -1);
    switch (this.type.family) {
      case 'triangle':
      case 'tetrahedron':
        return Math.max(below, x + y + z - 1);
      case 'prism':
        return Math.max(below, x + y - 1, z - 1);
      case 'pyramid':
        return Math.max(below, x + z - 1, y + z - 1);
      default:
        return Math.max(below, x - 1, y - 1, z - 1);
    }
  }
}
