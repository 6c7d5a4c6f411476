import { dayAfter, workingDaysFrom } from '../../src/foundry/calendar';
import { Dice } from '../../src/foundry/dice';
import { asPlanned } from '../../src/foundry/floor/as-planned';
import { range } from '../../src/foundry/lists';
import { newLines } from '../../src/foundry/order';
import { defaultSettings } from '../../src/foundry/scenario';
import { newFurnace, typicalShop } from '../../src/foundry/shop';
import { withFamiliesFor } from '../../src/foundry/shop/families';
import { runningOf } from '../../src/foundry/shop/furnace-day';
import { newRoster } from '../../src/foundry/shop/grinding';
import { newTreatmentFurnace } from '../../src/foundry/shop/treatment';
import { DEPARTMENTS } from '../../src/foundry/tickets';
import { withAllIssued } from '../../src/plan/issue';
import { planAll } from '../../src/plan/plan-all';
import { solverOn } from '../support/solve';

export const MONDAY = '2027-01-04';
const solve = solverOn('release');

export const planned = (scenario, day = MONDAY, control = {}) =>
  planAll(scenario, day, solve, { iterations: 1, withoutDueFirst: true, ...control });

/** A small shop with about three weeks of work, a holiday, wash heats, a shared casting and a recipe of two cycles. */
export function foundry(seed, change = () => {}, lines = 36) {
  const dice = new Dice(seed);
  const book = newLines(
    range(lines).map((index) => {
      const pieceKg = index === 0 ? 1400 : dice.pick([20, 60, 150, 400]);
      return {
        id: `O${index >> 1}`,
        alloy: dice.pick(['A', 'B', 'C']),
        quantity: Math.ceil(dice.between(300, 1500) / pieceKg),
        pieceKg,
        pouredKg: 1.8 * pieceKg,
        due: dayAfter(MONDAY, dice.between(3, 25)),
        finish: dice.pick(['B', 'B', 'D']),
        flask: 'M',
        shipsWhole: index % 10 === 2 || undefined,
        stage:
          index === 0
            ? undefined
            : dice.pick([undefined, undefined, undefined, undefined, 'shakeout', 'grinding', 'treatment']),
      };
    }),
  );
  const shop = withFamiliesFor(typicalShop([newFurnace('F1', 2000), newFurnace('F2', 1000)]), [
    'A',
    'B',
    'C',
  ]);
  shop.rounds = 2;
  shop.calendar.holidays = ['2027-01-07'];
  shop.flasks = [{ type: 'M', stock: 70 }];
  shop.families = shop.families.map((family) => ({ ...family, group: family.name }));
  shop.washes = [{ from: 'C', to: 'A' }];
  shop.grinding.roster = newRoster(3, 1);
  shop.grinding.roster[1] = {
    ...shop.grinding.roster[1],
    backlogEffort: 30,
    backlogPieces: 3,
    maxEffort: 200,
  };
  shop.treatment.furnaces = [newTreatmentFurnace('Oven 1', 3000), newTreatmentFurnace('Oven 2', 1500)];
  shop.treatment.recipes = [
    { alloy: 'A', cycle: { cooling: 'air', soakC: 900 } },
    { alloy: 'B', cycle: { cooling: 'water', soakC: 880 }, later: [{ cooling: 'air', soakC: 600 }] },
    { alloy: 'C' },
  ];
  const settings = defaultSettings();
  const scenario = {
    book,
    shop,
    settings: { ...settings, schedule: { ...settings.schedule, choice: 'onTime' } },
  };
  change(shop, scenario);
  return scenario;
}

/** Power is dear until the afternoon, and the supply feeds both furnaces, but no oven beside them. */
export function withTariff(shop) {
  const kws = shop.furnaces.map((furnace) => runningOf(shop, furnace).kw);
  shop.power = {
    bands: [{ from: 5, to: 14, pricePerKwh: 4 * shop.prices.kwh }],
    supplies: [{ name: 'Main', machines: ['F1', 'F2', 'Oven 1', 'Oven 2'], kw: kws[0] + kws[1] + 1 }],
  };
}

/** Issues the plan's first day, and records it as planned. */
export function worked(scenario, plan, day, departments = DEPARTMENTS, at = `${day}T21:59`) {
  let now = { ...scenario, issued: withAllIssued(scenario, plan) };
  for (const department of departments)
    now = { ...now, ...asPlanned(now, department, day, { id: `${day} ${department}`, at }) };
  return now;
}

export const workingDays = ({ shop }, count) => workingDaysFrom(shop.calendar, MONDAY, count);

export const datesOf = (plan) => new Map(plan.outlook.dates.map(({ line, done }) => [line, done]));

export const laterIn = (plan, before) =>
  plan.outlook.dates.flatMap(({ line, done }) =>
    done <= datesOf(before).get(line)
      ? []
      : `${plan.today}: line ${line} from ${datesOf(before).get(line)} to ${done}`,
  );
