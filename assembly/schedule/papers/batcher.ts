import { sortByFallingKey } from '../../core/sort';
import { Kind, Problem } from '../problem';
import { Load, Places } from './furnaces';
import { Grower } from './grower';
import { Rationality } from './rationality';

/**
 * A group's count of seeds times the square of its size stays below this, so that a large group is batched
 * at once. Above 66 steps, only the most urgent are seeds.
 */
const SEED_WORK = 300_000;

/**
 * Forms all batches before the search. Every step left is tried as the seed of a batch (grower.ts), and the
 * most rational batch is fixed. Each is sized for the furnace with the least work so far, but the search
 * may put it in any that holds it.
 */
export class Batcher {
  /** By step. A single step leads itself. */
  readonly leader: StaticArray<i32>;
  /** Chains each batch from its leader, and ends at −1. */
  readonly next: StaticArray<i32>;
  private readonly rationality: Rationality;
  private readonly grower: Grower;
  private readonly load: Load;
  private readonly places: Places;
  /** The steps of the group in hand that have no batch yet, most urgent first. */
  private readonly pool: StaticArray<i32>;
  private count: i32 = 0;
  /** By machine: the ticks of the batches that were cut to its size. */
  private readonly booked: StaticArray<f64>;

  constructor(private readonly problem: Problem) {
    const rationality = new Rationality(problem);
    this.rationality = rationality;
    this.grower = new Grower(problem, rationality);
    this.load = new Load(problem);
    this.places = new Places(problem);
    this.leader = new StaticArray<i32>(problem.stepCount);
    this.next = new StaticArray<i32>(problem.stepCount).fill(-1);
    this.pool = new StaticArray<i32>(problem.stepCount);
    this.booked = new StaticArray<f64>(problem.machineCount);
  }

  form(): void {
    const problem = this.problem;
    for (let step = 0; step < problem.stepCount; step++)
      this.leader[step] = problem.kind[step] == Kind.Single ? step : -1;
    for (let group = 0; group < problem.groupCount; group++) {
      for (let step = 0; step < problem.stepCount; step++)
        if (problem.group[step] == group) this.pool[this.count++] = step;
      sortByFallingKey(this.pool, 0, this.count, this.rationality.priority);
      const seedCount = max(1, SEED_WORK / this.count / this.count);
      for (let seed = this.firstOversize(); seed >= 0; seed = this.firstOversize())
        this.formShared(group, seed);
      while (this.count > 0) this.formFor(group, this.nextFurnace(group), seedCount);
      if (problem.isStrict && !this.dissolveLight(group)) this.takeStrict(group);
    }
  }

  private firstOversize(): i32 {
    for (let index = 0; index < this.count; index++)
      if (this.problem.isOversize(this.pool[index])) return this.pool[index];
    return -1;
  }

  /** An oversize casting takes the largest furnaces that it needs, and other steps fill the room left. */
  private formShared(group: i32, seed: i32): void {
    this.places.find(group, this.problem.weight[seed], true);
    this.grower.grow(seed, this.places.found[0], this.pool, this.count);
    this.fix();
  }

  /** The furnace with the least work, of those that hold a step of the pool. */
  private nextFurnace(group: i32): i32 {
    const problem = this.problem;
    let lightest = i32.MAX_VALUE;
    for (let index = 0; index < this.count; index++)
      lightest = min(lightest, problem.weight[this.pool[index]]);
    let furnace = -1;
    for (let machine = 0; machine < problem.machineCount; machine++) {
      if (problem.capacity(group, machine) < lightest) continue;
      if (furnace < 0 || this.booked[machine] < this.booked[furnace]) furnace = machine;
    }
    return furnace;
  }

  private formFor(group: i32, furnace: i32, seedCount: i32): void {
    const grower = this.grower;
    let best = -1;
    let bestValue = 0.0;
    let isBestFull = false;
    for (let index = 0; index < this.count && seedCount > 0; index++) {
      const seed = this.pool[index];
      if (this.problem.weight[seed] > this.problem.capacity(group, furnace)) continue;
      seedCount--;
      grower.grow(seed, furnace, this.pool, this.count);
      if (best >= 0 && (grower.isFull == isBestFull ? grower.value <= bestValue : isBestFull)) continue;
      best = seed;
      bestValue = grower.value;
      isBestFull = grower.isFull;
    }
    if (grower.members[0] != best) grower.grow(best, furnace, this.pool, this.count);
    this.fix();
    this.load.gather(best, this.next);
    this.booked[furnace] += this.load.ticksAt(furnace);
  }

  /** Takes the grown batch out of the pool. */
  private fix(): void {
    const members = this.grower.members;
    for (let index = 0; index < this.grower.size; index++) this.join(members[index], members[0]);
    let kept = 0;
    for (let index = 0; index < this.count; index++)
      if (this.leader[this.pool[index]] < 0) this.pool[kept++] = this.pool[index];
    this.count = kept;
  }

  private join(step: i32, leader: i32): void {
    this.leader[step] = leader;
    if (step == leader) return;
    this.next[step] = this.next[leader];
    this.next[leader] = step;
  }

  /** Moves the steps of batches under their minimum into others. False where one finds no room. */
  private dissolveLight(group: i32): bool {
    const problem = this.problem;
    for (let leader = 0; leader < problem.stepCount; leader++) {
      if (problem.group[leader] != group || this.leader[leader] != leader) continue;
      this.load.gather(leader, this.next);
      this.places.find(group, this.load.weight, this.load.isOversize);
      if (this.places.miss == 0) continue;
      for (let step = leader; step >= 0;) {
        const following = this.next[step];
        let host = 0;
        while (host < problem.stepCount && (host == leader || !this.takes(host, step))) host++;
        if (host == problem.stepCount) return false;
        this.join(step, host);
        step = following;
      }
    }
    return true;
  }

  private takes(host: i32, step: i32): bool {
    const problem = this.problem;
    if (this.leader[host] != host || problem.group[host] != problem.group[step]) return false;
    if (problem.kind[step] == Kind.Treat)
      for (let member = host; member >= 0; member = this.next[member])
        if (abs(problem.temperature[member] - problem.temperature[step]) > problem.maxSpread) return false;
    const load = this.load;
    load.gather(host, this.next);
    const isOversize = load.isOversize || problem.isOversize(step);
    this.places.find(problem.group[step], load.weight + problem.weight[step], isOversize);
    return this.places.miss == 0;
  }

  /** Falls back on the batches that were found when the problem was built. */
  private takeStrict(group: i32): void {
    const problem = this.problem;
    for (let step = 0; step < problem.stepCount; step++)
      if (problem.group[step] == group) this.next[step] = -1;
    for (let step = 0; step < problem.stepCount; step++)
      if (problem.group[step] == group) this.join(step, problem.strictLeader[step]);
  }
}
