import { Kernel, type Offer, type Setup, type Slice, type Standing } from './kernel';

/** What a worker offers over comlink: one search at a time, advanced slice by slice. */
export class Searcher {
  private kernel?: Kernel;

  start(module: WebAssembly.Module, setup: Setup): void {
    this.kernel = new Kernel(module, setup);
  }

  advance(slice: Slice, offer?: Offer): Standing {
    return this.kernel!.advance(slice, offer);
  }

  /** Lets go of the search's memory. */
  end(): void {
    this.kernel = undefined;
  }
}
