import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dayAfter, daysBetween } from '../../../src/foundry/calendar';
import { groupBy, sum } from '../../../src/foundry/lists';
import { newFurnace } from '../../../src/foundry/shop';
import { typicalWorks } from '../../../src/foundry/shop/works';
import { lotsOf } from '../../../src/plan/questions/enquiry/lots';
import { chosenTasks, Offers, settled } from '../../../src/plan/questions/enquiry/offers';
import { rulesFor } from '../../../src/plan/questions/enquiry/rules';
import { checkSchedulePlan } from '../../../src/planners/schedule/check';
import { momentAt } from '../../../src/planners/schedule/clock';
import { planSchedule } from '../../../src/planners/schedule/plan';
import { settingOf } from '../../../src/planners/schedule/setting/setting';
import { atOnce } from '../../../src/planners/steps';
import { maybe } from '../../support/arbitraries';
import { MONDAY, orderOf, smallShop, solve } from './shops';

const STOCK = 6;
const upTo = (max) => fc.integer({ min: 1, max });
const orders = fc
  .record({
    alloy: fc.constantFrom('A', 'B'),
    quantity: upTo(5),
    pouredKg: fc.oneof(upTo(300), upTo(1500)),
    due: maybe(upTo(14).map((days) => dayAfter(MONDAY, days))),
    soakC: maybe(fc.constantFrom(880, 900, 1050)),
    flask: maybe(fc.constant('L')),
    mouldsPerDay: maybe(upTo(3)),
    grindingHours: maybe(fc.constantFrom(0, 7)),
  })
  .map((order) => orderOf({ ...order, pieceKg: order.pouredKg / 2, cooling: order.soakC && 'air' }));

test('every offer is a valid schedule within the melt limits, and gaps move nothing', async () => {
  const property = fc.asyncProperty(
    fc.array(orders, { minLength: 1, maxLength: 10, size: 'max' }),
    orders,
    upTo(3),
    upTo(3),
    async (book, order, rounds, coolingDays) => {
      const scenario = smallShop([...book, { alloy: 'B' }], {
        rounds,
        furnaces: [newFurnace('F1', 1000), newFurnace('F2', 600)],
        flasks: [{ type: 'L', stock: STOCK }],
        works: typicalWorks(),
      });
      for (const family of scenario.shop.families) family.coolingDays = coolingDays;
      const report = await planSchedule(scenario, MONDAY, solve, { iterations: 2 });
      const own = lotsOf(scenario, order, MONDAY);
      const setting = settingOf(scenario, MONDAY);
      const rules = rulesFor(scenario, setting, order, own);
      const baseline = atOnce(settled(rules, chosenTasks(setting, report, 'balanced')));
      const offers = new Offers(rules, report, baseline);
      const [calm, rush, later] = [offers.inGaps(), offers.first(), offers.first(72)].map(atOnce);
      const lots = [
        ...report.lots.map(({ line, pieces }) => ({ pieces, ...scenario.book[report.lines[line].line - 1] })),
        ...own.lots.map(({ pieces }) => ({ pieces, order })),
      ];

      for (const { tasks } of [calm.board, rush.board, later.board]) {
        expect(checkSchedulePlan(rules.problem, { front: [{ tasks }], setAside: [] })).toEqual([]);
        const heats = tasks
          .filter(({ machines }) => rules.problem.machines[machines[0]].kind === 'melt')
          .map((heat) => ({ ...heat, day: momentAt(report.origin, heat.start).slice(0, 10) }));
        const pieces = (some, counts) =>
          sum(
            some.flatMap(({ steps }) => steps),
            ({ job }) => (counts(lots[job]) ? lots[job].pieces : 0),
          );
        const inFlask = (lot) => lot.order.flask;
        for (const [day, ofDay] of groupBy(heats, (heat) => heat.day)) {
          for (const ofFurnace of groupBy(
            ofDay.flatMap(({ machines }) => machines),
            String,
          ).values())
            expect(ofFurnace.length).toBeLessThanOrEqual(rounds);
          expect(pieces(ofDay, (lot) => !lot.key)).toBeLessThanOrEqual(order.mouldsPerDay ?? Infinity);
          const holding = heats.filter(
            (heat) =>
              heat.day <= day && daysBetween(heat.day, day) < coolingDays && pieces([heat], inFlask) > 0,
          );
          // Only a heat of the book, by itself, may be over the stock.
          if (holding.length > 1 || pieces(holding, (lot) => !lot.key && inFlask(lot)) > 0)
            expect(pieces(holding, inFlask)).toBeLessThanOrEqual(STOCK);
        }
      }
      const starts = (timetable) =>
        setting.problem.jobs.map(({ id, steps }) =>
          steps.map((_, step) => timetable.board.taskOf({ job: id, step }).start),
        );
      expect(starts(calm)).toEqual(starts(baseline));
      expect(offers.offerOf(calm).delayed).toEqual([]);
    },
  );
  await fc.assert(property, { seed: 6, numRuns: 25 });
});
