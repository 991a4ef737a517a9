/** An Abaqus or CalculiX input file as it is written, before its numbers and names are linked. */
import { Draft } from '../draft.ts';

export interface SetDefinition {
  type: 'nset' | 'elset';
  name: string;
  /** The instance whose numbers these are. */
  instance?: string;
  numbers: number[];
  /** First, last and step. */
  ranges: [number, number, number][];
  /** Other sets, and members with their instance, as in Plate-1.17. */
  references: string[];
  /** An element set whose nodes are meant. */
  nodesOf?: string;
}

export interface SurfaceDefinition {
  name: string;
  type: 'nset' | 'elset';
  /** A member or a set and, for elements, the side: empty for all those on the boundary. */
  entries: { reference: string; side: string }[];
}

/** Nodes and elements with a numbering of their own: a part, an instance, or what lies outside both. */
export class Part {
  /** Its cells hold the numbers of their nodes, not their indices. */
  readonly listing = new Draft();
  readonly sets: SetDefinition[] = [];
  readonly surfaces: SurfaceDefinition[] = [];
}

export interface Instance {
  name: string;
  partName: string;
  /** What is defined between *INSTANCE and *END INSTANCE. */
  own: Part;
  /** A translation and then, optionally, two points on an axis and an angle in degrees. */
  placement: number[][];
}

export class Deck {
  readonly root = new Part();
  /** By name in upper case. */
  readonly parts = new Map<string, Part>();
  readonly instances: Instance[] = [];
  readonly warnings = new Set<string>();
  /** For each file that may have been cut short, the keyword of its last data. */
  readonly endings = new Set<string>();
}
