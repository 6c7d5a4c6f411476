import { Timetable } from '../timetable';
import { Genes } from './genes';

/** Turns genes into a schedule, and holds the last one with its scores. */
export abstract class Decoding {
  readonly timetable: Timetable;
  /** By step: how many values its machine gene has. */
  readonly optionCounts: StaticArray<i32>;
  makespan: i32 = 0;
  penalty: f64 = 0;
  carbon: f64 = 0;

  constructor(stepCount: i32) {
    this.timetable = new Timetable(stepCount);
    this.optionCounts = new StaticArray<i32>(stepCount);
  }

  abstract decode(genes: Genes): void;
}
