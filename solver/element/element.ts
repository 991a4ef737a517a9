/**
 * The element routines: all that is computed at a quadrature point. They are WebAssembly because that runs fast from
 * its first call, whereas a small model is solved before V8 has optimised the same in JavaScript.
 */
import type { Vec3 } from '../vector.ts';
import binary from './kernels.generated.js';
import { BUFFERS, type Address, type BufferName, type Routines } from './routines.ts';

/** What the routines call back; ./assembly/host.ts documents it. */
export interface Callbacks {
  visit(): void;
  simplexRule(dim: number, n: number, singular: number): Address;
  tabulatedModes(zone: number, r: number, theta: number): void;
}

const unexpected = () => {
  throw new Error('The element routines have called back, but nothing listens.');
};

/** An index into `reals` for an address, and back. */
export const indexOf = (address: Address): number => address >>> 3;
export const addressOf = (index: number): Address => index << 3;

/** With so many pages the memory hardly ever grows, which would cost all optimised code that uses a typed array. */
const PAGES = 16;
const PAGE_BYTES = 2 ** 16;

let module: WebAssembly.Module | undefined;

/** An instance of the routines, with a memory of its own: one cell, and one point in it. */
export class Element {
  readonly routines: Routines;
  /** Where each buffer starts in `reals`. */
  readonly at: Record<BufferName, number>;
  private readonly memory: WebAssembly.Memory;
  private view: Float64Array;

  /** `room` is the bytes to be stored beyond what one cell needs. */
  constructor(
    { visit = unexpected, simplexRule = unexpected, tabulatedModes = unexpected }: Partial<Callbacks> = {},
    room = 0,
  ) {
    const outOfMemory = () => {
      throw new RangeError('The element routines are out of memory.');
    };
    module ??= new WebAssembly.Module(binary);
    const memory = (this.memory = new WebAssembly.Memory({ initial: PAGES + Math.ceil(room / PAGE_BYTES) }));
    const host = { visit, simplexRule, tabulatedModes, outOfMemory };
    const instance = new WebAssembly.Instance(module, { env: { memory }, host });
    const routines = (this.routines = instance.exports as unknown as Routines);
    this.at = Object.fromEntries(BUFFERS.map((name) => [name, indexOf(routines[name].value)])) as Element['at'];
    this.view = new Float64Array(memory.buffer);
  }

  /** The whole memory. Ask again after any routine that may allocate: a memory that grows leaves its old views empty. */
  get reals(): Float64Array {
    return this.view.length > 0 ? this.view : (this.view = new Float64Array(this.memory.buffer));
  }

  vector(index: number): Vec3 {
    const { reals } = this;
    return [reals[index], reals[index + 1], reals[index + 2]];
  }

  setVector(index: number, vector: Vec3): void {
    const { reals } = this;
    reals[index] = vector[0];
    reals[index + 1] = vector[1];
    reals[index + 2] = vector[2];
  }

  /** Returns the index of `count` new numbers, which last as long as the element. */
  reserve(count: number): number {
    return indexOf(this.routines.allocate(8 * count));
  }

  /** Allocates a copy of the array. */
  store(array: ArrayBufferView): Address {
    const address = this.routines.allocate(array.byteLength);
    const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
    new Uint8Array(this.reals.buffer).set(bytes, address >>> 0);
    return address;
  }
}
