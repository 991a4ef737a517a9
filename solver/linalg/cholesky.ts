import type { Heap } from './heap.ts';
import type { Address } from './kernels.ts';
import type { Layout } from './layout.ts';
import type { Schedule, Step, Task } from './schedule.ts';
import { startWorkers } from './workers.ts';

/** A long factorisation lets the event loop run this often, so that progress gets out and a cancel gets in. */
const PAUSE_EVERY_MS = 200;

export type Precision = 'single' | 'double';

/** The numerical factor L, with A ≈ L Lᵀ in the order of elimination. */
export class Cholesky {
  entries = 0;

  readonly precision: Precision;
  private readonly heap: Heap;
  private readonly fronts: Address;
  private readonly layout: Layout;
  private readonly arena: Address;
  /** In the order of their fronts, so that the rounding of a solution does not depend on the number of threads. */
  private readonly tasks: Task[] = [];
  /** The panels of a factor that is too large for the kernels' memory. */
  private readonly movedOut = new Map<Task, Uint8Array>();

  constructor(heap: Heap, fronts: Address, layout: Layout, precision: Precision) {
    this.precision = precision;
    this.heap = heap;
    this.fronts = fronts;
    this.layout = layout;
    this.arena = heap.allocate(layout.arenaBytes);
  }

  /** Computes the factor. `onWork` hears how much work is done so far. */
  async eliminate({ steps, stackBytes }: Schedule, threads: number, onWork: (work: number) => void): Promise<void> {
    const scratch = this.heap.used;
    const team = this.heap.kernels.createTeam(this.fronts, threads, stackBytes);
    const stopWorkers = startWorkers(this.heap, team, threads - 1);
    try {
      let [work, lastPause] = [0, performance.now()];
      for (const step of steps) {
        if (!this.run(team, step)) throw new Error('A thread of the factorisation failed.');
        for (const task of step.tasks) work += this.keep(task);
        onWork(work);
        if (performance.now() - lastPause < PAUSE_EVERY_MS) continue;
        await new Promise(setImmediate);
        lastPause = performance.now();
      }
      this.tasks.sort((a, b) => a.first - b.first);
    } finally {
      stopWorkers();
    }
    this.heap.kernels.release(scratch);
  }

  /** Each target = (L Lᵀ)⁻¹ its source. */
  solve(targets: Address[], sources: Address[], unknowns: number): void {
    const { heap, fronts, tasks } = this;
    const { kernels } = heap;
    const scratch = heap.used;
    // A front pads both its pivots and its border to whole tiles.
    const stride = unknowns + 8;
    const [ranked, work] = [0, 1].map(() => heap.allocate(8 * stride * sources.length));
    kernels.beginSubstitution(ranked, work, sources.length, stride);
    // Single precision has a narrow range, so each vector is brought near 1, by a power of two.
    const sizes = sources.map((source) => 2 ** Math.ceil(Math.log2(kernels.largest(source, unknowns) + 1e-290)));
    sources.forEach((source, k) => kernels.permute(fronts, k, source, 1 / sizes[k], false));
    for (const task of tasks) kernels.forward(fronts, task.first, task.last, this.fetch(task));
    for (const task of tasks.toReversed()) {
      kernels.backward(fronts, task.first, task.last, this.fetch(task) + task.panelBytes);
    }
    targets.forEach((target, k) => kernels.permute(fronts, k, target, sizes[k], true));
    kernels.release(scratch);
  }

  private run(team: Address, { kind, tasks }: Step): number {
    const { kernels } = this.heap;
    if (kind === 'front') return kernels.runFront(team, tasks[0].last, this.panel(tasks[0]), this.update(tasks[0]));
    const rows = tasks.flatMap((task) => [task.first, task.last, this.panel(task), this.update(task)]);
    const table = this.heap.store(Uint32Array.from(rows));
    return kernels.runSubtrees(team, table, tasks.length);
  }

  private panel(task: Task): Address {
    return this.arena + this.layout.panel.get(task)!;
  }

  private update(task: Task): Address {
    return this.arena + this.layout.update.get(task)!;
  }

  /** Files a finished task, and returns its work. */
  private keep(task: Task): number {
    this.tasks.push(task);
    this.entries += task.panelBytes / (this.precision === 'single' ? 4 : 8);
    if (!this.layout.resident) this.movedOut.set(task, this.heap.bytes(this.panel(task), task.panelBytes).slice());
    return task.work;
  }

  /** The address of a task's panels, which are brought in if need be. */
  private fetch(task: Task): Address {
    const panels = this.movedOut.get(task);
    if (!panels) return this.panel(task);
    this.heap.bytes(this.arena, panels.length).set(panels);
    return this.arena;
  }
}
