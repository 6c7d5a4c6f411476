import { expect, test } from 'vitest';
import { judge } from '../../../src/plan/by-hand/move';
import { treatRulesOf } from '../../../src/planners/treat/plan';
import { MONDAY } from '../../planners/melt/scenarios';
import { treatScenario } from './departments';

test.each([
  [590, 580],
  [880, undefined],
])('a piece for %i °C that is moved to a load at 580 °C is pinned with the setpoint %s', (soakC, pinned) => {
  const scenario = treatScenario(
    [
      { quantity: 1, soakC },
      { quantity: 1, soakC: 580 },
    ],
    [{ name: 'F', capacityKg: 1000, minKg: 0, loads: 2 }],
  );
  const [from, to] = scenario.book.map(({ key, order }, turn) => ({
    department: 'treat',
    day: MONDAY,
    place: 'F',
    turn,
    number: turn + 1,
    setpointC: order.soakC,
    items: [{ line: key, pieces: 1, kg: 100 }],
  }));
  const move = { line: from.items[0].line, pieces: 1, from, to };
  const { pins } = judge(treatRulesOf(scenario, MONDAY, []), [from, to], [], move);
  expect(pins.map(({ turn, setpointC }) => [turn, setpointC])).toEqual([[1, pinned]]);
});
