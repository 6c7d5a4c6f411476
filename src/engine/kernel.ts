import type { Finding } from '../planners/planner';

/** The exports of assembly/core/host.ts, and each kernel's `start`. */
interface KernelExports {
  memory: WebAssembly.Memory;
  reserve(bytes: number): number;
  start(method: number, seed: number, population: number, generations: number): void;
  step(spent: number): number;
  merit(): number;
  bound(): number;
  plan(): number;
  adopt(): void;
}

export interface Setup {
  numbers: Float64Array;
  method: number;
  seed: number;
  /** 0 asks for the paper's own. */
  population: number;
  generations: number;
}

/** A stretch of search, ended by the clock or by a count of steps, and where it lies in the whole budget. */
export type Slice = ({ ms: number } | { steps: number }) & { spentBefore: number; spentAfter: number };

const STATUSES = ['searching', 'finished', 'proved'] as const;
export type Status = (typeof STATUSES)[number];

export interface Standing extends Omit<Finding, 'numbers'> {
  status: Status;
  /** Only where the plan is better than the last one reported or adopted. */
  numbers?: Int32Array;
}

/** The best that other workers have found. Without a merit it is part of a front, and always of use. */
export interface Incumbent {
  numbers: Int32Array;
  merit?: number;
}

/** One search in a fresh instance; the kernel never frees memory, so instances are not reused. */
export class Kernel {
  private readonly wasm: KernelExports;
  private knownMerit = -Infinity;
  private status: Status = 'searching';

  constructor(module: WebAssembly.Module, setup: Setup) {
    const abort = (message: number, file: number, line: number): never => {
      throw new Error(`${this.readText(message)} at ${this.readText(file)}:${line}`);
    };
    this.wasm = new WebAssembly.Instance(module, { env: { abort } }).exports as unknown as KernelExports;
    this.write(setup.numbers);
    this.wasm.start(setup.method, setup.seed, setup.population, setup.generations);
  }

  /** Takes at least one step while there is searching left to do. */
  advance(slice: Slice, incumbent?: Incumbent): Standing {
    const { wasm } = this;
    if (incumbent && this.status === 'searching') this.adopt(incumbent);
    const began = performance.now();
    for (let steps = 1, done = 0; done < 1 && this.status === 'searching'; steps++) {
      this.status = STATUSES[wasm.step(slice.spentBefore + done * (slice.spentAfter - slice.spentBefore))]!;
      done = 'steps' in slice ? steps / slice.steps : (performance.now() - began) / slice.ms;
    }
    const standing: Standing = { status: this.status, merit: wasm.merit(), bound: wasm.bound() };
    if (standing.merit > this.knownMerit) {
      standing.numbers = this.plan();
      this.knownMerit = standing.merit;
    }
    return standing;
  }

  adopt({ numbers, merit }: Incumbent): void {
    if (merit !== undefined && merit <= this.wasm.merit()) return;
    this.write(numbers);
    this.wasm.adopt();
    this.knownMerit = merit ?? this.knownMerit;
  }

  plan(): Int32Array {
    const address = this.wasm.plan();
    const [count] = new Int32Array(this.wasm.memory.buffer, address, 1);
    return new Int32Array(this.wasm.memory.buffer, address, 1 + count!).slice();
  }

  private write(numbers: Float64Array | Int32Array): void {
    const address = this.wasm.reserve(numbers.byteLength);
    new Uint8Array(this.wasm.memory.buffer).set(
      new Uint8Array(numbers.buffer, numbers.byteOffset, numbers.byteLength),
      address,
    );
  }

  private readText(address: number): string {
    if (!address) return 'failed assertion';
    const [bytes] = new Uint32Array(this.wasm.memory.buffer, address - 4, 1);
    return String.fromCharCode(...new Uint16Array(this.wasm.memory.buffer, address, bytes! / 2));
  }
}
