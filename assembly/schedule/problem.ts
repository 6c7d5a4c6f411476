import { Reader } from '../core/reader';
import { Shifts } from './shifts';

export const enum Kind {
  Single = 0,
  Melt = 1,
  Treat = 2,
}

/**
 * A shop problem as src/planners/schedule/encode.ts writes it. Times are ticks, usually seconds; a schedule
 * that waits only for due dates ends before 2^30. Steps are numbered through all jobs. Every job has a
 * step, and every step can be done. A duration may be 0.
 *
 * A task is a single step or a batch of steps. It runs at a place: a machine from 0, or for furnaces that
 * share an oversize casting, minus a set of bits, where bit k stands for machine `sharing[k]`.
 */
export class Problem {
  readonly machineCount: i32;
  readonly jobCount: i32;
  readonly stepCount: i32;
  readonly groupCount: i32;
  readonly mostSchedules: i32;
  /** 1 for each of makespan, penalty and carbon that counts. */
  readonly counts: StaticArray<i32>;
  /** A batch must weigh its furnaces' `minimum`. */
  readonly isStrict: bool;
  readonly maxSpread: i32;
  /** For each tick. */
  readonly earlyWeight: f64;
  readonly lateWeight: f64;

  /** In units of weight, which all together stay below 2^30. */
  readonly minimum: StaticArray<i32>;
  private readonly capacities: StaticArray<i32>;
  private readonly setupTicks: StaticArray<f64>;
  private readonly ticksPerKg: StaticArray<f64>;
  private readonly minKg: StaticArray<f64>;
  /** In kg for each tick. */
  readonly workingCarbon: StaticArray<f64>;
  readonly idleCarbon: StaticArray<f64>;
  /** The melting furnaces, largest first. */
  readonly sharing: StaticArray<i32>;
  /** By group: the furnaces that take its batches. */
  readonly furnaces: StaticArray<StaticArray<i32>>;
  readonly shifts: Shifts;

  /** A job's steps run from `firstStep[job]` to before `firstStep[job + 1]`. */
  readonly firstStep: StaticArray<i32>;
  readonly release: StaticArray<i32>;
  /** Infinite for a job that has none; it then has no penalty. May be negative. */
  readonly due: StaticArray<f64>;

  readonly job: StaticArray<i32>;
  /** Follows the step. */
  readonly wait: StaticArray<i32>;
  /** A single step's machines and ticks run from `firstOption[step]` to before `firstOption[step + 1]`. */
  readonly firstOption: StaticArray<i32>;
  readonly optionMachine: StaticArray<i32>;
  readonly optionTicks: StaticArray<i32>;
  readonly kind: StaticArray<i32>;
  /** Only steps of one group may share a batch, and such batches never wait for each other in a circle. −1 for single steps. */
  readonly group: StaticArray<i32>;
  readonly weight: StaticArray<i32>;
  /** The heaviest piece of a treatment step, which sets its time. */
  readonly pieceKg: StaticArray<f64>;
  /** In thousandths of a degree: pouring for a melt, where it binds nothing, and soak for a treatment. */
  readonly temperature: StaticArray<i32>;
  /** If `isStrict`: batches that keep every rule, as each batch step's leader. */
  readonly strictLeader: StaticArray<i32>;
  private readonly kgPerUnit: f64;

  constructor(reader: Reader) {
    const machineCount = (this.machineCount = reader.whole());
    const jobCount = (this.jobCount = reader.whole());
    const stepCount = (this.stepCount = reader.whole());
    const groupCount = (this.groupCount = reader.whole());
    const sharingCount = reader.whole();
    this.mostSchedules = reader.whole();
    const optionCount = reader.whole();
    const windowCount = reader.whole();
    this.counts = reader.wholes(3);
    this.isStrict = reader.whole() != 0;
    this.maxSpread = reader.whole();
    this.earlyWeight = reader.real();
    this.lateWeight = reader.real();

    this.minimum = reader.wholes(machineCount);
    this.capacities = reader.wholes(groupCount * machineCount);
    this.setupTicks = reader.reals(machineCount);
    this.ticksPerKg = reader.reals(machineCount);
    this.minKg = reader.reals(machineCount);
    this.workingCarbon = reader.reals(machineCount);
    this.idleCarbon = reader.reals(machineCount);
    this.sharing = reader.wholes(sharingCount);
    this.shifts = new Shifts(reader, machineCount, windowCount);

    this.firstStep = reader.wholes(jobCount + 1);
    this.release = reader.wholes(jobCount);
    this.due = reader.reals(jobCount);

    this.job = reader.wholes(stepCount);
    this.wait = reader.wholes(stepCount);
    this.firstOption = reader.wholes(stepCount + 1);
    this.optionMachine = reader.wholes(optionCount);
    this.optionTicks = reader.wholes(optionCount);
    this.kind = reader.wholes(stepCount);
    this.group = reader.wholes(stepCount);
    this.weight = reader.wholes(stepCount);
    this.pieceKg = reader.reals(stepCount);
    this.temperature = reader.wholes(stepCount);
    this.strictLeader = reader.wholes(stepCount);
    this.kgPerUnit = reader.real();

    this.furnaces = new StaticArray<StaticArray<i32>>(groupCount);
    for (let group = 0; group < groupCount; group++) {
      const takers: i32[] = [];
      for (let machine = 0; machine < machineCount; machine++)
        if (this.capacity(group, machine) >= 0) takers.push(machine);
      this.furnaces[group] = StaticArray.fromArray(takers);
    }
  }

