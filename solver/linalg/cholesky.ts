import type { Heap } from './heap.ts';
import type { Address } from './kernels.ts';
import type { Layout } from './layout.ts';
import type { Schedule, Task } from './schedule.ts';
import { startWorkers } from './workers.ts';

/** A long factorisation lets the event loop run this often, so that progress gets out and a cancel gets in. */
const PAUSE_EVERY_MS = 200;

export type Precision = 'single' | 'double';

export interface Plan {
  threads: number;
  schedule: Schedule;
  layout: Layout;
}

function check(succeeded: number): void {
  if (!succeeded) throw new Error('A thread of the linear solver failed.');
}

/** The numerical factor L, with A ≈ L Lᵀ in the order of elimination. Its threads stay with it until `dismiss`. */
export class Cholesky {
  entries = 0;
  readonly precision: Precision;
  readonly dismiss: () => void;

  private readonly heap: Heap;
  private readonly fronts: Address;
  private readonly threads: number;
  private readonly schedule: Schedule;
  private readonly layout: Layout;
  private readonly arena: Address;
  private readonly team: Address;
  /** The panels of a factor that is too large for the kernels' memory. */
  private readonly movedOut = new Map<Task, Uint8Array>();

  constructor(heap: Heap, fronts: Address, { threads, schedule, layout }: Plan, precision: Precision) {
    this.precision = precision;
    this.heap = heap;
    this.fronts = fronts;
    this.threads = threads;
    this.schedule = schedule;
    this.layout = layout;
    this.arena = heap.allocate(layout.arenaBytes);
    this.team = heap.kernels.createTeam(fronts);
    this.dismiss = startWorkers(heap, this.team, threads - 1);
  }

  /** Computes the factor. `onWork` hears how much work is done so far. */
  async eliminate(onWork: (work: number) => void): Promise<void> {
    const { heap, team } = this;
    const { kernels } = heap;
    const { steps, stackBytes } = this.schedule;
    const scratch = heap.used;
    const stacks = heap.allocate(this.threads * stackBytes);
    let [work, lastPause] = [0, performance.now()];
    for (const { kind, tasks } of steps) {
      if (kind === 'front') check(kernels.runFront(team, tasks[0].last, this.panel(tasks[0]), this.update(tasks[0])));
      else check(kernels.runSubtrees(team, this.tableOf(tasks), tasks.length, stacks, stackBytes));
      for (const task of tasks) work += this.keep(task);
      onWork(work);
      if (performance.now() - lastPause < PAUSE_EVERY_MS) continue;
      await new Promise(setImmediate);
      lastPause = performance.now();
    }
    kernels.release(scratch);
  }

  /** Each target = (L Lᵀ)⁻¹ its source. */
  solve(targets: Address[], sources: Address[], unknowns: number): void {
    const { kernels } = this.heap;
    const { waves } = this.schedule;
    const scratch = this.heap.used;
    const pass = kernels.createSubstitution(this.fronts, sources.length, this.threads);
    // Single precision has a narrow range, so each vector is brought near 1, by a power of two.
    const sizes = sources.map((source) => 2 ** Math.ceil(Math.log2(kernels.largest(source, unknowns) + 1e-290)));
    sources.forEach((source, k) => kernels.permute(pass, k, source, 1 / sizes[k], false));
    for (const wave of waves) this.substitute(wave, pass, false);
    for (const wave of waves.toReversed()) this.substitute(wave, pass, true);
    targets.forEach((target, k) => kernels.permute(pass, k, target, sizes[k], true));
    kernels.release(scratch);
  }

  /** Panels that were moved out are brought back to where they were computed, one task at a time. */
  private substitute(wave: Task[], pass: Address, isBack: boolean): void {
    for (const tasks of this.layout.resident ? [wave] : wave.map((task) => [task])) {
      const panels = this.movedOut.get(tasks[0]);
      if (panels) this.heap.bytes(this.panel(tasks[0]), panels.length).set(panels);
      check(this.heap.kernels.runSubstitution(this.team, this.tableOf(tasks), tasks.length, pass, isBack));
    }
  }

  private tableOf(tasks: Task[]): Address {
    const rows = tasks.flatMap((task) => [task.first, task.last, this.panel(task), this.update(task)]);
    return this.heap.store(Uint32Array.from(rows));
  }

  private panel(task: Task): Address {
    return this.arena + this.layout.panel.get(task)!;
  }

  private update(task: Task): Address {
    return this.arena + this.layout.update.get(task)!;
  }

  /** Files a finished task, and returns its work. */
  private keep(task: Task): number {
    this.entries += task.panelBytes / (this.precision === 'single' ? 4 : 8);
    if (!this.layout.resident) this.movedOut.set(task, this.heap.bytes(this.panel(task), task.panelBytes).slice());
    return task.work;
  }
}
