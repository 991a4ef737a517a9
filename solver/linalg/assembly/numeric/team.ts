// Shares the tasks of a factorisation, and of the passes over its factor, among threads. The leader posts one *step* at
// a time, a list of tasks, and works on it like the others. It never waits for a thread that holds no task, so a worker
// may start late, or never.
import { List, create } from '../memory';
import { Fronts } from '../symbolic/fronts';
import { assemblePanel } from './assemble';
import { Counter } from './counter';
import { bandWidth, eliminateBand, eliminateSubtree } from './eliminate';
import { Substitution, backward, forward } from './substitute';

/** The columns of a step's table of tasks, as ../../cholesky.ts writes them. */
const FIRST = 0;
const ROOT = 1;
const PANEL = 2;
const UPDATE = 3;
const WIDTH = 4;

/** What the tasks of a step are. */
enum Job {
  Subtrees,
  Bands,
  Forward,
  Backward,
}

/** Added to a counter, it ends every wait. */
const FOR_GOOD = 1 << 30;

@unmanaged
export class Team {
  fronts: Fronts;
  /** Tasks, counted over all steps. */
  posted: Counter;
  claimed: Counter;
  done: Counter;
  dismissed: Counter;

  /** The step. Its tasks are the rows of the table, or else the bands of one front. */
  job: Job;
  firstTask: i32;
  table: List<usize>;
  /** Each thread's room for the updates within a subtree. */
  stacks: usize;
  stackBytes: usize;
  front: i32;
  panel: usize;
  finishedStrips: Counter;
  pass: Substitution;
}

export function createTeam(fronts: Fronts): Team {
  const team = create<Team>();
  team.fronts = fronts;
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
  const row = team.table.from(WIDTH * index);
  if (team.job == Job.Bands) runBand<T>(team, index);
  else if (team.job == Job.Subtrees) runSubtree<T>(team, row, thread);
  else if (team.job == Job.Forward) forward<T>(team.pass, thread, <i32>row[FIRST], <i32>row[ROOT], row[PANEL]);
  else backward<T>(team.pass, thread, <i32>row[FIRST], <i32>row[ROOT], row[PANEL]);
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
function runStep(team: Team, job: Job, tasks: i32): bool {
  team.job = job;
  team.firstTask = team.claimed.get();
  team.posted.add(tasks);
  takeTasks(team, 0);
  team.done.waitFor(team.firstTask + tasks);
  return !team.dismissed.get();
}

/** `stacks` holds `stackBytes` for each thread. */
export function runSubtrees(team: Team, table: List<usize>, count: i32, stacks: usize, stackBytes: usize): bool {
  team.table = table;
  team.stacks = stacks;
  team.stackBytes = stackBytes;
  return runStep(team, Job.Subtrees, count);
}

export function runFront(team: Team, front: i32, panel: usize, update: usize): bool {
  team.front = front;
  team.panel = panel;
  team.fronts.update[front] = update;
  team.finishedStrips.reset();
  const strips = team.fronts.strips(front);
  return runStep(team, Job.Bands, (strips + bandWidth(strips) - 1) / bandWidth(strips));
}

/** No task of the table may lie above another in the tree. */
export function runSubstitution(team: Team, table: List<usize>, count: i32, pass: Substitution, isBack: bool): bool {
  team.table = table;
  team.pass = pass;
  return runStep(team, isBack ? Job.Backward : Job.Forward, count);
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
