import { Problem } from '../problem';
import { Sequence } from './sequence';
import { NONE, Tasks } from './tasks';
import { Weighting } from './weighting';

const FEWEST_BLOCK_TASKS = 24;
const MOST_BLOCKS = 100;
/** A guess at how many late jobs gain when one machine or job gets ahead. */
const JOBS_PER_LEAD = 3;

/**
 * Incremental evaluation: starts every task of the sequence as early as it can. The sequence is cut into
 * blocks, and the state of the shop is kept for the start of each. A move is timed from its first block on,
 * and only until the state is as it was or the move looks too costly to be accepted.
 */
export class Timing {
  /** Of the sequence that was last timed to its end. */
  makespan: i32 = 0;
  /** Only for being late. */
  penalty: f64 = 0;
  idleCarbon: f64 = 0;
  /** By position in the sequence. A move that is given up leaves wrong values until `undo`. */
  readonly start: StaticArray<i32>;
  /** How many tasks have been timed; the measure of the search's work. */
  effort: i32 = 0;

  private readonly problem: Problem;
  private readonly blockSize: i32;
  private readonly blockCount: i32;
  /**
   * A state has, for each machine, when it is free; for each job, when it is ready; and for each
   * machine its first start and its next off window. Each part fills whole vectors.
   */
  private readonly stateSize: i32;
  private readonly machinesSize: i32;
  private readonly firstStartsAt: i32;
  private readonly states: StaticArray<i32>;
  private readonly trialStates: StaticArray<i32>;
  private readonly state: StaticArray<i32>;
  private readonly lateTicks: StaticArray<f64>;
  private readonly trialLateTicks: StaticArray<f64>;
  private readonly lastDone: StaticArray<i32>;
  private readonly trialLastDone: StaticArray<i32>;
  private readonly keptStart: StaticArray<i32>;
  readonly hasIdleCarbon: bool;
  private fromBlock: i32 = 0;
  private toBlock: i32 = 0;

  constructor(
    private readonly tasks: Tasks,
    private readonly sequence: Sequence,
  ) {
    const problem = tasks.problem;
    const blockSize = max(FEWEST_BLOCK_TASKS, (problem.stepCount / MOST_BLOCKS) & ~3);
    const blockCount = (problem.stepCount + blockSize - 1) / blockSize;
    const machinesSize = (problem.machineCount + 3) & ~3;
    const firstStartsAt = machinesSize + ((problem.jobCount + 3) & ~3);
    const stateSize = firstStartsAt + 2 * machinesSize;
    this.problem = problem;
    this.blockSize = blockSize;
    this.blockCount = blockCount;
    this.machinesSize = machinesSize;
    this.firstStartsAt = firstStartsAt;
    this.stateSize = stateSize;
    this.states = new StaticArray<i32>((blockCount + 1) * stateSize);
    this.trialStates = new StaticArray<i32>((blockCount + 1) * stateSize);
    this.state = new StaticArray<i32>(stateSize);
    this.lateTicks = new StaticArray<f64>(blockCount);
    this.trialLateTicks = new StaticArray<f64>(blockCount);
    this.lastDone = new StaticArray<i32>(blockCount);
    this.trialLastDone = new StaticArray<i32>(blockCount);
    this.start = new StaticArray<i32>(blockCount * blockSize);
    this.keptStart = new StaticArray<i32>(blockCount * blockSize);
    this.hasIdleCarbon = problem.idleCarbon.some((carbon: f64) => carbon > 0);
    for (let job = 0; job < problem.jobCount; job++) this.states[machinesSize + job] = problem.release[job];
    for (let machine = 0; machine < problem.machineCount; machine++) {
      this.states[firstStartsAt + machine] = i32.MAX_VALUE;
      this.states[firstStartsAt + machinesSize + machine] = problem.shifts.first[machine];
    }
  }

  timeAll(): void {
    this.fromBlock = 0;
    this.toBlock = this.blockCount;
    this.copyStates(this.state, 0, this.states, 0, 1);
    for (let block = 0; block < this.blockCount; block++) {
      this.timeBlock(block);
      this.copyStates(this.trialStates, block + 1, this.state, 0, 1);
    }
    this.total();
    this.keep();
  }

