/** A sparse symmetric system, assembled from the matrices of parts with its constraints eliminated. */
import { Matrix, type DenseMatrix } from '../linalg/matrix.ts';
import { listAt, withLists, type Lists } from '../lists.ts';
import type { Constraints } from './constraints.ts';

export class System {
  readonly matrix: Matrix;
  readonly forces: Float64Array[];
  private readonly constraints: Constraints;
  /** 1 for the blocks that hold a determined unknown. */
  private readonly held: Uint8Array;

  /** `coupled` lists the blocks of each matrix that will be added. `forces` are taken over and changed. */
  constructor(coupled: Lists, blockCount: number, dim: number, constraints: Constraints, forces: Float64Array[]) {
    this.constraints = constraints;
    this.forces = forces;
    this.held = new Uint8Array(blockCount);
    const foreign = new Map<number, number[]>();
    for (const [unknown, { masters }] of constraints.determined) {
      const block = Math.floor(unknown / dim);
      const others = [...masters.keys()].map((master) => Math.floor(master / dim)).filter((other) => other !== block);
      this.held[block] = 1;
      if (others.length > 0) foreign.set(block, [...(foreign.get(block) ?? []), ...others]);
    }
    const widened: number[][] = [];
    for (let list = 0; foreign.size > 0 && list + 1 < coupled.start.length; list++) {
      const blocks = listAt(coupled, list);
      if (!blocks.some((block) => foreign.has(block))) continue;
      widened.push([...new Set([...blocks].flatMap((block) => [block, ...(foreign.get(block) ?? [])]))]);
    }
    this.matrix = new Matrix(widened.length > 0 ? withLists(coupled, widened) : coupled, blockCount, dim);
    for (const force of forces) constraints.reduce(force);
    for (const unknown of constraints.determined.keys()) this.matrix.addEntry(unknown, unknown, 1);
  }

  add(blocks: number[], dense: DenseMatrix): void {
    for (let a = 0; a < blocks.length; a++) if (this.held[blocks[a]]) return this.addConstrained(blocks, dense);
    this.matrix.add(blocks, dense);
  }

  /** With u = T·v + g, this adds TᵀKT to the matrix and takes TᵀKg off the forces. */
  private addConstrained(blocks: number[], { values, stride }: DenseMatrix): void {
    const { size } = this.matrix;
    const free: { local: number; unknown: number; share: number }[] = [];
    const imposed: { local: number; values: number[] }[] = [];
    for (let local = 0; local < size * blocks.length; local++) {
      const own = size * blocks[Math.floor(local / size)] + (local % size);
      const rule = this.constraints.determined.get(own);
      if (!rule) free.push({ local, unknown: own, share: 1 });
      else for (const [unknown, share] of rule.masters) free.push({ local, unknown, share });
      if (rule?.values.some((value) => value !== 0)) imposed.push({ local, values: rule.values });
    }
    const entry = (i: number, j: number) => values[Math.max(i, j) * stride + Math.min(i, j)];
    for (const row of free) {
      for (const column of free) {
        this.matrix.addEntry(row.unknown, column.unknown, row.share * column.share * entry(row.local, column.local));
      }
      for (const column of imposed) {
        const stiffness = row.share * entry(row.local, column.local);
        column.values.forEach((value, k) => (this.forces[k][row.unknown] -= stiffness * value));
      }
    }
  }
}
