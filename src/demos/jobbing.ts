// A jobbing steel foundry: many alloys, short runs, one furnace.
import type { Day } from '../foundry/calendar';
import type { Credit, Finish, Order } from '../foundry/order';
import { newFurnace, typicalShop, type Family, type Shop } from '../foundry/shop';
import type { Cycle } from '../foundry/shop/treatment';
import { dueDates } from './dates';
import { Dice } from '../foundry/dice';
import { t } from '../messages';
import { jobbingGrinding } from './grinders';
import { withDemoMaterials } from './materials';
import { demoWorks, withLineRules } from './rules';
import { RARE_STEEL, STEELS, type Steel, type Trade } from './steels';
import { jobbingPower } from './tariffs';
import { demoTreatment } from './treatments';
import { workUnderWay, type Queues } from './under-way';

type Part = [name: string, leastKg: number, mostKg: number];
type Customer = [name: string, credit: Credit, trades: Trade[], parts: Part[]];

const LINES = 500;
/** A little less than the furnace needs for the book, so that it decides which lines are late. */
const WORKING_DAYS = 54;
/** Every so many orders, one is already late. */
const LATE_EVERY = 40;
const QUEUES: Queues = {
  shakeout: [5, 18],
  grinding: [26, 15],
  cutting: [4, 14],
  blasting: [5, 12],
  treatment: [70, 12],
};

// prettier-ignore
const CUSTOMERS: Customer[] = [
  ['Demo Valves', 'A', ['pressure', 'pressure', 'corrosion'],
    [['Gate valve body', 60, 900], ['Bonnet', 20, 260], ['Wedge', 10, 140], ['Check valve disc', 8, 90]]],
  ['Demo Pumps', 'B', ['corrosion', 'corrosion', 'pressure'],
    [['Volute casing', 90, 950], ['Impeller', 12, 220], ['Casing cover', 25, 240], ['Diffuser', 20, 180]]],
  ['Demo Crushers', 'B', ['wear'],
    [['Jaw plate', 300, 1400], ['Cone mantle', 500, 1800], ['Hammer', 25, 120], ['Mill liner', 80, 380]]],
  ['Demo Cranes', 'C', ['general', 'machinery'],
    [['Rope sheave', 60, 480], ['Travel wheel', 90, 520], ['Brake drum', 40, 220]]],
  ['Demo Rail', 'A', ['general'],
    [['Coupler head', 60, 190], ['Axle box', 35, 90], ['Centre pivot', 45, 140]]],
  ['Demo Gears', 'C', ['machinery'],
    [['Gear blank', 120, 1500], ['Planet carrier', 150, 900], ['Coupling hub', 30, 260]]],
  ['Demo Shipyard', 'D', ['general'],
    [['Rudder bearing housing', 400, 1700], ['Mooring chock', 90, 600], ['Chain wheel', 150, 800]]],
  ['Demo Kilns', 'C', ['heat'],
    [['Grate plate', 14, 45], ['Nose ring segment', 50, 160], ['Furnace tray', 25, 110]]],
  ['Demo Turbines', 'B', ['pressure'],
    [['Steam chest', 500, 1700], ['Nozzle ring', 80, 420], ['Gland housing', 40, 240]]],
  ['Demo Dredging', 'E', ['machinery', 'wear'],
    [['Cutter tooth', 10, 40], ['Bucket lip', 200, 900], ['Track shoe', 60, 300]]],
];

/** Each takes castings up to its weight; the moulders make fewer of the larger moulds. */
const FLASKS = [
  { type: 'S', stock: 120, mostKg: 40, mouldsPerDay: 12 },
  { type: 'M', stock: 64, mostKg: 160, mouldsPerDay: 6 },
  { type: 'L', stock: 18, mostKg: 600, mouldsPerDay: 3 },
  { type: 'XL', stock: 8, mostKg: Infinity, mouldsPerDay: 1 },
];

const YIELDS: Record<Trade, number> = {
  general: 0.56,
  machinery: 0.53,
  pressure: 0.5,
  corrosion: 0.48,
  wear: 0.62,
  heat: 0.55,
};

const FINISHES: Record<Trade, Finish[]> = {
  general: ['A', 'B', 'B'],
  machinery: ['B', 'B', 'C'],
  pressure: ['B', 'C', 'C', 'D'],
  corrosion: ['C', 'C', 'D'],
  wear: ['A', 'A', 'B'],
  heat: ['A', 'B'],
};

