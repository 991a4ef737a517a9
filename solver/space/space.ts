/** The enriched space. Its unknowns come in blocks of `dim`: a displacement, or the amplitudes of the tip modes. */
import { angleOf, CoarseMeshError, type CutMesh } from '../crack/cut.ts';
import { onBranch, type Front, type Station } from '../crack/front.ts';
import { cellsAround, coreNodes, inShadow, nodesNear } from '../crack/neighbourhood.ts';
import { BLOCK, BLOCK_RAMP, BLOCK_SHIFT } from '../element/records.ts';
import { listAt } from '../lists.ts';
import { cornersOf } from '../mesh/measures.ts';
import { nodeCount } from '../mesh/mesh.ts';
import { topologyOf } from '../mesh/topology.ts';
import { vectorAt } from '../vector.ts';
import { partsOf, piecesOf, type Parts } from './parts.ts';
import { MODE_COMPONENTS, MODE_VALUES, type TipModes } from './tip-modes.ts';

/** How one front is to be enriched. */
export type TipPlan = { front: Front; modes: TipModes; amplitude: number } & (
  { type: 'nodal'; radiusAt: (s: number) => number } | { type: 'cutoff'; radii: [number, number] }
);

/** A block of tip functions: the modes, less a shift, in a frame of the front, times a window. */
export interface TipBlock {
  block: number;
  /** As the element routines take it. */
  record: Float64Array;
}

export type TipZone = TipPlan & {
  /** By copy. A cut-off has a single block, under the key −1. */
  blocks: Map<number, TipBlock>;
};

export interface Space {
  parts: Parts;
  /** The zones that reach into each cell. */
  zones: Map<number, TipZone[]>;
  /** The copies of the nodes come first. */
  blockCount: number;
  /** Three per block. */
  positions: Float64Array;
  /** 1 for the blocks whose functions may be nearly dependent on others. */
  soft: Uint8Array;
}

/**
 * The nodes at which the ramp is 1: those of the front's cells, and those within the radius whose cells stay clear of
 * the crack's other end. It falls to 0 over the next layer of cells.
 */
function fullNodes(cut: CutMesh, { front, radiusAt }: TipPlan & { type: 'nodal' }): Set<number> {
  const { nodeCells } = topologyOf(cut.mesh);
  const clear = (node: number) => !listAt(nodeCells, node).some((cell) => inShadow(cut, front, cell));
  const full = coreNodes(cut, front);
  if (![...full].every(clear)) {
    throw new CoarseMeshError(cut, front.crack, front.samples[0].point, 'it is shorter than about three cells');
  }
  for (const { node } of nodesNear(cut.mesh, front, radiusAt)) if (clear(node)) full.add(node);
  return full;
}

const modes = new Float64Array(MODE_VALUES);

/**
 * The modes at a node, as seen from one of its copies. Taking them off leaves the ramp little to disturb.
 * A node on the crack that is not doubled takes the mean of the two lips.
 */
function shiftOf(parts: Parts, plan: TipPlan, part: number, node: number): number[] {
  const { cut } = parts;
  const { edge, flip } = plan.front;
  const x1 = cut.vertices.nodalValue(edge.lst, node);
  const x2 = flip * cut.vertices.nodalValue(edge.lsn, node);
  const pieces = piecesOf(parts, part);
  const holding = pieces.find((piece) => piece.vertices.some((vertex) => vertex.id === node));
  const own = Math.atan2(x2, x1);
  const seen = holding || parts.doubled.has(node) ? onBranch(own, angleOf(cut, plan.front, holding ?? pieces[0])) : own;
  const atFront = listAt(topologyOf(cut.mesh).nodeCells, node).some((cell) =>
    cut.traces.get(plan.front)!.cells.has(cell),
  );
  const angles = x2 === 0 && atFront && !parts.doubled.has(node) ? [seen, -seen] : [seen];
  const shift = MODE_COMPONENTS.map(() => 0);
  for (const angle of angles) {
    plan.modes.at(Math.hypot(x1, x2), angle, modes);
    MODE_COMPONENTS.forEach((component, k) => (shift[k] += modes[component] / angles.length));
  }
  return shift;
}

