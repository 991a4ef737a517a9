import { JET } from '../../solver/element/records.ts';
import { CellMap } from '../../solver/mesh/cell-map.ts';

/** A mesh of one cell, whose nodes are those of the reference cell moved by `place`. */
export function oneCell(type, place = (xi) => xi) {
  return {
    dim: type.dim,
    coordinates: Float64Array.from(type.reference.flatMap(place)),
    cellTypes: Uint8Array.of(type.id),
    cellStart: Int32Array.of(0, type.reference.length),
    cellNodes: Int32Array.from(type.reference.keys()),
    groups: new Map(),
  };
}

const maps = new Map();

/** The shape functions in the reference cell, and three derivatives of each. */
export function shapesAt(type, xi) {
  if (!maps.has(type)) maps.set(type, new CellMap(oneCell(type)).load(0));
  const map = maps.get(type);
  map.moveTo(xi);
  return {
    values: type.reference.map((_, node) => map.value(node)),
    slopes: type.reference.flatMap((_, node) => map.element.vector(map.element.at.shapes + JET * node + 1)),
  };
}
