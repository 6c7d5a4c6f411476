import { insert } from '../../core/permutations';
import { randomBelow, randomBits, randomShare, shuffle } from '../../core/random';
import { Problem } from '../problem';

const CROSSOVER_RATE = 0.9;

/** The paper's two segments. */
export class Genes {
  /** Jobs: the k-th time that one appears stands for its k-th step. */
  readonly sequence: StaticArray<i32>;
  /** By step: which of its task's options it takes. In a batch, only the leader's counts. */
  readonly machines: StaticArray<i32>;

  constructor(stepCount: i32) {
    this.sequence = new StaticArray<i32>(stepCount);
    this.machines = new StaticArray<i32>(stepCount);
  }
}

/** The usual operators for this encoding, as the paper names none. */
export class Breeder {
  private readonly isMothers: StaticArray<bool>;
  /** The leaders that have a choice of place. */
  private readonly flexible: StaticArray<i32>;
  private readonly flexibleCount: i32;

  constructor(
    private readonly problem: Problem,
    private readonly optionCounts: StaticArray<i32>,
  ) {
    const flexible = new StaticArray<i32>(problem.stepCount);
    let count = 0;
    for (let step = 0; step < problem.stepCount; step++) if (optionCounts[step] > 1) flexible[count++] = step;
    this.flexible = flexible;
    this.flexibleCount = count;
    this.isMothers = new StaticArray<bool>(problem.jobCount);
  }

  draw(genes: Genes): void {
    for (let step = 0; step < this.problem.stepCount; step++) {
      genes.sequence[step] = this.problem.job[step];
      genes.machines[step] = randomBelow(this.optionCounts[step]);
    }
    shuffle(genes.sequence, this.problem.stepCount);
  }

  /** The child must be neither parent. */
  breed(mother: Genes, father: Genes, child: Genes): void {
    this.cross(mother, randomShare() < CROSSOVER_RATE ? father : mother, child);
    this.mutate(child);
  }

  /** POX for the sequence: some jobs keep the mother's places, and the others follow in the father's order. Uniform for the machines. */
  private cross(mother: Genes, father: Genes, child: Genes): void {
    const isMothers = this.isMothers;
    for (let job = 0; job < isMothers.length; job++) isMothers[job] = randomBelow(2) == 0;
    for (let place = 0, source = 0; place < this.problem.stepCount; place++) {
      let job = mother.sequence[place];
      if (!isMothers[job])
        do job = father.sequence[source++];
        while (isMothers[job]);
      child.sequence[place] = job;
    }
    let coins: u64 = 0;
    for (let index = 0; index < this.flexibleCount; index++, coins >>= 1) {
      if (index % 64 == 0) coins = randomBits();
      const step = this.flexible[index];
      child.machines[step] = (coins & 1 ? mother : father).machines[step];
    }
  }

  /** Each gene mutates with a chance of one in its segment's length: it moves, or takes another option. */
  private mutate(genes: Genes): void {
    const stepCount = this.problem.stepCount;
    for (let place = skip(stepCount); place < stepCount; place += 1 + skip(stepCount))
      insert(genes.sequence, place, randomBelow(stepCount));
    const count = this.flexibleCount;
    for (let index = skip(count); index < count; index += 1 + skip(count)) {
      const step = this.flexible[index];
      const optionCount = this.optionCounts[step];
      genes.machines[step] = (genes.machines[step] + 1 + randomBelow(optionCount - 1)) % optionCount;
    }
  }
}

/** How many genes are passed over before the next that mutates. The chance is at most a half, so that a child can keep any gene. */
function skip(length: i32): i32 {
  return i32(Math.log(1 - randomShare()) / Math.log(1 - 1.0 / max(2, length)));
}
