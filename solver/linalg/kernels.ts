import binary from './kernels.generated.js';

/** An offset in the kernels' memory. One that the kernels return is negative past 2 GB; `Heap` allows for that. */
export type Address = number;

/** The exports of ./assembly/index.ts, where each is documented. A boolean comes back as 0 or 1. */
export interface Kernels {
  allocate(bytes: number): Address;
  mark(): Address;
  release(mark: Address): void;

  createMatrix(start: Address, items: Address, count: number, nodes: number, size: number, scratch: Address): Address;
  addDense(matrix: Address, nodes: Address, count: number, dense: Address, stride: number): void;
  addEntry(matrix: Address, row: number, column: number, value: number): void;
  equilibrate(matrix: Address, scales: Address, soft: Address): number;
  multiply(matrix: Address, x: Address, y: Address): void;

  graphOf(matrix: Address): Address;
  orderNodes(graph: Address, positions: Address, blockSize: number): Address;
  eliminationTree(graph: Address, order: Address): Address;
  flopsOf(tree: Address, blockSize: number): number;
  analyse(matrix: Address, graph: Address, tree: Address): Address;
  frontCount(fronts: Address): number;
  measure(fronts: Address, isSingle: boolean): Address;

  createTeam(fronts: Address): Address;
  runSubtrees(team: Address, table: Address, count: number, stacks: Address, stackBytes: number): number;
  runFront(team: Address, front: number, panel: Address, update: Address): number;
  runSubstitution(team: Address, table: Address, count: number, pass: Address, isBack: boolean): number;
  dismiss(team: Address): void;

  substitutionBytes(fronts: Address, threads: number): number;
  createSubstitution(fronts: Address, count: number, threads: number): Address;
  permute(pass: Address, k: number, given: Address, factor: number, back: boolean): void;

  rescale(x: Address, scales: Address, count: number): void;
  subtractMultiple(target: Address, x: Address, factor: number, y: Address, count: number): void;
  dot(x: Address, y: Address, count: number): number;
  largest(x: Address, count: number): number;
}

/** The module's import of its memory, up to the flags of its limits: the names "env" and "memory", and the kind 2. */
const MEMORY_IMPORT = '\x03env\x06memory\x02';
const SHARED_FLAG = 2;

const modules = new Map<boolean, WebAssembly.Module>();

/** The module states whether its memory is shared. That one bit is all that the two variants differ in. */
export function kernelModule(shared: boolean): WebAssembly.Module {
  let module = modules.get(shared);
  if (!module) {
    const bytes = Buffer.from(binary);
    if (!shared) bytes[bytes.indexOf(MEMORY_IMPORT, 0, 'latin1') + MEMORY_IMPORT.length] &= ~SHARED_FLAG;
    module = new WebAssembly.Module(bytes);
    modules.set(shared, module);
  }
  return module;
}
