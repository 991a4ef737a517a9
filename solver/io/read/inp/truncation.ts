/**
 * An .inp file has no mark at its end. One that is cut between two elements shows only by the nodes of the elements
 * that were lost: they are left unused, right beside the rest.
 */
import { InputError } from '../../../errors.ts';
import type { Draft } from '../draft.ts';

export const VOUCH = 'If the mesh is complete, end the file with the line "** end".';

/** So many unused nodes are looked at. */
const SAMPLES = 16;
/** More unused nodes than this share are suspect wherever they lie. */
const MOST_UNUSED = 0.2;

/** Whether one of the nodes lies beside a cell: in its bounding box, widened on each side by a little more than its size. */
function isBesideCell(draft: Draft, nodes: number[]): boolean {
  const xyz = draft.coordinates.values;
  const [least, most] = [new Float64Array(3), new Float64Array(3)];
  for (let cell = 0; cell < draft.cellCount; cell++) {
    least.fill(Infinity);
    most.fill(-Infinity);
    for (const node of draft.nodesOf(cell)) {
      for (let k = 0; k < 3; k++) {
        least[k] = Math.min(least[k], xyz[3 * node + k]);
        most[k] = Math.max(most[k], xyz[3 * node + k]);
      }
    }
    const reach = 1.5 * Math.max(most[0] - least[0], most[1] - least[1], most[2] - least[2]);
    const isNear = (node: number, k: number) =>
      xyz[3 * node + k] >= least[k] - reach && xyz[3 * node + k] <= most[k] + reach;
    if (nodes.some((node) => isNear(node, 0) && isNear(node, 1) && isNear(node, 2))) return true;
  }
  return false;
}

function looksLost(draft: Draft, unused: number[]): boolean {
  if (unused.length > SAMPLES && unused.length > MOST_UNUSED * draft.nodeCount) return true;
  const stride = Math.ceil(unused.length / SAMPLES);
  const samples = unused.filter((_, k) => k % stride === 0);
  return isBesideCell(draft, samples);
}

/** Whole files often end in their sets, with a few nodes to spare. There it takes more of them, and is only a warning. */
export function checkNotTruncated(draft: Draft, endings: Set<string>): void {
  const inElements = endings.has('ELEMENT');
  if (!inElements && !['NSET', 'ELSET', 'SURFACE'].some((keyword) => endings.has(keyword))) return;
  const isUsed = new Uint8Array(draft.nodeCount);
  for (const node of draft.cellNodes.values) isUsed[node] = 1;
  const unused: number[] = [];
  isUsed.forEach((used, node) => used || unused.push(node));
  if (unused.length <= (inElements ? 0 : SAMPLES) || !looksLost(draft, unused)) return;
  const evidence = `uses node ${draft.nodeNumbers.at(unused[0])} (${unused.length} unused in all). ${VOUCH}`;
  if (inElements) {
    throw new InputError(`the file looks truncated: it ends in a list of elements, and none of them ${evidence}`);
  }
  draft.warnings.push(`The mesh file may be truncated: it ends in its sets, and no element ${evidence}`);
}
