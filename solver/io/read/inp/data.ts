/** Readers of the data lines under each keyword. */
import type { Draft } from '../draft.ts';
import { kindNamed } from '../kinds.ts';
import { isDigit, type Scanner } from '../scanner.ts';
import type { SetDefinition, SurfaceDefinition } from './deck.ts';
import type { ElementKind } from './elements.ts';
import { splitFields } from './lines.ts';

export interface Block {
  line(scanner: Scanner): void;
  /** The number of an element whose list of nodes is still open. */
  unfinished?(): number | undefined;
  /** The set that is listed, and how many members its latest line gave. */
  listed?: { name: string; members: number };
}

const COMMA = ','.charCodeAt(0);
const MOST_NUMBER = 2 ** 31 - 1;

export function readReals(scanner: Scanner, most: number): number[] {
  const values: number[] = [];
  for (let end = scanner.at; values.length < most && scanner.hasMoreOnLine(); end = scanner.at) {
    // An empty field between two commas stands for 0.
    let commas = 0;
    for (let k = end; k < scanner.at; k++) if (scanner.bytes[k] === COMMA && commas++) values.push(0);
    values.push(scanner.real());
  }
  return values;
}

export function nodeBlock(listing: Draft, set?: SetDefinition): Block {
  return {
    line(scanner) {
      const number = scanner.integer('the number of a node');
      const [x = 0, y = 0, z = 0] = readReals(scanner, 3);
      listing.addNode(number, x, y, z);
      set?.numbers.push(number);
    },
  };
}

/** A beam may name a node for its orientation, and a linear element its middle nodes. More corners make another shape. */
function mayHaveSpare(kind: ElementKind, scanner: Scanner): boolean {
  if (kind.dim < 2) return true;
  const spare = readReals(scanner, Infinity).filter((node) => node !== 0).length;
  return spare === 0 || kindNamed(kind.name.replace(/\d+/, String(kind.nodes + spare)))?.type !== undefined;
}

/** The nodes of an element may go on over several lines. */
export function elementBlock(listing: Draft, kind: ElementKind, set?: SetDefinition): Block {
  const nodes = new Int32Array(kind.nodes);
  let [number, count] = [0, kind.nodes];
  return {
    unfinished: () => (count < kind.nodes ? number : undefined),
    line(scanner) {
      const isNew = count === kind.nodes;
      if (isNew) [number, count] = [scanner.integer('the number of an element'), 0];
      while (count < kind.nodes && scanner.hasMoreOnLine()) {
        const node = scanner.integer('the number of a node');
        if (node > MOST_NUMBER || node < 0) scanner.fail(`element ${number} has the impossible node ${node}.`);
        nodes[count++] = node;
      }
      if (count < kind.nodes) return;
      if (scanner.hasMoreOnLine() && !(isNew && mayHaveSpare(kind, scanner))) {
        scanner.fail(`element ${number} needs ${kind.nodes} nodes, as a ${kind.name}. Check its TYPE.`);
      }
      listing.addCell(number, kind, nodes);
      set?.numbers.push(number);
    },
  };
}

export function setBlock(set: SetDefinition): Block {
  const listed = { name: set.name, members: 0 };
  return {
    listed,
    line(scanner) {
      const start = scanner.at;
      const known = set.numbers.length;
      while (scanner.hasMoreOnLine() && isNumberAhead(scanner)) set.numbers.push(scanner.integer());
      listed.members = set.numbers.length - known;
      if (!scanner.hasMoreOnLine()) return;
      [scanner.at, set.numbers.length] = [start, known];
      const fields = splitFields(scanner.restOfLine()).filter(Boolean);
      listed.members = fields.length;
      // meshio may write the number 7 as 7.0.
      set.references.push(...fields.map((field) => field.replace(/^(-?\d+)\.0*$/, '$1')));
    },
  };
}

function isNumberAhead({ bytes, at }: Scanner): boolean {
  let end = at;
  while (isDigit(bytes[end])) end++;
  return end > at && (end === bytes.length || bytes[end] <= 32 || bytes[end] === COMMA);
}

export function rangeBlock(set: SetDefinition): Block {
  return {
    line(scanner) {
      const [first, last = first, step] = readReals(scanner, 3);
      if (![first, last, step ?? 1].every(Number.isSafeInteger) || last < first || step < 0) {
        scanner.fail('GENERATE needs the first number, a last one that is not smaller and, optionally, a step.');
      }
      set.ranges.push([first, last, step || 1]);
    },
  };
}

export function surfaceBlock(surface: SurfaceDefinition): Block {
  return {
    line(scanner) {
      const [reference, side = ''] = splitFields(scanner.restOfLine());
      surface.entries.push({ reference, side: side.toUpperCase() });
    },
  };
}
