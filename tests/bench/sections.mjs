// The parts of the benchmark. Each prints Markdown tables, as docs/performance.md holds them.
import { join } from 'node:path';
import { bestOf, inspect, scratch, solve } from './measure.mjs';
import { calculix, cholmod, getfem } from './peers/index.mjs';
import * as studies from './studies.mjs';
import { against, format, printTable, stageRows } from './table.mjs';

const { plate, strip, EDGE_CRACK_K, PLATE_30K, PLATE_240K, PLATE_1M, STRIP_240K } = studies;

/** A time counts only with the right answer. */
function checkK(name, values, within) {
  const off = Math.max(...values.map((K) => Math.abs(K / EDGE_CRACK_K - 1)));
  if (!(off >= 0 && off <= within)) throw new Error(`${name}: K1 is off by ${format(100 * off)}%.`);
}

/** Enough to show that a peer has solved the same problem. */
const PEER_WITHIN = 0.02;

const factorsOf = ({ result }) => result.factors.map(({ K1 }) => K1);

function printStages(title, names, runs) {
  printTable(
    title,
    ['', ...names],
    [
      ['Unknowns', ...runs.map(({ result }) => result.dofs)],
      ...stageRows(runs.map(({ result }) => result)),
      ['Whole process, s', ...runs.map(({ seconds }) => seconds)],
      ['Peak memory, MB', ...runs.map(({ megabytes }) => megabytes)],
    ],
  );
}

const RACES = [
  {
    name: 'Plate, 30k',
    study: plate(PLATE_30K),
    within: 0.01,
    rounds: 5,
    time: 0.5,
    against: 'CalculiX',
    peer: () => calculix([5, 30, 50]),
  },
  {
    name: 'Plate, 240k',
    study: plate(PLATE_240K),
    within: 0.005,
    rounds: 1,
    time: 0.33,
    memory: 0.8,
    against: 'CalculiX',
    peer: () => calculix([10, 64, 108]),
  },
  {
    name: 'Strip to 0.1%',
    study: strip(),
    within: 0.001,
    rounds: 5,
    time: 1,
    against: 'GetFEM',
    peer: () => getfem([11, 31], 2, 1.5),
  },
  {
    name: 'Strip, 240k',
    study: strip(STRIP_240K),
    within: 0.002,
    rounds: 1,
    time: 0.33,
    memory: 0.8,
    against: 'GetFEM',
    peer: () => getfem(STRIP_240K, 1, 0.2),
  },
];

function runRace(race) {
  const [ours, peer] = bestOf(race.rounds, () => solve(race.study), race.peer);
  checkK(race.name, factorsOf(ours), race.within);
  if (peer && 'K' in peer) checkK(race.against, [peer.K], PEER_WITHIN);
  const compared = (key, most) => [ours[key], peer?.[key], against(ours[key] / peer?.[key], { most })];
  const peerName = peer ? race.against : `${race.against} (not installed)`;
  return { ours, row: [race.name, peerName, ...compared('seconds', race.time), ...compared('megabytes', race.memory)] };
}

function races() {
  const results = RACES.map(runRace);
  const headings = ['Model', 'Peer', 'Fissura, s', 'Peer, s', 'Time ratio', 'Fissura, MB', 'Peer, MB', 'Memory ratio'];
  printTable(
    'Beside other programs',
    headings,
    results.map(({ row }) => row),
  );
  printStages(
    'Where the time goes',
    RACES.map(({ name }) => name),
    results.map(({ ours }) => ours),
  );
}

function automatic() {
  const runs = [...bestOf(3, () => solve(studies.cracksAtHole)), solve(studies.ellipticalCrack)];
  printStages('Automatic meshes', ['Cracks at a hole, to 0.1%', 'Elliptical crack, to 1%'], runs);
}

function factorisation() {
  const matrixFile = join(scratch, 'matrix.bin');
  const [two, one] = [{ threads: 2, matrixFile }, { threads: 1 }].map((options) => {
    const { seconds, entries, flops } = inspect(plate(PLATE_240K), options).factor;
    return {
      analysis: seconds.ordering + seconds.symbolic,
      numeric: seconds.numeric,
      refinement: seconds.solve,
      entries,
      flops,
    };
  });
  const peer = cholmod(matrixFile, 2);
  const row = (name, value, target = {}) => [
    name,
    value(two),
    peer && value(peer),
    against(value(two) / (peer && value(peer)), target),
  ];
  printTable(
    'Factorisation of the 240k plate on two threads',
    ['', 'Fissura', peer ? 'CHOLMOD' : 'CHOLMOD (not installed)', 'Ratio'],
    [
      row('Ordering and analysis, s', ({ analysis }) => analysis),
      row('Numerical factorisation, s', ({ numeric }) => numeric),
      // Fissura's factor is in single precision, so the iterations that make up for it count too.
      ['Iterations to double precision, s', two.refinement, undefined, undefined],
      row('All, s', ({ analysis, numeric, refinement = 0 }) => analysis + numeric + refinement, { most: 1.5 }),
      row('Entries in the factor, millions', ({ entries }) => entries / 1e6, { most: 1.2 }),
      row('Operations, billions', ({ flops }) => flops / 1e9),
    ],
  );
  const [alone, together] = [one, two].map(({ analysis, numeric }) => analysis + numeric);
  printTable(
    'Threads',
    ['', 'One, s', 'Two, s', 'Speed-up'],
    [['Analysis and factorisation', alone, together, against(alone / together, { least: 1.6 })]],
  );
}

function loadCases() {
  const rows = [
    ['Plate, 30k', PLATE_30K, 3],
    ['Plate, 240k', PLATE_240K, 1],
  ].map(([name, divisions, rounds]) => {
    const [one, many] = bestOf(rounds, ...[1, 11].map((count) => () => solve(plate(divisions, count))));
    return [name, one.seconds, many.seconds, against(many.seconds / one.seconds, { most: 2 })];
  });
  printTable('Load cases', ['Model', 'One, s', 'Eleven, s', 'Ratio'], rows);
}

function scaling() {
  const pairs = { Plate: [plate([4, 29, 53]), plate(PLATE_240K)], Strip: [strip([63, 189]), strip(STRIP_240K)] };
  for (const [name, pair] of Object.entries(pairs)) {
    // Each is a second solve in its process: compiling the code would otherwise flatter the growth.
    const results = pair.map((study) => inspect(study, { warm: true }));
    const rows = [['Unknowns', ...results.map(({ dofs }) => dofs)], ...stageRows(results)];
    printTable(
      `${name} at ten times the size`,
      ['', 'Small', 'Large', 'Growth'],
      rows.map((row) => [...row, row[2] / row[1]]),
    );
  }
}

function million() {
  const run = solve(plate(PLATE_1M));
  checkK('Plate, 1M', factorsOf(run), 0.003);
  printStages('A million unknowns', ['Plate, 1M'], [run]);
}

export const SECTIONS = { races, automatic, factorisation, 'load-cases': loadCases, scaling, million };
