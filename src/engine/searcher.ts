import { Kernel, type Incumbent, type Setup, type Slice, type Standing } from './kernel';

/** What a worker offers over comlink: one search at a time, advanced slice by slice. */
export class Searcher {
  private kernel?: Kernel;

  start(module: WebAssembly.Module, setup: Setup): void {
    this.kernel = new Kernel(module, setup);
  }

  advance(slice: Slice, incumbent?: Incumbent): Standing {
    return this.kernel!.advance(slice, incumbent);
  }

  /** Lets go of the search's memory. */
  end(): void {
    this.kernel = undefined;
  }
}
