// The problems of the section `methods`. One `score` rates every method's plan, whatever the method says of it.
import { sum } from '../../../src/foundry/lists';
import { grindPlanner } from '../../../src/planners/grind/planner';
import { scoreOf } from '../../../src/planners/grind/workload';
import { meltPlanner } from '../../../src/planners/melt/planner';
import { treatPlanner } from '../../../src/planners/treat/planner';
import { gain } from '../../../src/planners/treat/problem';
import { grindDay, meltHeavyBook, meltDay, treatDay } from '../problems';
import { grindModel, paperGrindModel } from './plain/grind';
import { meltBookModel, meltDayModel } from './plain/melt';
import { treatModel } from './plain/treat';
import { fitnessOf, paperTreatModel } from './plain/treat-paper';

const orderOf = ({ orders }, id: string) => orders.find((order) => order.id === id);

export const CONTESTS = [
  {
    name: 'Melt, a day',
    measure: 'value',
    better: 'more',
    planner: meltPlanner,
    problemOf: meltDay,
    modelOf: meltDayModel,
    score: (problem, { heats }) =>
      sum(heats, ({ pours }) => sum(pours, ({ order, kg }) => kg * orderOf(problem, order).priority)),
  },
  {
    name: 'Melt, the whole book',
    measure: 'heats',
    better: 'less',
    planner: meltPlanner,
    problemOf: meltHeavyBook,
    modelOf: meltBookModel,
    score: (_, { heats }) => heats.length,
  },
  {
    name: 'Treatment',
    measure: 'score',
    better: 'more',
    planner: treatPlanner,
    problemOf: treatDay,
    modelOf: treatModel,
    score: (problem, { loads }) =>
      sum(loads, ({ items, setpointC }) =>
        sum(items, ({ order, pieces }) => pieces * gain(problem, orderOf(problem, order), setpointC)),
      ),
  },
  {
    name: 'Grinding',
    measure: 'spread',
    better: 'less',
    planner: grindPlanner,
    problemOf: grindDay,
    modelOf: grindModel,
    score: (problem, { assignments }) => scoreOf(problem, assignments),
  },
] as const;

/** A paper's method against the paper's rivals, by the paper's measure. */
export const PAPER_CONTESTS = [
  {
    name: 'One load, as in the paper',
    measure: 'fitness',
    better: 'more',
    planner: treatPlanner,
    method: 'iga',
    rivals: ['GA'],
    problemOf: (seed: number, lines = 200) => treatDay(seed, lines, [6000], 1),
    modelOf: paperTreatModel,
    score: (problem, { loads }) => fitnessOf(problem, loads[0]),
  },
  {
    name: 'Grinding, as in the paper',
    measure: 'spread',
    better: 'less',
    planner: grindPlanner,
    method: 'idabc',
    rivals: ['GA', 'ABC'],
    problemOf: grindDay,
    modelOf: paperGrindModel,
    score: (problem, { assignments }) => scoreOf(problem, assignments),
  },
] as const;
