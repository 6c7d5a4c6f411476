// The usual interval model of a flexible job shop, for problems with whole hours and no batches.
import { groupBy, sum } from '../../../src/foundry/lists';
import type { ScheduleProblem, Task } from '../../../src/planners/schedule/problem';

function addSteps(model, { jobs }: ScheduleProblem) {
  const horizon = sum(
    jobs.flatMap(({ steps }) => steps),
    ({ hours }) => Math.max(...Object.values(hours!)),
  );
  const makespan = model.newIntVar(0, horizon, '');
  const steps = jobs.flatMap(({ id, steps }) => {
    const added = steps.map(({ hours }, step) => {
      const lengths = Object.values(hours!);
      const [start, end] = [model.newIntVar(0, horizon, ''), model.newIntVar(0, horizon, '')];
      const length = model.newIntVar(Math.min(...lengths), Math.max(...lengths), '');
      const interval = model.newIntervalVar(start, length, end);
      return {
        job: id,
        step,
        hours: hours!,
        machines: Object.keys(hours!).sort(),
        start,
        length,
        end,
        interval,
      };
    });
    for (const [index, { end }] of added.entries()) model.add(end.le(added[index + 1]?.start ?? makespan));
    return added;
  });
  model.minimize(makespan);
  return steps;
}

type Steps = ReturnType<typeof addSteps>;

/** Gives each step, in the order of their starts, a machine that is free by then. */
function dealOut(steps: Steps, solver) {
  const freeAt = new Map<string, number>();
  return steps
    .toSorted((a, b) => solver.value(a.start) - solver.value(b.start))
    .map((step) => {
      const machine = step.machines.find((id) => (freeAt.get(id) ?? 0) <= solver.value(step.start))!;
      freeAt.set(machine, solver.value(step.end));
      return { step, machine };
    });
}

/** Identical machines that do nothing else are one resource, which spares the solver their symmetry. */
function addStage(model, steps: Steps) {
  const intervals = steps.map(({ interval }) => interval);
  const size = steps[0]!.machines.length;
  if (size === 1) model.addNoOverlap(intervals);
  else
    model.addCumulative(
      intervals,
      intervals.map(() => 1),
      size,
    );
}

/** Gives what reads the choices. */
function addChoices(model, steps: Steps) {
  const choices = steps.flatMap((step) => {
    const own = step.machines.map((machine) => {
      const isChosen = model.newBoolVar('');
      const hours = step.hours[machine];
      model.add(step.length.eq(hours)).onlyEnforceIf(isChosen);
      const interval = model.newOptionalIntervalVar(step.start, hours, step.end, isChosen);
      return { step, machine, isChosen, interval };
    });
    model.addExactlyOne(own.map(({ isChosen }) => isChosen));
    return own;
  });
  for (const rivals of groupBy(choices, ({ machine }) => machine).values())
    model.addNoOverlap(rivals.map(({ interval }) => interval));
  return (solver) => choices.filter(({ isChosen }) => solver.value(isChosen));
}

/** Fills the model, and gives what reads a solver's schedule. */
export function formulate(model, problem: ScheduleProblem): (solver) => Task[] {
  const steps = addSteps(model, problem);
  const stages = [...groupBy(steps, ({ machines }) => machines.join()).values()];
  const hasStages =
    sum(stages, ([step]) => step!.machines.length) === problem.machines.length &&
    steps.every(({ hours }) => new Set(Object.values(hours)).size === 1);
  if (hasStages) for (const stage of stages) addStage(model, stage);
  const placed = hasStages ? (solver) => dealOut(steps, solver) : addChoices(model, steps);
  return (solver) =>
    placed(solver)
      .map(({ step: { job, step, start, end }, machine }) => ({
        machines: [machine],
        start: solver.value(start),
        end: solver.value(end),
        steps: [{ job, step }],
      }))
      .sort((a, b) => a.start - b.start);
}
