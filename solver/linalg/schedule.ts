// Cuts the assembly tree into steps. Low in the tree, each thread eliminates whole subtrees by itself; high in it,
// where fronts are few and large, all threads share one front at a time.
import type { Front, FrontTree } from './front-tree.ts';

/** A subtree, or one large front: the fronts `first` to `last`, whose panels lie end to end. */
export interface Task {
  first: number;
  last: number;
  work: number;
  panelBytes: number;
  /** The size of the update that it leaves, and the tasks whose updates it consumes. */
  updateBytes: number;
  children: Task[];
}

export type Step = { kind: 'subtrees' | 'front'; tasks: Task[] };

export interface Schedule {
  steps: Step[];
  /** Each thread's room for the updates inside a subtree. */
  stackBytes: number;
  /** The same tasks for a pass over the factor, from the leaves up. Those of one wave need nothing from each other. */
  waves: Task[][];
}

/** Subtrees are small enough to balance among the threads and to report progress often. */
const SUBTREES_PER_THREAD = 8;
const MOST_SUBTREE_WORK = 1e9;
/** All subtrees of a step leave their updates waiting at once; this bounds them, for each thread. */
const WAITING_BYTES_PER_THREAD = 2 ** 24;

const taskOf = (front: Front, first: number, work: number, panelBytes: number, children: Task[]): Task => ({
  first,
  last: front.index,
  work,
  panelBytes,
  updateBytes: front.updateBytes,
  children,
});

/** The fronts whose subtrees exceed `limit`, and the subtrees that hang from them, in postorder. */
function cutTree(tree: FrontTree, limit: number): Front[] {
  const reversed: Front[] = [];
  const pending = [tree.root];
  for (let front = pending.pop(); front; front = pending.pop()) {
    reversed.push(front);
    if (front.subtreeWork > limit) for (const child of tree.children(front)) pending.push(child);
  }
  return reversed.reverse();
}

function createTasks(tree: FrontTree, fronts: Front[], limit: number): Task[] {
  const tasks = new Map<number, Task>();
  for (const front of fronts) {
    if (front.subtreeWork <= limit) {
      tasks.set(front.index, taskOf(front, front.first, front.subtreeWork, front.subtreePanelBytes, []));
      continue;
    }
    const children = tree.children(front);
    const work = children.reduce((rest, child) => rest - child.subtreeWork, front.subtreeWork);
    const consumed = children.map((child) => tasks.get(child.index)!);
    tasks.set(front.index, taskOf(front, front.index, work, front.panelBytes, consumed));
  }
  return [...tasks.values()];
}

/** Gathers subtrees into one step, and holds back the large fronts above them until that step is full. */
function groupTasks(tasks: Task[], threads: number): Step[] {
  const steps: Step[] = [];
  let subtrees: Task[] = [];
  let fronts: Task[] = [];
  let [waiting, work] = [0, 0];
  const close = () => {
    if (subtrees.length > 0) steps.push({ kind: 'subtrees', tasks: subtrees.sort((a, b) => b.work - a.work) });
    for (const front of fronts) steps.push({ kind: 'front', tasks: [front] });
    [subtrees, fronts, waiting, work] = [[], [], 0, 0];
  };
  for (const task of tasks) {
    if (task.children.length > 0 || task.work > MOST_SUBTREE_WORK) {
      fronts.push(task);
      continue;
    }
    const isFull =
      waiting > threads * WAITING_BYTES_PER_THREAD || work > threads * SUBTREES_PER_THREAD * MOST_SUBTREE_WORK;
    if (isFull && subtrees.length >= 2 * threads) close();
    subtrees.push(task);
    waiting += task.updateBytes;
    work += task.work;
  }
  close();
  return steps;
}

/** A task comes in the wave after the last of its children. */
function wavesOf(tasks: Task[]): Task[][] {
  const waves: Task[][] = [];
  const heights = new Map<Task, number>();
  for (const task of tasks) {
    const height = task.children.reduce((most, child) => Math.max(most, heights.get(child)! + 1), 0);
    heights.set(task, height);
    (waves[height] ??= []).push(task);
  }
  return waves.map((wave) => wave.sort((a, b) => b.panelBytes - a.panelBytes));
}

export function schedule(tree: FrontTree, threads: number): Schedule {
  const share = threads > 1 ? tree.root.subtreeWork / (SUBTREES_PER_THREAD * threads) : Infinity;
  const limit = Math.min(share, MOST_SUBTREE_WORK);
  const fronts = cutTree(tree, limit);
  const stackBytes = fronts.reduce(
    (most, f) => (f.subtreeWork <= limit ? Math.max(most, f.subtreeStackBytes) : most),
    0,
  );
  const tasks = createTasks(tree, fronts, limit);
  return { steps: groupTasks(tasks, threads), stackBytes, waves: wavesOf(tasks) };
}
