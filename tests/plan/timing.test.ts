import { expect, test } from 'vitest';
import { Dice } from '../../src/foundry/dice';
import { least, range } from '../../src/foundry/lists';
import { meterOf } from '../../src/planners/schedule/meter';
import { networkOf } from '../../src/planners/schedule/timing/network';
import { timingPlanner } from '../../src/planners/schedule/timing/planner';
import { solverOn } from '../support/solve';

const solve = solverOn('checked');
const DAY = 12;

test('two tasks on a machine are timed about as well as by trying every pair of starts', async () => {
  let [found, best, untimed] = [0, 0, 0];
  for (const seed of range(40)) {
    const dice = new Dice(seed + 1);
    const hours = [dice.between(1, 3), dice.between(1, 3)];
    const shop = {
      machines: [{ id: 'M', kw: 1000, idleKw: 100, coldStartKwh: dice.pick([undefined, 250]) }],
      jobs: hours.map((own, job) => ({ id: `${job}`, steps: [{ hours: { M: own } }] })),
      tariff: range(DAY).map((from) => ({ from, pricePerKwh: dice.between(-1, 8) })),
    };
    const at = (starts) =>
      starts.map((start, job) => ({
        machines: ['M'],
        start,
        end: start + hours[job],
        steps: [{ job: `${job}`, step: 0 }],
      }));
    const bill = (tasks) => meterOf(shop).total(tasks).cost;
    const given = at([0, hours[0]]);
    const nodes = networkOf(shop, given, { doneBy: () => DAY, hold: () => undefined });
    const problem = { shop, by: 'price', nodes, setAside: [] };
    const { timed } = await solve(timingPlanner, problem, { method: 'auto', seed, iterations: 10 });
    const all = range(DAY)
      .flatMap((first) => range(DAY).map((second) => at([first, second])))
      .filter(([first, second]) => first.end <= second.start && second.end <= DAY);
    expect(timed[1].end).toBeLessThanOrEqual(DAY);
    expect(bill(timed)).toBeLessThanOrEqual(bill(given));
    found += bill(timed);
    best += least(all, bill);
    untimed += bill(given);
  }
  expect((untimed - found) / (untimed - best)).toBeGreaterThan(0.97);
});