export function jobbingFoundry(today: Day): { orders: Order[]; shop: Shop } {
  const shop: Shop = {
    ...typicalShop([{ ...newFurnace(t.shop.furnaceName(1), 4000), lastFamily: 'GX120Mn13' }]),
    rounds: 6,
    // What stays in the lining would put a plain steel over its limits for manganese, chromium or nickel.
    washes: [
      { from: t.shop.demoGroups.manganese, to: t.shop.demoGroups.plain },
      { from: t.shop.demoGroups.highAlloy, to: t.shop.demoGroups.plain },
    ],
    works: demoWorks(14, { moulding: 0.5, grinding: 3 }),
    families: families(),
    flasks: FLASKS.map(({ type, stock }) => ({ type, stock })),
    grinding: jobbingGrinding(),
    typical: [],
  };
  const dice = new Dice(20_240_611);
  const dueIn = dueDates(shop.calendar, today);
  const orders: Order[] = [
    {
      id: 'J-4100',
      line: '1',
      customer: 'Demo Pumps',
      credit: 'B',
      part: 'Acid pump impeller',
      quantity: 2,
      due: dueIn(-6),
      ...casting(RARE_STEEL, 'corrosion', 18, dice),
    },
  ];
  const unused = new Map(Object.entries(STEELS).map(([trade, steels]) => [trade, [...steels]]));
  for (let number = 1; orders.length < LINES; number++) {
    const [customer, credit, trades, parts] = dice.pick(CUSTOMERS);
    const trade = dice.pick(trades);
    const steel = unused.get(trade)!.shift() ?? dice.favour(STEELS[trade]);
    const late = number % LATE_EVERY === 1;
    const due = dueIn(late ? -dice.between(1, 4) : dice.between(7, WORKING_DAYS));
    const lines = Math.min(LINES - orders.length, late ? 1 : dice.between(1, 4));
    for (let line = 1; line <= lines; line++) {
      const [part, leastKg, mostKg] = dice.pick(parts);
      const pieceKg = Math.round(leastKg * (mostKg / leastKg) ** dice.share());
      orders.push({
        id: `J-${4100 + number}`,
        line: String(line),
        customer,
        credit,
        part: `${part} ${dice.between(100, 999)}`,
        quantity: Math.min(48, Math.ceil(dice.between(120, 1300) / pieceKg)),
        due,
        ...casting(steel, trade, pieceKg, dice),
      });
    }
  }
  return {
    orders: [
      ...withLineRules(orders, 25, dueIn),
      ...workUnderWay(orders, QUEUES, (index) => `J-${3900 + index}`, dueIn, dice),
    ],
    shop: {
      ...withDemoMaterials(shop, 1500),
      power: jobbingPower(shop),
      treatment: demoTreatment(
        orders,
        [
          [8000, 2400, 2],
          [6000, 1800, 2],
          [6000, 1800, 2],
          [4000, 1200, 2],
          [3000, 900, 2],
        ],
        temperOf,
      ),
    },
  };
}

function casting(
  [alloys, pourC, soakC, cooling]: Steel,
  trade: Trade,
  pieceKg: number,
  dice: Dice,
): Omit<Order, 'id' | 'quantity'> {
  const { type: flask, mouldsPerDay } = FLASKS.find(({ mostKg }) => pieceKg <= mostKg)!;
  return {
    alloy: dice.pick(alloys),
    pieceKg,
    pouredKg: Math.round(pieceKg / (YIELDS[trade] + dice.between(-3, 3) / 100)),
    // Thin walls need hotter metal.
    pourC: pourC + (pieceKg < 40 ? 20 : pieceKg > 600 ? -10 : 0),
    flask,
    mouldsPerDay,
    cooling,
    soakC,
    finish: dice.pick(FINISHES[trade]),
    pickling: trade === 'corrosion',
  };
}

/** The steels for machinery are quenched and then tempered. */
function temperOf(alloy: string): Cycle[] | undefined {
  const isTempered = STEELS.machinery.some(([alloys]) => alloys.includes(alloy));
  return isTempered ? [{ cooling: 'air', soakC: 620 }] : undefined;
}

function groupOf(trade: Trade, alloy: string): 'plain' | 'highAlloy' | 'manganese' {
  if (trade === 'wear') return 'manganese';
  return trade === 'corrosion' || trade === 'heat' || ['C5', 'C12A'].includes(alloy) ? 'highAlloy' : 'plain';
}

function families(): Family[] {
  const steels = { ...STEELS, corrosion: [...STEELS.corrosion, RARE_STEEL] };
  return (Object.keys(steels) as Trade[])
    .flatMap((trade) => steels[trade].map(([alloys]) => ({ trade, alloys })))
    .map(({ trade, alloys }, colour) => ({
      name: alloys[0]!,
      alloys: [...alloys],
      yield: YIELDS[trade],
      // Steels that harden in air crack if they leave the sand early.
      coolingDays: trade === 'machinery' ? 2 : 1,
      colour,
      group: t.shop.demoGroups[groupOf(trade, alloys[0]!)],
    }));
}
