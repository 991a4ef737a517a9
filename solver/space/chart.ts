import type { Vertex } from '../crack/vertices.ts';
import { CellMap } from '../mesh/cell-map.ts';
import type { Vec3 } from '../vector.ts';

/**
 * A cell's map, with the coordinates in which its pieces are straight simplices. That is space itself for a
 * polyhedron, so that a plane crack stays plane in a distorted cell, and the reference cell otherwise.
 */
export class Chart extends CellMap {
  private chosenFor = -1;
  private chosen = false;

  /**
   * An affine cell gives the same pieces either way, and its reference cell needs no search. The choice is made when
   * it is first needed: the routines get no place that has not come from `placeOf`.
   */
  private get inSpace(): boolean {
    if (this.chosenFor !== this.cell) {
      this.chosenFor = this.cell;
      this.chosen = !this.affine && this.isFlat();
      this.routines.chartInSpace(this.chosen);
    }
    return this.chosen;
  }

  /** Whether a function that is linear in space is linear in the chart. */
  get straight(): boolean {
    return this.affine || this.inSpace;
  }

  placeOf({ nodes, weights, x }: Vertex): Vec3 {
    if (this.inSpace) return x;
    const { cellNodes } = this.mesh;
    const start = this.mesh.cellStart[this.cell];
    if (nodes.length === 1) return this.type.reference[cellNodes.indexOf(nodes[0], start) - start];
    const xi: Vec3 = [0, 0, 0];
    for (let k = 0; k < nodes.length; k++) {
      const corner = this.type.reference[cellNodes.indexOf(nodes[k], start) - start];
      for (let axis = 0; axis < 3; axis++) xi[axis] += weights[k] * corner[axis];
    }
    return xi;
  }

  /** Hands the places of a simplex's vertices to the routines, from entry `first` of their input on. */
  passPlaces(vertices: Vertex[], first = 0): void {
    const { element } = this;
    for (let k = 0; k < vertices.length; k++) {
      element.setVector(element.at.input + 3 * (first + k), this.placeOf(vertices[k]));
    }
  }

  moveToPlace(place: Vec3): void {
    if (this.inSpace) this.moveToPoint(place);
    else this.moveTo(place);
  }

  /** The current point. */
  get place(): Vec3 {
    return this.inSpace ? this.x : this.xi;
  }
}
