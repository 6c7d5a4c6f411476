import { sum } from '../../../src/foundry/lists';
import type { Assignment, GrindProblem } from '../../../src/planners/grind/problem';
import { scoreOf } from '../../../src/planners/grind/workload';

/** Lower is better, the first figure first: the waiting pieces by due date, the score, and plain work in skilled hands. */
export function rankOf(problem: GrindProblem, assignments: Assignment[]): number[] {
  const { orders, workers } = problem;
  const dueOf = ({ dueDays = 1e9 }) => dueDays;
  const given = (order) => assignments.filter((assignment) => assignment.order === order.id);
  const waiting = [...new Set(orders.map(dueOf))]
    .sort((early, late) => early - late)
    .map((due) =>
      sum(
        orders.filter((order) => dueOf(order) === due),
        (order) => order.quantity - sum(given(order), ({ pieces }) => pieces),
      ),
    );
  const plain = sum(orders, (order) =>
    sum(given(order), ({ worker, pieces }) => {
      const own = workers.find(({ id }) => id === worker)!.skill;
      return workers.some(({ skill }) => skill >= order.skill && skill < own) ? order.effort * pieces : 0;
    }),
  );
  return [...waiting, scoreOf(problem, assignments), plain];
}

export function compareRanks(first: number[], second: number[]): number {
  return first.map((figure, place) => figure - second[place]).find((more) => Math.abs(more) > 1e-9) ?? 0;
}

/** Tries every worker, and waiting, for every piece. */
export function bestRank(problem: GrindProblem): number[] {
  const pieces = problem.orders.flatMap((order) => Array(order.quantity).fill(order));
  const team = problem.workers.map((worker) => ({
    ...worker,
    effort: worker.backlogEffort ?? 0,
    pieces: worker.backlogPieces ?? 0,
  }));
  let best = rankOf(problem, []);
  const visit = (next: number, assignments: Assignment[]) => {
    const order = pieces[next];
    if (!order) {
      const rank = rankOf(problem, assignments);
      if (compareRanks(rank, best) < 0) best = rank;
      return;
    }
    for (const worker of team) {
      const { effort, pieces, skill, maxEffort = Infinity, maxPieces = Infinity } = worker;
      if (skill < order.skill || pieces >= maxPieces || effort + order.effort > maxEffort + 1e-12) continue;
      Object.assign(worker, { effort: effort + order.effort, pieces: pieces + 1 });
      visit(next + 1, [...assignments, { order: order.id, worker: worker.id, pieces: 1 }]);
      Object.assign(worker, { effort, pieces });
    }
    visit(next + 1, assignments);
  };
  visit(0, []);
  return best;
}