  /** Times the present move. False if it is given up, because time and delivery look set to cost over `allowed` more. */
  timeMove(weighting: Weighting, allowed: f64): bool {
    const lastTouched = this.sequence.high / this.blockSize;
    const perLateTick = weighting.penalty * this.problem.lateWeight;
    const perLeadTick = weighting.makespan + JOBS_PER_LEAD * perLateTick;
    let rise = 0.0;
    this.fromBlock = this.sequence.low / this.blockSize;
    this.copyStates(this.state, 0, this.states, this.fromBlock, 1);
    for (let block = this.fromBlock; block < this.blockCount; block++) {
      this.timeBlock(block);
      this.toBlock = block + 1;
      rise += perLateTick * (this.trialLateTicks[block] - this.lateTicks[block]);
      this.copyStates(this.trialStates, block + 1, this.state, 0, 1);
      if (block < lastTouched) continue;
      const lead = this.greatestLead(block + 1);
      if (rise - max(0, lead) * perLeadTick > allowed) return false;
      if (lead < 0) break;
    }
    this.total();
    return true;
  }

  keep(): void {
    const from = this.fromBlock;
    this.copyStates(this.states, from + 1, this.trialStates, from + 1, this.toBlock - from);
    for (let block = from; block < this.toBlock; block++) {
      this.lateTicks[block] = this.trialLateTicks[block];
      this.lastDone[block] = this.trialLastDone[block];
    }
    this.copyStarts(this.keptStart, this.start);
  }

  undo(): void {
    this.copyStarts(this.start, this.keptStart);
  }

  private copyStarts(into: StaticArray<i32>, from: StaticArray<i32>): void {
    const first = this.fromBlock * this.blockSize;
    copyVectors(into, first, from, first, (this.toBlock - this.fromBlock) * this.blockSize);
  }

  private timeBlock(block: i32): void {
    const tasks = this.tasks;
    const problem = this.problem;
    const order = this.sequence.order;
    const state = this.state;
    const starts = this.start;
    const firstMember = tasks.firstMember;
    const nextMember = tasks.nextMember;
    const jobs = problem.job;
    const jobsAt = this.machinesSize;
    const isPlain = problem.shifts.windowCount == 0 && !this.hasIdleCarbon;
    const to = min(order.length, (block + 1) * this.blockSize);
    let lateTicks = 0.0;
    let lastDone = 0;
    for (let at = block * this.blockSize; at < to; at++) {
      const task = order[at];
      const first = firstMember[task];
      if (first == NONE) continue;
      const place = tasks.place[task];
      let start = state[jobsAt + jobs[first]];
      for (let step = nextMember[first]; step != NONE; step = nextMember[step])
        start = max(start, state[jobsAt + jobs[step]]);
      if (tasks.isHeld[task]) start = max(start, tasks.bestEnd[task] - tasks.ticks[task]);
      let end: i32;
      if (isPlain && place >= 0) {
        start = max(start, state[place]);
        end = start + tasks.ticks[task];
        starts[at] = start;
        state[place] = end;
      } else end = place >= 0 ? this.timeOnMachine(at, start) : this.timeShared(at, start);
      for (let step = first; step != NONE; step = nextMember[step]) {
        let done = end + problem.wait[step];
        if (tasks.endsJob[step]) {
          const late = done - problem.due[jobs[step]];
          if (late > 0) lateTicks += late;
          lastDone = max(lastDone, done);
          done = 0;
        }
        state[jobsAt + jobs[step]] = done;
      }
    }
    this.trialLateTicks[block] = lateTicks;
    this.trialLastDone[block] = lastDone;
    this.effort += this.blockSize;
  }

