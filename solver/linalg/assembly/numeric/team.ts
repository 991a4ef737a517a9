// Shares the tasks of a factorisation among threads. The leader posts one *step* at a time, a list of tasks, and
// works on it like the others. It never waits for a thread that holds no task, so a worker may start late, or never.
import { List, allocate, create } from '../memory';
import { Fronts } from '../symbolic/fronts';
import { assemblePanel } from './assemble';
import { Counter } from './counter';
import { bandWidth, eliminateBand, eliminateSubtree } from './eliminate';

/** The columns of a step's table of subtrees, as ../../cholesky.ts writes them. */
const FIRST = 0;
const ROOT = 1;
const PANEL = 2;
const UPDATE = 3;
const WIDTH = 4;

/** Added to a counter, it ends every wait. */
const FOR_GOOD = 1 << 30;

@unmanaged
export class Team {
  fronts: Fronts;
  /** Each thread's room for the updates within a subtree. */
  stacks: usize;
  stackBytes: usize;
  /** Tasks, counted over all steps. */
  posted: Counter;
  claimed: Counter;
  done: Counter;

  dismissed: Counter;

  /** The step: its first task, and either a table of subtrees or one front, whose tasks are its bands. */
  firstTask: i32;
  subtrees: List<usize> | null;
  front: i32;
  panel: usize;
  finishedStrips: Counter;
}

export function createTeam(fronts: Fronts, threads: i32, stackBytes: usize): Team {
  const team = create<Team>();
  team.fronts = fronts;
  team.stacks = allocate(threads * stackBytes);
  team.stackBytes = stackBytes;
  team.posted = create<Counter>();
  team.claimed = create<Counter>();
  team.done = create<Counter>();

  team.dismissed = create<Counter>();
  team.finishedStrips = create<Counter>();
  return team;
}

function runSubtree<T extends number>(team: Team, row: List<usize>, thread: i32): void {
  const stack = team.stacks + thread * team.stackBytes;
  team.fronts.update[<i32>row[ROOT]] = row[UPDATE];
  eliminateSubtree<T>(team.fronts, <i32>row[FIRST], <i32>row[ROOT], row[PANEL], stack, stack + team.stackBytes);
}

function runBand<T extends number>(team: Team, band: i32): void {
  const strips = team.fronts.strips(team.front);
  const from = band * bandWidth(strips);
  const to = min(from + bandWidth(strips), strips);
  assemblePanel<T>(team.fronts, team.front, team.panel, from, to);
  eliminateBand<T>(team.fronts, team.front, team.panel, from, to, team.finishedStrips);
}

function runTask<T extends number>(team: Team, index: i32, thread: i32): void {
  const subtrees = team.subtrees;
  if (subtrees) runSubtree<T>(team, subtrees.from(WIDTH * index), thread);
  else runBand<T>(team, index);
}

/** Takes tasks, in their order, until all that are posted are taken. */
function takeTasks(team: Team, thread: i32): void {
  while (true) {
    const task = team.claimed.get();
    if (team.posted.get() <= task || team.dismissed.get()) return;
    if (!team.claimed.claim(task)) continue;
    const index = task - team.firstTask;

    if (team.fronts.isSingle) runTask<f32>(team, index, thread);
    else runTask<f64>(team, index, thread);
    team.done.add(1);
  }
}

/** Returns false if a worker has failed. */
function runStep(team: Team, tasks: i32): bool {
  team.firstTask = team.claimed.get();
  team.posted.add(tasks);
  takeTasks(team, 0);
  team.done.waitFor(team.firstTask + tasks);
  return !team.dismissed.get();
}

export function runSubtrees(team: Team, table: List<usize>, count: i32): bool {
  team.subtrees = table;
  return runStep(team, count);
}

export function runFront(team: Team, front: i32, panel: usize, update: usize): bool {
  team.subtrees = null;
  team.front = front;
  team.panel = panel;
  team.fronts.update[front] = update;
  team.finishedStrips.reset();
  const strips = team.fronts.strips(front);
  return runStep(team, (strips + bandWidth(strips) - 1) / bandWidth(strips));
}

/** A worker's whole life. */
export function serve(team: Team, thread: i32): void {
  while (!team.dismissed.get()) {
    takeTasks(team, thread);
    team.posted.waitFor(team.claimed.get() + 1);
  }
}

/** Ends the team's work and wakes all its threads: at the end, or when one of them has failed. */
export function dismiss(team: Team): void {
  if (!team.dismissed.claim(0)) return;
  team.posted.add(FOR_GOOD);
  team.done.add(FOR_GOOD);
  team.finishedStrips.add(FOR_GOOD);
}
