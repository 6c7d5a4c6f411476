// An iron foundry for wind turbines: few alloys, and castings that take both furnaces at once.
import type { Day } from '../foundry/calendar';
import type { Credit, Finish, Order } from '../foundry/order';
import { newFurnace, typicalShop, type Shop } from '../foundry/shop';
import { dueDates } from './dates';
import { Dice } from '../foundry/dice';
import { t } from '../messages';
import { windGrinding } from './grinders';
import { withDemoMaterials } from './materials';
import { demoWorks, withLineRules } from './rules';
import { windPower } from './tariffs';
import { demoTreatment } from './treatments';
import { workUnderWay, type Queues } from './under-way';

const LINES = 190;
/** About what the shop needs for the book. */
const WORKING_DAYS = 42;
/** Every so many orders, one is already late. */
const LATE_EVERY = 25;
const QUEUES: Queues = {
  shakeout: [3, 20],
  grinding: [14, 16],
  cutting: [2, 14],
  blasting: [3, 12],
  treatment: [26, 12],
};

const COLD_TOUGH = { alloy: 'EN-GJS-400-18-LT', pourC: 1350, soakC: 920, cooling: 'furnace', coolingDays: 3 };
const FERRITIC = { alloy: 'EN-GJS-400-15', pourC: 1360, soakC: 900, cooling: 'furnace', coolingDays: 2 };
const HIGH_SILICON = { alloy: 'EN-GJS-500-14', pourC: 1360, soakC: 580, cooling: 'furnace', coolingDays: 2 };
const PEARLITIC = { alloy: 'EN-GJS-700-2', pourC: 1370, soakC: 880, cooling: 'air', coolingDays: 2 };
const GREY = { alloy: 'EN-GJL-250', pourC: 1380, soakC: 560, cooling: 'furnace', coolingDays: 1 };
const IRONS = [COLD_TOUGH, FERRITIC, HIGH_SILICON, PEARLITIC, GREY];
const YIELD = 0.78;

/** The weight is that of the casting for a 4 MW turbine. */
type Part = [name: string, iron: (typeof IRONS)[number], kg: number, mostPieces: number, finish: Finish];

const PARTS: Part[] = [
  ['Rotor hub', COLD_TOUGH, 21_800, 2, 'C'],
  ['Main frame', COLD_TOUGH, 23_500, 2, 'C'],
  ['Hollow main shaft', HIGH_SILICON, 12_400, 2, 'D'],
  ['Main bearing housing', COLD_TOUGH, 6200, 4, 'C'],
  ['Torque arm', COLD_TOUGH, 4300, 4, 'B'],
  ['Gearbox housing', FERRITIC, 3600, 4, 'B'],
  ['Planet carrier', PEARLITIC, 2700, 6, 'D'],
  ['Rotor lock disc', HIGH_SILICON, 1900, 6, 'B'],
  ['Generator end shield', GREY, 1150, 8, 'A'],
  ['Bearing cover', COLD_TOUGH, 640, 12, 'B'],
  ['Pitch drive bracket', COLD_TOUGH, 210, 24, 'A'],
  ['Yaw brake calliper', FERRITIC, 130, 24, 'B'],
];

const TURBINES: [name: string, scale: number][] = [
  ['3 MW', 0.68],
  ['4 MW', 1],
  ['5 MW', 1.22],
];

const CUSTOMERS: [string, Credit][] = [
  ['Demo Wind Power', 'A'],
  ['Demo Offshore', 'B'],
  ['Demo Drivetrains', 'B'],
  ['Demo Turbine Works', 'C'],
  ['Demo Repowering', 'D'],
];

const FLASKS = [
  { type: 'S', stock: 110, mostKg: 800, mouldsPerDay: 8 },
  { type: 'M', stock: 40, mostKg: 3500, mouldsPerDay: 3 },
  { type: 'L', stock: 20, mostKg: 12_000, mouldsPerDay: 2 },
  { type: 'XL', stock: 7, mostKg: Infinity, mouldsPerDay: 1 },
];

export function windFoundry(today: Day): { orders: Order[]; shop: Shop } {
  const shop: Shop = {
    ...typicalShop(
      [COLD_TOUGH, FERRITIC].map(({ alloy }, index) => ({
        ...newFurnace(t.shop.furnaceName(index + 1), 20_000),
        lastFamily: alloy,
      })),
    ),
    rounds: 3,
    // The sulphur of grey iron spoils the nodules of ductile iron.
    washes: [{ from: t.shop.demoGroups.grey, to: t.shop.demoGroups.ductile }],
    families: IRONS.map(({ alloy, coolingDays }, colour) => ({
      name: alloy,
      alloys: [alloy],
      yield: YIELD,
      coolingDays,
      colour,
      group: t.shop.demoGroups[alloy === GREY.alloy ? 'grey' : 'ductile'],
    })),
    flasks: FLASKS.map(({ type, stock }) => ({ type, stock })),
    grinding: windGrinding(),
    // Heavy castings have little surface for their weight.
    works: demoWorks(11, { moulding: 0.35, shakeout: 0.15, cutting: 0.15, grinding: 0.55, blasting: 0.3 }),
    typical: [],
  };
  const dice = new Dice(20_240_612);
  const dueIn = dueDates(shop.calendar, today);
  const orders: Order[] = [];
  for (let number = 1; orders.length < LINES; number++) {
    // The first order is a pressing one for a hub and a frame, so that the first day shares castings.
    const pressing = number === 1;
    const [customer, credit] = pressing ? CUSTOMERS[0]! : dice.pick(CUSTOMERS);
    const [turbine, scale] = pressing ? TURBINES[1]! : dice.pick(TURBINES);
    const late = number % LATE_EVERY === 1;
    const due = dueIn(late ? -dice.between(1, 3) : dice.between(7, WORKING_DAYS));
    const drawn = Array.from({ length: late ? 1 : dice.between(1, 4) }, () => dice.pick(PARTS));
    const parts = pressing ? PARTS.slice(0, 2) : [...new Set(drawn)].slice(0, LINES - orders.length);
    for (const [index, [part, { alloy, pourC, soakC, cooling }, kg, mostPieces, finish]] of parts.entries()) {
      const pieceKg = Math.round((kg * scale) / 10) * 10;
      const { type: flask, mouldsPerDay } = FLASKS.find(({ mostKg }) => pieceKg <= mostKg)!;
      orders.push({
        id: `W-${7200 + number}`,
        line: String(index + 1),
        customer,
        credit,
        part: `${part}, ${turbine}`,
        alloy,
        quantity: dice.between(Math.ceil(mostPieces / 3), mostPieces),
        pieceKg,
        // Small castings carry more gating for their weight.
        pouredKg: Math.round(pieceKg / (pieceKg < 800 ? 0.68 : YIELD) / 10) * 10,
        due,
        pourC,
        flask,
        mouldsPerDay,
        cooling,
        soakC,
        finish,
        pickling: false,
      });
    }
  }
  return {
    orders: [
      ...withLineRules(orders, 260, dueIn),
      ...workUnderWay(orders, QUEUES, (index) => `W-${7100 + index}`, dueIn, dice),
    ],
    shop: {
      ...withDemoMaterials(shop, 9000),
      power: windPower(shop),
      treatment: demoTreatment(
        orders,
        [
          [40_000, 12_000, 1],
          [40_000, 12_000, 1],
          [30_000, 9000, 1],
          [15_000, 4500, 2],
        ],
        // Normalised iron is then relieved of its stresses.
        (alloy) => (alloy === PEARLITIC.alloy ? [{ cooling: 'furnace', soakC: 560 }] : undefined),
      ),
    },
  };
}