  /** Whether it can pay to finish a job later. */
  get weighsEarliness(): bool {
    return this.earlyWeight > 0 && this.counts[1] != 0;
  }

  /** −1 where the machine takes no batch of the group. */
  capacity(group: i32, machine: i32): i32 {
    return this.capacities[group * this.machineCount + machine];
  }

  /** Only a melt that holds such a step may take several furnaces, and it must. */
  isOversize(step: i32): bool {
    if (this.kind[step] != Kind.Melt) return false;
    for (let machine = 0; machine < this.machineCount; machine++)
      if (this.weight[step] <= this.capacity(this.group[step], machine)) return false;
    return true;
  }

  /** Whether the place takes a batch of the group with `load` units: by capacity and, if `isStrict`, by minimum. */
  holds(group: i32, place: i32, load: i32): bool {
    if (place >= 0)
      return load <= this.capacity(group, place) && (!this.isStrict || load >= this.minimum[place]);
    let room = 0;
    let minimum = 0;
    for (let bits = -place; bits != 0; bits &= bits - 1) {
      const furnace = this.sharing[ctz(bits)];
      if (this.capacity(group, furnace) < 0) return false;
      room += this.capacity(group, furnace);
      minimum += this.minimum[furnace];
    }
    return load <= room && (!this.isStrict || load >= minimum);
  }

  meltTicks(group: i32, place: i32, load: i32): i32 {
    const kg = load * this.kgPerUnit;
    if (place >= 0) return this.ticksFor(place, max(kg, this.minKg[place]));
    let room = 0.0;
    for (let bits = -place; bits != 0; bits &= bits - 1)
      room += this.capacity(group, this.sharing[ctz(bits)]);
    let slowest = 0;
    for (let bits = -place; bits != 0; bits &= bits - 1) {
      const furnace = this.sharing[ctz(bits)];
      const share = (kg * this.capacity(group, furnace)) / room;
      slowest = max(slowest, this.ticksFor(furnace, max(share, this.minKg[furnace])));
    }
    return slowest;
  }

  treatTicks(furnace: i32, heaviestPieceKg: f64): i32 {
    return this.ticksFor(furnace, heaviestPieceKg);
  }

  /** The first moment from `ready` at which a batch lies clear of the off time of all its furnaces. */
  batchStart(place: i32, ready: i32, ticks: i32): i32 {
    if (place >= 0) return this.shifts.batchStart(place, ready, ticks);
    let start = ready;
    for (let tried = -1; tried != start;) {
      tried = start;
      for (let bits = -place; bits != 0; bits &= bits - 1)
        start = this.shifts.batchStart(this.sharing[ctz(bits)], start, ticks);
    }
    return start;
  }

  /** What a machine would give off if it idled from one moment to another, but for its off time. */
  carbonIdling(machine: i32, from: i32, to: i32): f64 {
    const rate = this.idleCarbon[machine];
    if (rate == 0 || to <= from) return 0;
    return rate * (this.shifts.openBefore(machine, to) - this.shifts.openBefore(machine, from));
  }

  /** `done` includes the wait after the job's last step. */
  penalty(job: i32, done: i32): f64 {
    const due = this.due[job];
    if (due == Infinity) return 0;
    return done > due ? this.lateWeight * (done - due) : this.earlyWeight * (due - done);
  }

  private ticksFor(furnace: i32, kg: f64): i32 {
    return i32(ceil(this.setupTicks[furnace] + this.ticksPerKg[furnace] * kg - 1e-6));
  }
}
