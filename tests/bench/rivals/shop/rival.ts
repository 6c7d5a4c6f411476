import { Status } from '../../../../assembly/core/search';
import { FrontSearch } from '../../../../assembly/schedule/front';
import { Decoder } from '../../../../assembly/schedule/papers/decoder';
import { Breeder, Genes } from '../../../../assembly/schedule/papers/genes';
import { Tasks } from '../../../../assembly/schedule/papers/tasks';
import { Problem } from '../../../../assembly/schedule/problem';

/** As in `nsga3` and `nsga2`. */
export const POPULATION = 92;

/** All that a method for three objectives shares with `nsga3`: batches, genes, operators, decoder and archive. */
export abstract class Rival extends FrontSearch {
  /** Three for each member. */
  protected readonly scores: StaticArray<f64>;
  /** After `measure`: the greatest of each score, and how far the least lies below it. */
  protected readonly worst: StaticArray<f64> = new StaticArray<f64>(3);
  protected readonly span: StaticArray<f64> = new StaticArray<f64>(3);
  private readonly members: StaticArray<Genes>;
  private readonly breeder: Breeder;
  private readonly decoder: Decoder;
  private hasBegun: bool = false;

  /** The first `size` members are the population, and the others are room for children. */
  constructor(
    problem: Problem,
    private readonly size: i32,
    childCount: i32,
  ) {
    super(problem);
    const tasks = new Tasks(problem);
    const members = new StaticArray<Genes>(size + childCount);
    for (let member = 0; member < members.length; member++) members[member] = new Genes(problem.stepCount);
    this.members = members;
    this.scores = new StaticArray<f64>(3 * members.length);
    const decoder = new Decoder(problem, tasks);
    this.breeder = new Breeder(problem, decoder.optionCounts);
    this.decoder = decoder;
  }

  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- An override must list every parameter.
  step(_spent: f64): Status {
    if (this.hasBegun) this.evolve();
    else {
      for (let member = 0; member < this.size; member++) {
        this.breeder.draw(this.members[member]);
        this.evaluate(member);
      }
      this.begin();
      this.hasBegun = true;
    }
    return Status.Searching;
  }

  /** Takes stock of the random population. */
  protected abstract begin(): void;

  /** Breeds as many children as the population has members. */
  protected abstract evolve(): void;

  protected breed(mother: i32, father: i32, child: i32): void {
    this.breeder.breed(this.members[mother], this.members[father], this.members[child]);
    this.evaluate(child);
  }

  protected copy(from: i32, to: i32): void {
    const source = this.members[from];
    const target = this.members[to];
    const bytes = 4 * this.problem.stepCount;
    memory.copy(changetype<usize>(target.sequence), changetype<usize>(source.sequence), bytes);
    memory.copy(changetype<usize>(target.machines), changetype<usize>(source.machines), bytes);
    for (let axis = 0; axis < 3; axis++) this.scores[3 * to + axis] = this.scores[3 * from + axis];
  }

  /** 1 where the first beats the second, −1 where it is beaten, and otherwise 0. */
  protected compare(one: i32, other: i32): i32 {
    const scores = this.scores;
    let isBetter = 0;
    let isWorse = 0;
    for (let axis = 0; axis < 3; axis++) {
      isBetter |= i32(scores[3 * one + axis] < scores[3 * other + axis]);
      isWorse |= i32(scores[3 * one + axis] > scores[3 * other + axis]);
    }
    return isBetter - isWorse;
  }

  /** Over the first `count` members. A score in which all are equal has a span of 1. */
  protected measure(count: i32): void {
    for (let axis = 0; axis < 3; axis++) {
      let least = Infinity;
      let most = -Infinity;
      for (let member = 0; member < count; member++) {
        const score = this.scores[3 * member + axis];
        if (score < least) least = score;
        if (score > most) most = score;
      }
      this.worst[axis] = most;
      this.span[axis] = most > least ? most - least : 1;
    }
  }

  private evaluate(member: i32): void {
    const decoder = this.decoder;
    decoder.decode(this.members[member]);
    this.offer(decoder.makespan, decoder.penalty, decoder.carbon, decoder.timetable);
    this.scores[3 * member] = decoder.makespan;
    this.scores[3 * member + 1] = decoder.penalty;
    this.scores[3 * member + 2] = decoder.carbon;
  }
}
