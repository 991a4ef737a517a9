import { MemoryLimitError } from './errors.ts';
import { type Address, type Kernels, kernelModule } from './kernels.ts';

const PAGES = { initial: 1, maximum: 65536 };

/** What 32-bit addresses reach, less a margin for alignment. */
export const HEAP_BYTES = 2 ** 32 - 2 ** 20;

const LARGE_HEAP_BYTES = 2 ** 28;

export const workingMemoryError = (needed: number) => new MemoryLimitError(needed, HEAP_BYTES, 'working memory');

function sharedMemory(): WebAssembly.Memory | undefined {
  try {
    const memory = new WebAssembly.Memory({ ...PAGES, shared: true });
    return memory.buffer instanceof SharedArrayBuffer ? memory : undefined;
  } catch {
    return undefined;
  }
}

/** An instance of the kernels with a memory of its own. A view of the memory holds until the next allocation. */
export class Heap {
  readonly memory: WebAssembly.Memory;
  /** Whether other threads can work in this memory. */
  readonly shared: boolean;
  readonly kernels: Kernels;
  private readonly bottom: Address;

  constructor() {
    const shared = sharedMemory();
    this.shared = shared !== undefined;
    this.memory = shared ?? new WebAssembly.Memory(PAGES);
    const word = (address: Address) => new Int32Array(this.memory.buffer, address >>> 0, 1);
    const host = {
      outOfMemory() {
        throw workingMemoryError(HEAP_BYTES);
      },
      sleepWhile: (address: Address, value: number) => Atomics.wait(word(address), 0, value),
      wakeAll: (address: Address) => Atomics.notify(word(address), 0),
    };
    const imports = { env: { memory: this.memory }, host };
    this.kernels = new WebAssembly.Instance(kernelModule(this.shared), imports).exports as unknown as Kernels;
    this.bottom = this.used;
  }

  get used(): number {
    return this.kernels.mark() >>> 0;
  }

  /** Too large to be kept when it is not in use. */
  get isLarge(): boolean {
    return this.memory.buffer.byteLength > LARGE_HEAP_BYTES;
  }

  allocate(bytes: number): Address {
    if (bytes > HEAP_BYTES) throw workingMemoryError(bytes);
    return this.kernels.allocate(bytes) >>> 0;
  }

  /** Frees everything. */
  clear(): void {
    this.kernels.release(this.bottom);
  }

  /** Allocates a copy of the array. */
  store(array: ArrayBufferView): Address {
    const address = this.allocate(array.byteLength);
    this.bytes(address, array.byteLength).set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
    return address;
  }

  bytes(address: Address, count: number): Uint8Array {
    return new Uint8Array(this.memory.buffer, address >>> 0, count);
  }

  integers(address: Address, count: number): Int32Array {
    return new Int32Array(this.memory.buffer, address >>> 0, count);
  }

  reals(address: Address, count: number): Float64Array {
    return new Float64Array(this.memory.buffer, address >>> 0, count);
  }
}

// A WebAssembly memory never shrinks, only the garbage collector frees it, and its first use costs a page fault
// for every 4 kB. So the last heap is used again. A large one is left to the collector once the process falls idle.
const KEEP_LARGE_HEAP_MS = 2000;
let spare: { deref(): Heap | undefined } | undefined;
let letGo: ReturnType<typeof setTimeout> | undefined;

export function borrowHeap(): Heap {
  const heap = spare?.deref() ?? new Heap();
  spare = undefined;
  clearTimeout(letGo);
  return heap;
}

export function returnHeap(heap: Heap): void {
  heap.clear();
  spare = { deref: () => heap };
  clearTimeout(letGo);
  if (heap.isLarge) letGo = setTimeout(weakenSpare, KEEP_LARGE_HEAP_MS).unref();
}

function weakenSpare(): void {
  spare = new WeakRef(spare!.deref()!);
  letGo = undefined;
}