  /** Does what `Shifts` does, but walks on from the machine's last window, which is much quicker than a search. */
  private timeOnMachine(at: i32, ready: i32): i32 {
    const task = this.sequence.order[at];
    const state = this.state;
    const shifts = this.problem.shifts;
    const machine = this.tasks.place[task];
    const ticks = this.tasks.ticks[task];
    const last = shifts.first[machine + 1];
    const windowAt = this.firstStartsAt + this.machinesSize + machine;
    let window = state[windowAt];
    let start = max(ready, state[machine]);
    while (window < last && shifts.to[window] <= start) window++;
    let end: i32;
    if (this.problem.group[task] >= 0) {
      while (window < last && shifts.from[window] < start + ticks) start = shifts.to[window++];
      end = start + ticks;
    } else {
      if (window < last && shifts.from[window] <= start) start = shifts.to[window++];
      for (end = start + ticks; window < last && shifts.from[window] < end; window++)
        end += shifts.to[window] - shifts.from[window];
    }
    state[windowAt] = window;
    this.occupy(machine, start, end);
    this.start[at] = start;
    return end;
  }

  private timeShared(at: i32, ready: i32): i32 {
    const task = this.sequence.order[at];
    const sharing = this.problem.sharing;
    const place = this.tasks.place[task];
    for (let bits = -place; bits != 0; bits &= bits - 1) ready = max(ready, this.state[sharing[ctz(bits)]]);
    const start = this.problem.batchStart(place, ready, this.tasks.ticks[task]);
    const end = start + this.tasks.ticks[task];
    for (let bits = -place; bits != 0; bits &= bits - 1) this.occupy(sharing[ctz(bits)], start, end);
    this.start[at] = start;
    return end;
  }

  private occupy(machine: i32, start: i32, end: i32): void {
    this.state[machine] = end;
    this.state[this.firstStartsAt + machine] = min(start, this.state[this.firstStartsAt + machine]);
  }

  /** The most ticks by which a machine or a job is ahead of the state kept for the block; −1 if nothing differs. */
  private greatestLead(block: i32): i32 {
    const now = changetype<usize>(this.state);
    const kept = changetype<usize>(this.states) + 4 * block * this.stateSize;
    let leads = i32x4.splat(0);
    let differences = i32x4.splat(0);
    for (let at = 0, size = 4 * this.firstStartsAt; at < size; at += 16) {
      const lead = i32x4.sub(v128.load(kept + at), v128.load(now + at));
      leads = i32x4.max_s(leads, lead);
      differences = v128.or(differences, lead);
    }
    if (!v128.any_true(differences)) {
      for (let at = this.firstStartsAt; at < this.stateSize; at++)
        if (this.state[at] != this.states[block * this.stateSize + at]) return 0;
      return -1;
    }
    return max(
      max(i32x4.extract_lane(leads, 0), i32x4.extract_lane(leads, 1)),
      max(i32x4.extract_lane(leads, 2), i32x4.extract_lane(leads, 3)),
    );
  }

  private total(): void {
    let lateTicks = 0.0;
    let makespan = 0;
    for (let block = 0; block < this.blockCount; block++) {
      const isTrial = block >= this.fromBlock && block < this.toBlock;
      lateTicks += isTrial ? this.trialLateTicks[block] : this.lateTicks[block];
      makespan = max(makespan, isTrial ? this.trialLastDone[block] : this.lastDone[block]);
    }
    this.makespan = makespan;
    this.penalty = this.problem.lateWeight * lateTicks;
    if (!this.hasIdleCarbon) return;
    const states = this.toBlock == this.blockCount ? this.trialStates : this.states;
    const at = this.blockCount * this.stateSize;
    this.idleCarbon = 0;
    for (let machine = 0; machine < this.problem.machineCount; machine++)
      this.idleCarbon += this.problem.carbonIdling(
        machine,
        states[at + this.firstStartsAt + machine],
        states[at + machine],
      );
  }

  private copyStates(
    into: StaticArray<i32>,
    block: i32,
    from: StaticArray<i32>,
    fromBlock: i32,
    count: i32,
  ): void {
    copyVectors(into, block * this.stateSize, from, fromBlock * this.stateSize, count * this.stateSize);
  }
}

/** `count` is a multiple of 4. For a few hundred bytes this is quicker than the call behind `memory.copy`. */
function copyVectors(
  into: StaticArray<i32>,
  intoAt: i32,
  from: StaticArray<i32>,
  fromAt: i32,
  count: i32,
): void {
  const target = changetype<usize>(into) + 4 * intoAt;
  const source = changetype<usize>(from) + 4 * fromAt;
  for (let at = 0; at < 4 * count; at += 16) v128.store(target + at, v128.load(source + at));
}
