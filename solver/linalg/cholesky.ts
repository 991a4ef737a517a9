import type { Heap } from './heap.ts';
import type { Address } from './kernels.ts';
import type { Layout } from './layout.ts';
import type { Schedule, Step, Task } from './schedule.ts';
import { startWorkers } from './workers.ts';

/** A long factorisation lets the event loop run this often, so that progress gets out and a cancel gets in. */
const PAUSE_EVERY_MS = 200;

/** The numerical factor L, with A ≈ L Lᵀ in the order of elimination. */
export class Cholesky {
  entries = 0;
  liftedPivots = 0;
  private readonly heap: Heap;
  private readonly fronts: Address;
  private readonly layout: Layout;
  private readonly arena: Address;
  /** In the order of their fronts, so that the rounding of a solution does not depend on the number of threads. */
  private readonly tasks: Task[] = [];
  /** The panels of a factor that is too large for the kernels' memory. */
  private readonly movedOut = new Map<Task, Float64Array>();

  constructor(heap: Heap, fronts: Address, layout: Layout) {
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
      this.liftedPivots = this.heap.kernels.liftedPivots(team);
    } finally {
      stopWorkers();
    }
    this.heap.kernels.release(scratch);
  }

  /** target = (L Lᵀ)⁻¹ source, for bundles. `ranked` and `work` are bundles for scratch. */
  solve(target: Address, source: Address, ranked: Address, work: Address): void {
    const { kernels } = this.heap;
    kernels.permute(this.fronts, ranked, source, false);
    for (const task of this.tasks) kernels.forward(this.fronts, task.first, task.last, this.fetch(task), ranked, work);
    for (const task of this.tasks.toReversed()) {
      kernels.backward(this.fronts, task.first, task.last, this.fetch(task) + task.panelBytes, ranked, work);
    }
    kernels.permute(this.fronts, target, ranked, true);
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
    this.entries += task.panelBytes / 8;
    if (!this.layout.resident) this.movedOut.set(task, this.heap.reals(this.panel(task), task.panelBytes / 8).slice());
    return task.work;
  }

  /** The address of a task's panels, which are brought in if need be. */
  private fetch(task: Task): Address {
    const panels = this.movedOut.get(task);
    if (!panels) return this.panel(task);
    this.heap.reals(this.arena, panels.length).set(panels);
    return this.arena;
  }
}
