// The problems of the section `methods`. One `score` rates every method's plan, whatever the method says of it.
import { sum } from '../../../src/foundry/lists';
import { grindPlanner } from '../../../src/planners/grind/planner';
import { scoreOf } from '../../../src/planners/grind/workload';
import { meltPlanner } from '../../../src/planners/melt/planner';
import { treatPlanner } from '../../../src/planners/treat/planner';
import { gain } from '../../../src/planners/treat/problem';
import { grindDay, meltHeavyBook, meltDay, treatDay } from '../problems';
import { grindModel } from './plain/grind';
import { meltBookModel, meltDayModel } from './plain/melt';
import { treatModel } from './plain/treat';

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
