/**
 * A schedule as every method hands it over, and as src/planners/schedule/decode.ts reads it: the
 * starts of all steps, then their places, then their leaders. A single step leads itself; the
 * steps of a batch all name the same one among them, and have its start and place. A last number
 * says how badly fixed tasks miss their times.
 */
export class Timetable {
  readonly numbers: StaticArray<i32>;

  constructor(private readonly stepCount: i32) {
    this.numbers = new StaticArray<i32>(3 * stepCount + 1);
  }

  get overdue(): i32 {
    return this.numbers[3 * this.stepCount];
  }

  set overdue(overdue: i32) {
    this.numbers[3 * this.stepCount] = overdue;
  }

  set(step: i32, start: i32, place: i32, leader: i32): void {
    this.numbers[step] = start;
    this.numbers[this.stepCount + step] = place;
    this.numbers[2 * this.stepCount + step] = leader;
  }

  start(step: i32): i32 {
    return this.numbers[step];
  }

  place(step: i32): i32 {
    return this.numbers[this.stepCount + step];
  }

  leader(step: i32): i32 {
    return this.numbers[2 * this.stepCount + step];
  }
}
