/**
 * A tip mode is a vector field, and can be held only as a whole. To hold mode I for the trace of it that crosses a
 * sliding face would pin the lips together in the front's cells, and put K off by half. So a support spares the modes
 * that lie mostly across it. They vanish at the nodes, where the support still holds exactly.
 */
import { isHalved } from '../crack/layout.ts';
import { coreNodes } from '../crack/neighbourhood.ts';
import type { Space } from '../space/space.ts';
import { dot, norm, reject, unit, vectorAt, type Vec3 } from '../vector.ts';

/** Whether a support in this direction leaves an unknown alone. */
export type IsSpared = (unknown: number, direction: Vec3) => boolean;

/** Modes are spared up to this share of their square. Away from the front, the doubled nodes open the crack anyway. */
const MOST_HELD = { atFront: 0.75, away: 0.05 };
const PARALLEL = 0.99;

function orthonormal(directions: Vec3[]): Vec3[] {
  const axes: Vec3[] = [];
  for (const direction of directions) {
    const rest = axes.reduce((vector, axis) => reject(vector, axis), direction);
    if (norm(rest) > 0.1) axes.push(unit(rest));
  }
  return axes;
}

/** `held` gives the directions in which each copy of a node is held. */
export function sparedModes({ parts, zones }: Space, held: Map<number, Vec3[]>): IsSpared {
  const { cut } = parts;
  const { dim } = cut.mesh;
  const spared = new Map<number, (direction: Vec3) => boolean>();
  for (const { front, blocks } of new Set([...zones.values()].flat())) {
    const core = coreNodes(cut, front);
    // A mirror that the crack lies in holds the ligament only, where mode I does not move across it.
    const mirror = isHalved(cut.layout, front) ? front.samples[0].e2 : undefined;
    const slides = (direction: Vec3) => !mirror || Math.abs(dot(direction, mirror)) < PARALLEL;
    for (const [copy, { block, record }] of blocks) {
      if (!held.has(copy)) continue;
      const axes = orthonormal(held.get(copy)!.filter(slides));
      const [e1, e2, e3] = [0, 1, 2].map((k) =>
        axes.reduce((sum, axis) => sum + dot(vectorAt(record, k), axis) ** 2, 0),
      );
      const most = MOST_HELD[core.has(parts.nodes[copy]) ? 'atFront' : 'away'];
      const shares = [(e1 + e2) / 2, (e1 + e2) / 2, e3];
      for (let mode = 0; mode < dim; mode++) if (shares[mode] < most) spared.set(dim * block + mode, slides);
    }
  }
  return (unknown, direction) => spared.get(unknown)?.(direction) ?? false;
}
