import type { Worker } from 'node:worker_threads';
import type { Heap } from './heap.ts';
import { type Address, kernelModule } from './kernels.ts';

// The states of an invitation. A worker that arrives after it was withdrawn must not touch the heap, which may be
// serving another factorisation by then.
const OPEN = 0;
const ACCEPTED = 1;
const CLOSED = 2;

/** All of a worker's logic is in the kernels, so it needs no file of its own, which a bundle could misplace. */
const WORKER_SOURCE = `
  function touchPages({ memory, bytes, wanted }) {
    const words = new Int32Array(memory.buffer, 0, bytes >> 2);
    for (let at = 0; at < words.length && Atomics.load(wanted, 0); at += 1024) {
      // The other atomic operations read first. The page then faults twice, and the second time halts the other cores.
      Atomics.compareExchange(words, at, 0, 0);
    }
  }

  function help({ kernels, memory, team, thread, invitation }) {
    const word = (address) => new Int32Array(memory.buffer, address >>> 0, 1);
    const host = {
      outOfMemory() {},
      sleepWhile: (address, value) => Atomics.wait(word(address), 0, value),
      wakeAll: (address) => Atomics.notify(word(address), 0),
    };
    const { serve, dismiss } = new WebAssembly.Instance(kernels, { env: { memory }, host }).exports;
    if (Atomics.compareExchange(invitation, 0, ${OPEN}, ${ACCEPTED}) !== ${OPEN}) return;
    try {
      serve(team, thread);
    } finally {
      dismiss(team);
      Atomics.store(invitation, 0, ${CLOSED});
      Atomics.notify(invitation, 0);
    }
  }

  require('node:worker_threads').parentPort.on('message', (job) => (job.team ? help(job) : touchPages(job)));
`;

/** Workers between two factorisations. They do not keep the process alive. */
const idle = new Set<Worker>();

/** Starts workers until so many are idle. One that cannot be started is no fault: the others take its share. */
export function prepareWorkers(count: number): void {
  if (idle.size >= count) return;
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  try {
    while (idle.size < count) {
      const worker = new Worker(WORKER_SOURCE, { eval: true, execArgv: [] });
      worker.on('error', () => idle.delete(worker)).unref();
      idle.add(worker);
    }
  } catch {
    // Go on with those that did start.
  }
}

/** Whether a worker should go on with `touchAhead`. */
let wanted: Int32Array | undefined;

/**
 * The first write to a page of memory costs more than all that a small factorisation does with it. So, until there is
 * other work for it, an idle worker touches the start of the heap. It changes nothing, and the heap may be in use.
 */
export function touchAhead({ memory }: Heap, bytes: number): void {
  const [worker] = idle;
  wanted = new Int32Array(new SharedArrayBuffer(4)).fill(1);
  worker?.postMessage({ memory, bytes, wanted });
}

/** Returns the function that withdraws the invitation, or waits for the worker to leave. */
function invite(worker: Worker, heap: Heap, team: Address, thread: number): () => void {
  const invitation = new Int32Array(new SharedArrayBuffer(4));
  idle.delete(worker);
  worker.postMessage({ kernels: kernelModule(true), memory: heap.memory, team, thread, invitation });
  return () => {
    if (Atomics.compareExchange(invitation, 0, OPEN, CLOSED) === ACCEPTED) Atomics.wait(invitation, 0, ACCEPTED);
    // An idle worker collects no garbage, and would hold on to a large heap.
    if (heap.isLarge) void worker.terminate();
    else idle.add(worker);
  };
}

/** Has up to `count` workers help the team. Returns the function that dismisses it. */
export function startWorkers(heap: Heap, team: Address, count: number): () => void {
  if (wanted) Atomics.store(wanted, 0, 0);
  prepareWorkers(count);
  const farewells = [...idle].slice(0, count).map((worker, index) => invite(worker, heap, team, index + 1));
  return () => {
    heap.kernels.dismiss(team);
    for (const farewell of farewells) farewell();
  };
}
