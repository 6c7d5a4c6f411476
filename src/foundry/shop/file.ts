// The shop as a file, to set up another device or the command line.
import * as v from 'valibot';
import { isDay } from '../calendar';
import { alloyKey } from './families';
import { grindingSchema, typicalGrinding } from './grinding';
import { groupsOf } from './groups';
import { parseJson } from '../json';
import { MOST_MARGIN_PERCENT } from './materials';
import { chemistrySchema, materialsSchema } from './materials-schema';
import { t } from '../../messages';
import { MOST_KG, MOST_PIECES, MOST_SCRAP_PERCENT } from '../order';
import { pricesSchema, typicalPrices } from './prices';
import { Refusal } from '../refusal';
import * as s from '../schema';
import {
  BOOKING_MOMENTS,
  flaskKey,
  MOST_COOLING_DAYS,
  MOST_LEAD_DAYS,
  MOST_MOULD_LEAD_DAYS,
  MOST_MOULDING_HOURS,
  MOST_ROUNDS,
  PRIORITY_RULES,
  SHOP_SECTIONS,
  type Shop,
} from './index';
import { drawsOf, withSupplied } from './supplies';
import { powerSchema } from './tariff-schema';
import { treatmentSchema, typicalTreatment } from './treatment';
import { typicalWorks } from './works';
import { checkStages, furnaceEntries, routeSchema, worksSchema } from './works-schema';

const FORMAT = 'pourplan-shop';
/** Version 2 only adds optional fields, so one schema reads both. */
const VERSION = 2;

const kg = s.numberBetween(0, MOST_KG);
const share = s.numberBetween(0, 1);
const day = v.pipe(
  s.text,
  v.check(isDay, () => t.schema.day),
);

const shopSchema: v.GenericSchema<unknown, Shop> = s.fields({
  furnaces: s.uniqueList(
    s.fields({
      name: s.name,
      capacityKg: s.numberAboveZero(MOST_KG),
      minKg: kg,
      familyCapacities: s.uniqueList(s.fields({ family: s.name, kg }), 'family'),
      heats: v.optional(
        v.pipe(
          s.listOf(v.nullable(s.wholeBetween(0, MOST_ROUNDS))),
          v.length(7, () => t.shopFile.week),
        ),
      ),
      lastFamily: v.optional(s.name),
      ...furnaceEntries,
    }),
    'name',
  ),
  rounds: s.wholeBetween(0, MOST_ROUNDS),
  washes: v.optional(s.listOf(s.fields({ from: s.name, to: s.name }))),
  mouldingHoursPerDay: v.optional(s.numberAboveZero(MOST_MOULDING_HOURS)),
  mouldLeadDays: v.optional(s.wholeBetween(0, MOST_MOULD_LEAD_DAYS)),
  leadDays: v.optional(s.wholeBetween(0, MOST_LEAD_DAYS)),
  scrapPercent: v.optional(s.numberBetween(0, MOST_SCRAP_PERCENT)),
  booksOffAt: v.optional(s.oneOf(BOOKING_MOMENTS)),
  families: s.uniqueList(
    s.fields({
      name: s.name,
      alloys: s.listOf(s.name),
      yield: s.numberAboveZero(1),
      coolingDays: s.wholeBetween(1, MOST_COOLING_DAYS),
      colour: s.wholeBetween(0, Number.MAX_SAFE_INTEGER),
      route: v.optional(routeSchema),
      group: v.optional(s.name),
      chemistry: v.optional(chemistrySchema),
    }),
    'name',
  ),
  materials: v.optional(materialsSchema),
  safetyMarginPercent: v.optional(s.numberBetween(0, MOST_MARGIN_PERCENT)),
  flasks: s.listOf(s.fields({ type: s.name, stock: s.wholeBetween(0, MOST_PIECES) })),
  calendar: s.fields({
    workingDays: v.pipe(
      s.listOf(s.wholeBetween(1, 7)),
      v.check(
        (days) => days.length > 0,
        () => t.shopFile.workingDays,
      ),
    ),
    holidays: s.listOf(day),
  }),
  priorityRule: s.oneOf(PRIORITY_RULES),
  priorityWeights: v.pipe(
    s.fields({ urgency: share, credit: share, load: share }),
    v.check(
      ({ urgency, credit, load }) => Math.abs(urgency + credit + load - 1) < 1e-6,
      () => t.shopFile.weights,
    ),
  ),
  treatment: v.optional(treatmentSchema, typicalTreatment),
  grinding: v.optional(grindingSchema, typicalGrinding),
  works: v.optional(worksSchema, typicalWorks),
  prices: v.optional(pricesSchema, typicalPrices),
  power: v.optional(powerSchema),
  typical: s.listOf(s.oneOf(SHOP_SECTIONS)),
});

