import { Kind, Problem } from '../problem';
import { Timetable } from '../timetable';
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
  private readonly load: Load;
  private readonly places: Places;

  /** Without `formsBatches`, it has no tasks before `follow`. */
  constructor(
    private readonly problem: Problem,
    formsBatches: bool = true,
  ) {
    const batcher = formsBatches ? new Batcher(problem) : null;
    if (batcher) batcher.form();
    this.leader = batcher ? batcher.leader : new StaticArray<i32>(problem.stepCount);
    this.next = batcher ? batcher.next : new StaticArray<i32>(problem.stepCount);
    this.size = new StaticArray<i32>(problem.stepCount);
    this.firstOption = new StaticArray<i32>(problem.stepCount + 1);
    this.load = new Load(problem);
    this.places = new Places(problem);
    if (batcher) this.listOptions(null);
  }

  /** Takes over the batches of a schedule. */
  follow(timetable: Timetable): void {
    this.next.fill(-1);
    for (let step = 0; step < this.problem.stepCount; step++) {
      const leader = (this.leader[step] = timetable.leader(step));
      if (leader == step) continue;
      this.next[step] = this.next[leader];
      this.next[leader] = step;
    }
    this.listOptions(timetable);
  }

  optionCount(step: i32): i32 {
    return this.firstOption[step + 1] - this.firstOption[step];
  }

  private listOptions(timetable: Timetable | null): void {
    const problem = this.problem;
    const load = this.load;
    const places = this.places;
    this.size.fill(0);
    this.optionPlace.length = 0;
    this.optionTicks.length = 0;
    for (let step = 0; step < problem.stepCount; step++) {
      this.size[this.leader[step]]++;
      for (let option = problem.firstOption[step]; option < problem.firstOption[step + 1]; option++)
        this.addOption(problem.optionMachine[option], problem.optionTicks[option]);
      if (problem.kind[step] != Kind.Single && this.leader[step] == step) {
        load.gather(step, this.next);
        places.find(problem.group[step], load.weight, load.isOversize);
        // Not every set of furnaces is found, and the schedule's own must be among the options.
        if (timetable) this.addOption(timetable.place(step), load.ticksAt(timetable.place(step)));
        for (let index = 0; index < places.count; index++)
          if (!timetable || places.found[index] != timetable.place(step))
            this.addOption(places.found[index], load.ticksAt(places.found[index]));
      }
      this.firstOption[step + 1] = this.optionPlace.length;
    }
  }

  private addOption(place: i32, ticks: i32): void {
    this.optionPlace.push(place);
    this.optionTicks.push(ticks);
  }
}
