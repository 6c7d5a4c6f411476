// The real planners and the floor, against a count of castings that shares no code with them.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dayAfter } from '../../../src/foundry/calendar';
import { Dice } from '../../../src/foundry/dice';
import { entriesOf, jobsAt, stationsOf } from '../../../src/foundry/floor/job';
import { limitsOf } from '../../../src/foundry/floor/record';
import { sum } from '../../../src/foundry/lists';
import { isRecordedStage } from '../../../src/foundry/book/progress';
import { planGrind } from '../../../src/planners/grind/plan';
import { ticketsIn, withIssued } from '../../../src/plan/issue';
import { planMelt } from '../../../src/planners/melt/plan';
import { settingOf } from '../../../src/planners/schedule/setting/setting';
import { planTreat } from '../../../src/planners/treat/plan';
import { MONDAY, solve } from '../../planners/melt/scenarios';
import { imported, recorded, scenarioOf, takenBack, waitingOf } from './scenarios';

const PLANNERS = { melt: planMelt, grind: planGrind, treat: planTreat };
const STAGES = { melt: 'melting', grind: 'grinding', treat: 'treatment', finished: 'done' };
const ROUTES = { B: ['moulding', 'melting', 'treatment', 'blasting', 'grinding'] };

/** How an ERP system counts an order's quantity, and whether its stage follows the slowest piece. */
const systems = fc.record({
  counts: fc.constantFrom('ordered', 'unpoured', 'unfinished'),
  followsStage: fc.boolean(),
});
const orders = fc.record({
  alloy: fc.constantFrom('A', 'B'),
  quantity: fc.integer({ min: 1, max: 9 }),
  pouredKg: fc.constantFrom(100, 300, 1400),
  cooling: fc.constantFrom('air', 'none'),
  stage: fc.constantFrom('melting', 'melting', 'grinding'),
});

/** The castings of one order, by the department that they lie before. */
function castingsOf({ key, order }) {
  const steps = (order.alloy === 'B' ? ['melt', 'treat', 'grind'] : ['melt', 'grind', 'treat']).filter(
    (step) => step !== 'treat' || order.cooling !== 'none',
  );
  const at = {
    melt: 0,
    grind: 0,
    treat: 0,
    finished: 0,
    [order.stage === 'melting' ? 'melt' : 'grind']: order.quantity,
  };
  return { key, order, steps: [...steps, 'finished'], at };
}

function move({ steps, at }, department, { pieces, scrap }, direction) {
  at[department] -= direction * pieces;
  at[steps[steps.indexOf(department) + 1]] += direction * (pieces - scrap);
  at.melt += direction * scrap;
}

function exportOf(yard, { counts, followsStage }) {
  return yard.flatMap(({ order, steps, at }) => {
    const quantity = { ordered: order.quantity, unpoured: at.melt, unfinished: order.quantity - at.finished }[
      counts
    ];
    const stage = followsStage ? STAGES[steps.find((step) => at[step] > 0)] : order.stage;
    return quantity > 0 ? { ...order, quantity, stage } : [];
  });
}

test('over two days of work, scrap, slips and fresh files, no piece is lost or counted twice', async () => {
  const seen = { shared: 0, scrap: 0, takenBack: 0, refused: 0, booked: 0, unlisted: 0 };
  const run = async (drawn, system, seed) => {
    const dice = new Dice(seed);
    const unpoured = system.counts === 'unpoured';
    let scenario = scenarioOf(
      drawn.map((order) => (unpoured ? { ...order, stage: 'melting' } : order)),
      ROUTES,
    );
    const yard = scenario.book.map(castingsOf);
    const castings = (key) => yard.find((other) => other.key === key);
    const agree = () =>
      expect(yard.map(({ key }) => waitingOf(scenario, key))).toEqual(
        yard.map(({ at }) => [at.melt, at.grind, at.treat]),
      );
    const entered = new Map();

    function record(job, day) {
      const entries = entriesOf(job);
      const counts = [];
      for (const [index, { item }] of entries.entries()) {
        const pieces = Math.min(
          limitsOf(scenario, job, counts)[index],
          // The floor would also take pieces from the departments before.
          castings(item.line).at[job[0].department],
          item.pieces + dice.pick([0, 0, 0, -1, 1]),
        );
        counts.push({ pieces, scrap: dice.share() < 0.3 ? dice.between(0, pieces) : 0 });
      }
      if (counts.every(({ pieces }) => pieces === 0)) return;
      scenario = recorded(scenario, job, counts, day);
      const apply = (direction) =>
        entries.forEach(({ item }, index) =>
          move(castings(item.line), job[0].department, counts[index], direction),
        );
      apply(1);
      entered.set(scenario.done.at(-1).record.id, apply);
      seen.shared += job.length - 1;
      seen.scrap += sum(counts, ({ scrap }) => scrap);
    }

    function takeBack(place) {
      const { id } = scenario.done.at(place).record;
      try {
        scenario = takenBack(scenario, place);
      } catch (error) {
        expect(error.message).toContain('cannot be taken back');
        return void seen.refused++;
      }
      entered.get(id)(-1);
      seen.takenBack++;
    }

    for (const day of [MONDAY, dayAfter(MONDAY, 1)]) {
      for (const department of ['melt', 'grind', 'treat', dice.pick(['melt', 'grind'])]) {
        const report = await PLANNERS[department](scenario, day, solve, { iterations: 2 });
        scenario = { ...scenario, issued: withIssued(scenario, department, ticketsIn(report)) };
        for (const station of stationsOf(scenario, department))
          for (let tries = 0; tries < 3; tries++) {
            const jobs = jobsAt(scenario.issued, station);
            if (jobs.length > 0 && dice.share() < 0.8) record(dice.pick(jobs), day);
            if (scenario.done?.length && dice.share() < 0.1)
              takeBack(dice.between(0, scenario.done.length - 1));
            agree();
          }
      }
      scenario = imported(scenario, exportOf(yard, system), system.counts === 'ordered' ? 'ordered' : 'open');
      agree();
      expect(scenario.update.added).toEqual([]);
      const { lots } = settingOf(scenario, day);
      const scheduledFor = (department) =>
        sum(lots, ({ pieces, stages }) =>
          stages.find((stage) => stage !== 'moulding' && isRecordedStage(stage)) === STAGES[department]
            ? pieces
            : 0,
        );
      for (const department of Object.keys(PLANNERS))
        expect(scheduledFor(department)).toBe(sum(yard, ({ at }) => at[department]));
      seen.booked += scenario.book.filter(({ booked }) => booked).length;
      seen.unlisted += scenario.book.filter(({ unlisted }) => unlisted).length;
    }
  };
  await fc.assert(
    fc.asyncProperty(
      fc.array(orders, { minLength: 1, maxLength: 4 }),
      systems,
      fc.integer({ min: 1, max: 2 ** 30 }),
      run,
    ),
    { seed: 1, numRuns: 30 },
  );
  expect(Object.entries(seen).filter(([, times]) => times === 0)).toEqual([]);
});
