import { Kind, Problem } from '../problem';

/** What the furnaces of a place hold together. Places are explained in ../problem.ts. */
export function roomAt(problem: Problem, group: i32, place: i32): i32 {
  if (place >= 0) return problem.capacity(group, place);
  let room = 0;
  for (let bits = -place; bits != 0; bits &= bits - 1)
    room += problem.capacity(group, problem.sharing[ctz(bits)]);
  return room;
}

export function minimumAt(problem: Problem, place: i32): i32 {
  if (place >= 0) return problem.minimum[place];
  let minimum = 0;
  for (let bits = -place; bits != 0; bits &= bits - 1) minimum += problem.minimum[problem.sharing[ctz(bits)]];
  return minimum;
}

/** Steps of one group, taken together. */
export class Load {
  weight: i32 = 0;
  isOversize: bool = false;
  private heaviestPieceKg: f64 = 0;
  private leader: i32 = 0;

  constructor(private readonly problem: Problem) {}

  /** Takes `leader` and the steps that follow it in the chain `next`, which ends at −1. */
  gather(leader: i32, next: StaticArray<i32>): void {
    const problem = this.problem;
    this.leader = leader;
    this.weight = 0;
    this.heaviestPieceKg = 0;
    this.isOversize = false;
    for (let step = leader; step >= 0; step = next[step]) {
      this.weight += problem.weight[step];
      this.heaviestPieceKg = max(this.heaviestPieceKg, problem.pieceKg[step]);
      if (problem.isOversize(step)) this.isOversize = true;
    }
  }

  ticksAt(place: i32): i32 {
    const problem = this.problem;
    return problem.kind[this.leader] == Kind.Melt
      ? problem.meltTicks(problem.group[this.leader], place, this.weight)
      : problem.treatTicks(place, this.heaviestPieceKg);
  }
}

/** Finds the places at which a load can run. */
export class Places {
  count: i32 = 0;
  readonly found: StaticArray<i32>;
  /** By how much weight the places found miss their limits: 0, unless no place holds the load. */
  miss: i32 = 0;

  constructor(private readonly problem: Problem) {
    this.found = new StaticArray<i32>(problem.machineCount + problem.sharing.length * problem.sharing.length);
  }

  /**
   * Where none holds the load, it finds those that come nearest: a batch of `strictLeader` keeps its
   * limits in kilograms, but may miss them in rounded units. An oversize load gets every pair of
   * furnaces, joined by as many of the largest others as it needs.
   */
  find(group: i32, weight: i32, isOversize: bool): void {
    const problem = this.problem;
    this.count = 0;
    this.miss = i32.MAX_VALUE;
    if (!isOversize) {
      for (let machine = 0; machine < problem.machineCount; machine++)
        if (problem.capacity(group, machine) >= 0) this.consider(group, machine, weight);
      return;
    }
    let takers = 0;
    for (let bit = 0; bit < problem.sharing.length; bit++)
      if (problem.capacity(group, problem.sharing[bit]) >= 0) takers |= 1 << bit;
    for (let firsts = takers; firsts != 0; firsts &= firsts - 1)
      for (let seconds = firsts & (firsts - 1); seconds != 0; seconds &= seconds - 1) {
        let bits = (firsts & -firsts) | (seconds & -seconds);
        for (let others = takers & ~bits; ; others &= others - 1) {
          this.consider(group, -bits, weight);
          if (others == 0 || weight <= roomAt(problem, group, -bits)) break;
          bits |= others & -others;
        }
      }
  }

  private consider(group: i32, place: i32, weight: i32): void {
    const problem = this.problem;
    const lack = problem.isStrict ? minimumAt(problem, place) - weight : 0;
    const miss = max(0, max(lack, weight - roomAt(problem, group, place)));
    if (miss > this.miss) return;
    if (miss < this.miss) this.count = 0;
    this.miss = miss;
    for (let index = 0; index < this.count; index++) if (this.found[index] == place) return;
    if (this.count < this.found.length) this.found[this.count++] = place;
  }
}
