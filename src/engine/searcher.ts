import { Kernel, type Offer, type Report, type Slice, type Task } from './kernel';

/** What a worker offers over comlink: one search at a time, advanced slice by slice. */
export class Searcher {
  private kernel?: Kernel;

  start(module: WebAssembly.Module, task: Task): void {
    this.kernel = new Kernel(module, task);
  }

  advance(slice: Slice, offer?: Offer): Report {
    return this.kernel!.advance(slice, offer);
  }

  /** Lets go of the search's memory. */
  end(): void {
    this.kernel = undefined;
  }
}
