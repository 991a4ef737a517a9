// The tip functions of the loaded part: in each zone, the modes times a window for each block.
import { BLOCK, BLOCK_RAMP, BLOCK_SHIFT, MOST_CORNERS } from '../records';
import { Reals, copy, create, input, list, reals } from './buffers';
import { cell, cornerShapes } from './cell-map';
import { Linear, angleNear, fronts, jetToSpace, place } from './chart';
import { tabulatedModes } from './host';
import { JET, combine, multiply, setJet } from './jets';
import { TipMaterials, evaluateModes, modes } from './tip-modes';

/** A function has a jet for each axis. */
export const FUNCTION = 3 * JET;

@unmanaged
class Zone {
  materials: TipMaterials;
  isTabulated: bool;
  amplitude: f64;
  /** R0 and R1 of a cut-off, which has a single block. R1 is 0 for a zone with a block at each corner. */
  inner: f64;
  outer: f64;
  blocks: Reals;
}

let zones = list<Zone>(0);
let zoneCount = 0;
let capacity = 0;
/** Within this distance of a front, the singular gradient is cut down to its value at that distance. */
let blunt = 0.0;

export let tipFunctions = reals(0);
export let tipCount = 0;

/** Starts a part's list of zones. */
export function setZoneCount(count: i32, bluntDistance: f64): void {
  zoneCount = count;
  tipCount = 0;
  blunt = bluntDistance;
  if (count <= capacity) return;
  capacity = 2 * count;
  zones = list<Zone>(capacity);
  tipFunctions = reals(capacity * MOST_CORNERS * 3 * FUNCTION);
  for (let k = 0; k < capacity; k++) {
    zones[k] = create<Zone>();
    zones[k].materials = create<TipMaterials>();
    zones[k].blocks = reals(MOST_CORNERS * BLOCK);
  }
}

/** `input` holds the materials, the amplitude, R0 and R1. Returns where the host is to put the zone's blocks. */
export function setZone(index: i32, isTabulated: bool): Reals {
  const zone = zones[index];
  zone.materials.read(input);
  zone.isTabulated = isTabulated;
  zone.amplitude = input[5];
  zone.inner = input[6];
  zone.outer = input[7];
  tipCount += cell.dim * (zone.outer > 0 ? 1 : cell.corners);
  return zone.blocks;
}

const x1 = reals(JET);
const x2 = reals(JET);
/** The jets of u1 and u2 of mode I, the same of mode II, and u3 of mode III; then the same times a window. */
const components = reals(5 * JET);
const windowed = reals(5 * JET);
const envelope = reals(JET);
const window = reals(JET);

function findCoordinate(jet: Reals, linear: Linear): void {
  setJet(jet, linear.at(place()), linear.slope[0], linear.slope[1], linear.slope[2]);
  jetToSpace(jet);
}

function findComponent(component: i32, value: i32, derivative: i32, damping: f64): void {
  const jet = components.from(JET * component);
  combine(jet, damping * modes[derivative], x1, damping * modes[derivative + 1], x2);
  jet[0] = modes[value];
}

function findRamp(blocks: Reals, corners: Reals): void {
  setJet(envelope, 0, 0, 0, 0);
  for (let a = 0; a < cell.corners; a++)
    combine(envelope, 1, envelope, blocks[BLOCK * a + BLOCK_RAMP], corners.from(JET * a));
  if (cell.count > cell.corners) return;
  // Linear cells do better when the ramp R stays high for longer: R(2 − R).
  const ramp = envelope[0];
  const slope = 2 - 2 * ramp;
  setJet(envelope, ramp * (2 - ramp), slope * envelope[1], slope * envelope[2], slope * envelope[3]);
}

/** χ = 1 − 10t³ + 15t⁴ − 6t⁵, with t from 0 at R0 to 1 at R1: twice continuously differentiable. */
function findCutoff(zone: Zone, r: f64, damping: f64): void {
  const width = zone.outer - zone.inner;
  const t = min(1, max(0, (r - zone.inner) / width));
  const slope = t > 0 ? (-30 * damping * t * t * (1 - t) * (1 - t)) / width / r : 0;
  combine(envelope, slope * x1[0], x1, slope * x2[0], x2);
  envelope[0] = 1 - t * t * t * (10 - 15 * t + 6 * t * t);
}

/** Writes the block's functions: the window times each mode, less its shift, in the block's frame. */
function writeBlock(block: Reals, out: Reals): void {
  for (let c = 0; c < 5; c++)
    multiply(windowed.from(JET * c), window, components.from(JET * c), block[BLOCK_SHIFT + c]);
  for (let i = 0; i < 3; i++) {
    const jet = out.from(JET * i);
    combine(jet, block[i], windowed, block[3 + i], windowed.from(JET));
    combine(jet.from(FUNCTION), block[i], windowed.from(2 * JET), block[3 + i], windowed.from(3 * JET));
    if (cell.dim == 3) combine(jet.from(2 * FUNCTION), block[6 + i], windowed.from(4 * JET), 0, window);
  }
}

/** Returns the end of what it has written. */
function evaluateZone(index: i32, corners: Reals, out: Reals): Reals {
  const zone = zones[index];
  findCoordinate(x1, fronts[index].x1);
  findCoordinate(x2, fronts[index].x2);
  const r = sqrt(x1[0] * x1[0] + x2[0] * x2[0]);
  const theta = angleNear(x1[0], x2[0], fronts[index].angle);
  if (zone.isTabulated) tabulatedModes(index, r, theta);
  else evaluateModes(zone.materials, r, theta);
  const damping = r < blunt ? sqrt(r / blunt) : 1;
  findComponent(0, 0, 2, damping);
  findComponent(1, 1, 4, damping);
  findComponent(2, 6, 8, damping);
  findComponent(3, 7, 10, damping);
  findComponent(4, 12, 13, damping);

  const isCutoff = zone.outer > 0;
  if (isCutoff) findCutoff(zone, r, damping);
  else findRamp(zone.blocks, corners);
  combine(envelope, zone.amplitude, envelope, 0, envelope);
  const count = isCutoff ? 1 : cell.corners;
  for (let a = 0; a < count; a++, out = out.from(cell.dim * FUNCTION)) {
    if (isCutoff) copy(window, envelope, JET);
    else multiply(window, corners.from(JET * a), envelope, 0);
    writeBlock(zone.blocks.from(BLOCK * a), out);
  }
  return out;
}

/** Fills `tipFunctions` for the current point. */
export function evaluateTips(): void {
  if (zoneCount == 0) return;
  const corners = cornerShapes();
  for (let index = 0, out = tipFunctions; index < zoneCount; index++) out = evaluateZone(index, corners, out);
}
