import type { Finding } from '../planners/planner';
import { Kernel, type Report, type Slice, type Task } from './kernel';

/** What a worker offers over comlink: one search at a time, advanced slice by slice. */
export class Searcher {
  private kernel?: Kernel;

  start(module: WebAssembly.Module, task: Task): void {
    this.kernel = new Kernel(module, task);
  }

  advance(slice: Slice, rival?: Finding): Report {
    return this.kernel!.advance(slice, rival);
  }

  /** Lets go of the search's memory. */
  end(): void {
    this.kernel = undefined;
  }
}
