import { expect, test } from 'vitest';
import { daysBetween } from '../../../src/foundry/calendar';
import { planDueFirst } from './due-first';
import { foundry, MONDAY, workingDays } from '../../plan/following';
import { solverOn } from '../../support/solve';
import { follow } from './follow';

const solve = solverOn('release');

/** One small order of an alloy that needs no treatment, which arrives on the day on which it is due. */
function weeksWith(line) {
  const scenario = { ...foundry(1), book: [] };
  const order = { id: 'A', alloy: 'C', quantity: 4, pieceKg: 150, pouredKg: 270, due: MONDAY };
  const days = workingDays(scenario, 7);
  const arrivals = [{ key: '1', order, ...line }];
  return {
    scenario,
    days: days.slice(0, -1).map((day) => ({ day, arrivals: day === MONDAY ? arrivals : [] })),
    end: days.at(-1),
  };
}

async function followed(weeks) {
  const plans = [];
  const outcome = await follow(weeks, async (scenario, day, previous) => {
    plans.push(await planDueFirst(scenario, day, solve, previous));
    return plans.at(-1);
  });
  return { outcome, plans };
}

test('a line that is made as planned is as late as its plan said', async () => {
  const { outcome, plans } = await followed(weeksWith({}));
  const { daysLate } = plans[0].outlook.totals;
  expect(daysLate).toBeGreaterThan(0);
  expect(outcome).toMatchObject({ lines: 1, lateLines: 1, daysLate, stillOpen: 0, heats: 1, pouredKg: 1080 });
});

test('a line that no plan takes is late up to the end', async () => {
  const weeks = weeksWith({ hold: true });
  const { outcome } = await followed(weeks);
  expect(outcome).toMatchObject({
    lateLines: 1,
    stillOpen: 1,
    daysLate: daysBetween(MONDAY, weeks.end),
    heats: 0,
  });
});
