/** The measure of every cell of a mesh, and a box around it, which ../element/assembly/survey.ts finds. */
import { addressOf, Element } from '../element/element.ts';
import { storeType } from './cell-map.ts';
import { CELL_TYPES } from './cell-types.ts';
import { cellRule } from './gauss.ts';
import { cellCount, type Cells } from './mesh.ts';
import { StoredRules } from './rules.ts';

export interface Survey {
  /** Areas or volumes. */
  measures: Float64Array;
  /** Six numbers per cell: its least coordinates, and its greatest, with a margin. */
  boxes: Float64Array;
}

/** By degree, as a share of the cell: a curved edge bulges a little past its nodes. */
const MARGIN = { 1: 0.01, 2: 0.1 };

function survey(mesh: Cells): Survey {
  const cells = cellCount(mesh);
  const arrays = [mesh.coordinates, mesh.cellNodes, mesh.cellTypes];
  const element = new Element({}, 8 * 7 * cells + arrays.reduce((sum, array) => sum + array.byteLength, 0));
  const { routines } = element;
  const rules = new StoredRules(element);
  const byType = Int32Array.from(CELL_TYPES, (type) => {
    if (!mesh.cellTypes.includes(type.id)) return 0;
    const [affine, curved] = [1, 2 * type.degree + 1].map((degree) => rules.addressOf(cellRule(type, degree)));
    return routines.createSurveyed(storeType(element, type), affine, curved, MARGIN[type.degree]);
  });
  const [coordinates, cellNodes, cellTypes, types] = [...arrays, byType].map((array) => element.store(array));
  const [measures, boxes] = [element.reserve(cells), element.reserve(6 * cells)];
  routines.survey(coordinates, cellNodes, cellTypes, cells, types, addressOf(measures), addressOf(boxes));
  const { reals } = element;
  return { measures: reals.slice(measures, measures + cells), boxes: reals.slice(boxes, boxes + 6 * cells) };
}

const known = new WeakMap<Cells, Survey>();

/** Made once per mesh, whose nodes must not move afterwards. */
export function surveyOf(mesh: Cells): Survey {
  if (!known.has(mesh)) known.set(mesh, survey(mesh));
  return known.get(mesh)!;
}

export const cellMeasures = (mesh: Cells): Float64Array => surveyOf(mesh).measures;