/** A supply may still name a machine that was deleted. The file leaves that out. */
export function writeShopFile(given: Shop): string {
  const shop = {
    ...given,
    power: withSupplied(given, (names) => names.filter((name) => drawsOf(given).has(name))),
  };
  return `${JSON.stringify({ format: FORMAT, version: VERSION, shop }, undefined, 2)}\n`;
}

const MOST_MEGABYTES = 10;

/** Can be asked before a file is loaded. @throws Refusal */
export function checkShopFileSize(bytes: number): void {
  if (bytes > MOST_MEGABYTES * 1e6) throw new Refusal(t.shopFile.tooLarge(MOST_MEGABYTES));
}

/** @throws Refusal that names the bad field. */
export function parseShopFile(text: string): Shop {
  if (!text.trim().startsWith('{')) throw new Refusal(t.shopFile.otherFormat(FORMAT));
  const json = parseJson(text);
  if (!v.is(v.object({ format: v.literal(FORMAT) }), json)) throw new Refusal(t.shopFile.otherFormat(FORMAT));
  const { version } = s.parse(s.fields({ version: s.wholeBetween(1, 1000) }), json);
  if (version > VERSION) throw new Refusal(t.shopFile.newer(version, VERSION));
  const { shop } = s.parse(s.fields({ shop: shopSchema }), json);
  checkFurnaces(shop);
  checkWashes(shop);
  checkAlloys(shop);
  checkFlasks(shop);
  checkMaterials(shop);
  checkReturns(shop);
  checkStages(shop);
  checkSupplies(shop);
  const isPriced = v.is(v.object({ shop: v.object({ prices: v.object({}) }) }), json);
  return isPriced ? shop : { ...shop, typical: [...new Set([...shop.typical, 'prices' as const])] };
}

function checkFurnaces({ furnaces, families }: Shop): void {
  for (const { name, minKg, capacityKg, familyCapacities } of furnaces) {
    if (minKg > capacityKg) throw new Refusal(t.shopFile.minimumOverCapacity(name, minKg, capacityKg));
    for (const { family } of familyCapacities)
      if (!families.some((known) => known.name === family))
        throw new Refusal(t.shopFile.unknownFamily(name, family));
  }
}

function checkWashes(shop: Shop): void {
  for (const { name, lastFamily } of shop.furnaces)
    if (lastFamily && !shop.families.some((known) => known.name === lastFamily))
      throw new Refusal(t.shopFile.unknownLastFamily(name, lastFamily));
  const groups = new Set(groupsOf(shop));
  for (const [index, { from, to }] of (shop.washes ?? []).entries())
    for (const group of [from, to])
      if (!groups.has(group)) throw new Refusal(t.shopFile.unknownGroup(`shop.washes[${index}]`, group));
}

function checkAlloys({ families }: Shop): void {
  const homes = new Map<string, string>();
  for (const { name, alloys } of families)
    for (const alloy of alloys) {
      const home = homes.get(alloyKey(alloy)) ?? name;
      if (home !== name) throw new Refusal(t.shopFile.twoFamilies(alloy, home, name));
      homes.set(alloyKey(alloy), name);
    }
}

function checkFlasks({ flasks }: Shop): void {
  const seen = new Set<string>();
  for (const { type } of flasks) {
    if (seen.has(flaskKey(type))) throw new Refusal(t.shopFile.flaskTwice(type));
    seen.add(flaskKey(type));
  }
}

function checkReturns({ materials = [], families }: Shop): void {
  for (const { name, returnsOf } of materials)
    if (returnsOf && !families.some((family) => family.name === returnsOf))
      throw new Refusal(t.materials.unknownFamily(name, returnsOf));
}

function checkMaterials({ grinding, families }: Shop): void {
  for (const { family } of grinding.factors.material)
    if (!families.some(({ name }) => name === family)) throw new Refusal(t.grindShop.unknownFamily(family));
}

function checkSupplies(shop: Shop): void {
  for (const { name, machines } of shop.power?.supplies ?? []) {
    const stranger = machines.find((machine) => !drawsOf(shop).has(machine));
    if (stranger !== undefined) throw new Refusal(t.tariff.file.unknownMachine(name, stranger));
  }
}
