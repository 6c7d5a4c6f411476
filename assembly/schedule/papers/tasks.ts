import { Kind, Problem } from '../problem';
import { Batcher } from './batcher';
import { Load, Places } from './furnaces';

/** What the search schedules: single steps and fixed batches, each known by its leader, with the places open to it. */
export class Tasks {
  readonly leader: StaticArray<i32>;
  /** Chains each task's steps from its leader, and ends at −1. */
  readonly next: StaticArray<i32>;
  /** By leader: its count of steps. */
  readonly size: StaticArray<i32>;
  /** A leader's places and ticks run from `firstOption[step]` to before `firstOption[step + 1]`. Other steps have none. */
  readonly firstOption: StaticArray<i32>;
  readonly optionPlace: Array<i32> = new Array<i32>();
  readonly optionTicks: Array<i32> = new Array<i32>();

  constructor(problem: Problem) {
    const batcher = new Batcher(problem);
    batcher.form();
    this.leader = batcher.leader;
    this.next = batcher.next;
    this.size = new StaticArray<i32>(problem.stepCount);
    this.firstOption = new StaticArray<i32>(problem.stepCount + 1);
    const load = new Load(problem);
    const places = new Places(problem);
    for (let step = 0; step < problem.stepCount; step++) {
      this.size[this.leader[step]]++;
      for (let option = problem.firstOption[step]; option < problem.firstOption[step + 1]; option++)
        this.addOption(problem.optionMachine[option], problem.optionTicks[option]);
      if (problem.kind[step] != Kind.Single && this.leader[step] == step) {
        load.gather(step, this.next);
        places.find(problem.group[step], load.weight, load.isOversize);
        for (let index = 0; index < places.count; index++)
          this.addOption(places.found[index], load.ticksAt(places.found[index]));
      }
      this.firstOption[step + 1] = this.optionPlace.length;
    }
  }

  optionCount(step: i32): i32 {
    return this.firstOption[step + 1] - this.firstOption[step];
  }

  private addOption(place: i32, ticks: i32): void {
    this.optionPlace.push(place);
    this.optionTicks.push(ticks);
  }
}
