import { SLACK } from '../hours';
import type { Board, StepRef, Wish } from './board';
import { misfitOf, placesFor, soonestTask } from './places';

/** A task leaves its machine only for one that is done with it this much sooner. */
const PATIENCE_HOURS = 24;
/** A batch waits this long for a lot that is held up, which covers a long weekend, and then goes without it. */
const LONGEST_WAIT_HOURS = 96;

export interface Manner {
  /** As early as can be, on any machine, in place of where and when it is wished. */
  hurried?: boolean;
  /** The only jobs that may stay in its batches. */
  among?: ReadonlySet<string>;
}

const keyOf = ({ job, step }: StepRef): string => `${job} ${step}`;

/** Books tasks around those on a board, each as near to its wish as the rules allow and never before it. */
export class Fitter {
  private readonly wishOf = new Map<string, Wish>();

  constructor(
    private readonly board: Board,
    private readonly wishes: readonly Wish[],
  ) {
    for (const wish of wishes) for (const ref of wish.steps) this.wishOf.set(keyOf(ref), wish);
  }

  /** By their wished starts, so that each machine keeps its order where it can. */
  fitAll(): void {
    for (const { steps } of this.wishes.toSorted((a, b) => a.start - b.start))
      for (const ref of steps) this.fit(ref, {});
  }

  /** Books all that the steps wait for. Batches of one group never wait for each other, so this ends. */
  fitBefore(steps: readonly StepRef[], manner: Manner): void {
    for (const { job, step } of steps) if (step > 0) this.fit({ job, step: step - 1 }, manner);
  }

  private fit(ref: StepRef, manner: Manner): void {
    const { board } = this;
    if (board.taskOf(ref)) return;
    const wish = this.wishOf.get(keyOf(ref));
    const wished = (wish?.steps ?? [ref]).filter(
      (mate) => !board.taskOf(mate) && (mate.job === ref.job || (manner.among?.has(mate.job) ?? true)),
    );
    const canStay = !!wish && !misfitOf(board, wished, wish.machines);
    const steps = canStay ? wished : this.batchOf(ref, wished);
    this.fitBefore(steps, manner);

    this.book(canStay ? this.withoutStragglers(steps, wish) : steps, wish, canStay, manner);
    // The step may have been left behind.
    this.fit(ref, manner);
  }

  private withoutStragglers(steps: StepRef[], { start, machines }: Wish): StepRef[] {
    const { board } = this;
    if (steps.length === 1) return steps;
    const first = Math.max(start, Math.min(...steps.map((ref) => board.readyAt(ref))));
    const prompt = steps.filter((ref) => board.readyAt(ref) <= first + LONGEST_WAIT_HOURS);
    return prompt.length === steps.length || misfitOf(board, prompt, machines) ? steps : prompt;
  }

  private book(steps: StepRef[], wish: Wish | undefined, canStay: boolean, manner: Manner): void {
    const { board } = this;
    const ready = board.allReadyAt(steps);
    const start = wish && !manner.hurried && ready <= wish.start + SLACK ? Math.max(0, wish.start) : ready;
    const stayed =
      wish && canStay && !manner.hurried
        ? board.earliest({ steps, machines: wish.machines, start })
        : undefined;
    if (stayed && stayed.start <= start + PATIENCE_HOURS) return board.book(stayed);
    const soonest = soonestTask(board, steps, (machines) => board.earliest({ steps, machines, start }));
    board.book(stayed && !(soonest && soonest.end + PATIENCE_HOURS < stayed.end) ? stayed : soonest!);
  }

  /** The step, with as many of its wished mates as some furnace takes. */
  private batchOf(ref: StepRef, wished: StepRef[]): StepRef[] {
    const fits = (steps: StepRef[]): boolean => placesFor(this.board, steps).length > 0;
    if (fits(wished)) return wished;
    return wished
      .filter(({ job }) => job !== ref.job)
      .reduce((steps, mate) => (fits([...steps, mate]) ? [...steps, mate] : steps), [ref]);
  }
}