function recordOf({ e1, e2, e3 }: Station, shift: number[], ramp: number): Float64Array {
  const record = new Float64Array(BLOCK);
  [e1, e2, e3].forEach((axis, k) => record.set(axis, 3 * k));
  record.set(shift, BLOCK_SHIFT);
  record[BLOCK_RAMP] = ramp;
  return record;
}

export function enrich(parts: Parts, plans: TipPlan[]): Space {
  const { cut } = parts;
  const { mesh } = cut;
  const zones = new Map<number, TipZone[]>();
  const places: number[] = [];
  const nextBlock = (place: number[]) => parts.nodes.length + places.push(...place) / 3 - 1;

  for (const plan of plans) {
    const { front } = plan;
    const blocks = new Map<number, TipBlock>();
    const full = plan.type === 'nodal' ? fullNodes(cut, plan) : new Set<number>();
    const cells = cellsAround(mesh, plan.type === 'nodal' ? full : discNodes(cut, front, plan.radii[1]));
    if (plan.type === 'cutoff') {
      const frame = front.samples[0];
      blocks.set(-1, { block: nextBlock(frame.point), record: recordOf(frame, [], 0) });
    }
    for (const part of plan.type === 'nodal' ? cells.flatMap((cell) => partsOf(parts, cell)) : []) {
      cornersOf(mesh, parts.cells[part]).forEach((node, corner) => {
        const copy = parts.copies.items[parts.copies.start[part] + corner];
        if (blocks.has(copy)) return;
        const place = vectorAt(mesh.coordinates, node);
        blocks.set(copy, {
          block: nextBlock(place),
          record: recordOf(front.stationOf(place), shiftOf(parts, plan, part, node), Number(full.has(node))),
        });
      });
    }
    const zone = { ...plan, blocks };
    for (const cell of cells) zones.set(cell, [...(zones.get(cell) ?? []), zone]);
  }

  const blockCount = parts.nodes.length + places.length / 3;
  const positions = new Float64Array(3 * blockCount);
  const soft = new Uint8Array(blockCount).fill(1, nodeCount(mesh));
  positions.set(mesh.coordinates);
  for (let copy = nodeCount(mesh); copy < parts.nodes.length; copy++) {
    positions.set(vectorAt(mesh.coordinates, parts.nodes[copy]), 3 * copy);
    soft[parts.nodes[copy]] = 1;
  }
  positions.set(places, 3 * parts.nodes.length);
  return { parts, zones, blockCount, positions, soft };
}

/** Nodes whose cells cover the disc: those in it, and one layer more, since a disc can enter a cell between nodes. */
function discNodes(cut: CutMesh, front: Front, radius: number): Set<number> {
  const inside = nodesNear(cut.mesh, front, () => radius).map(({ node }) => node);
  const cells = [...cellsAround(cut.mesh, inside), ...cut.traces.get(front)!.cells.keys()];
  return new Set(cells.flatMap((cell) => [...cornersOf(cut.mesh, cell)]));
}

/** The blocks of the functions that are not zero in a part: its nodes' copies, then its tip blocks zone by zone. */
export function blocksOf({ parts, zones }: Space, part: number): number[] {
  const copies = [...listAt(parts.copies, part)];
  const cell = parts.cells[part];
  const corners = copies.slice(0, cornersOf(parts.cut.mesh, cell).length);
  const tips = (zones.get(cell) ?? []).flatMap((zone) => tipBlocksOf(zone, corners));
  return [...copies, ...tips.map((tip) => tip.block)];
}

function tipBlocksOf(zone: TipZone, cornerCopies: number[]): TipBlock[] {
  return (zone.type === 'nodal' ? cornerCopies : [-1]).map((copy) => zone.blocks.get(copy)!);
}
