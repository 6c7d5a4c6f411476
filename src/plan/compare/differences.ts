// What differs between the inputs of two scenarios, one sentence each. No difference goes unsaid.
import type { Day } from '../../foundry/calendar';
import { equal } from '../../foundry/equal';
import { t } from '../../messages';
import type { Line } from '../../foundry/order';
import type { Scenario } from '../../foundry/scenario';
import { flaskKey, type Shop, type ShopSection } from '../../foundry/shop';
import {
  daysDown,
  hoursADay,
  meltsAtNight,
  resized,
  withDaysDown,
  type AnyFurnace,
} from '../../foundry/what-if';
import { castingName, labelOf } from '../../planners/label';
import { linesByIdentity } from './inputs';
import { inPower } from './power-differences';

type Pair<Value> = [before: Value, after: Value];

/** Lines that are added or missing are named one by one up to this many. */
const MOST_NAMED = 3;

export function differencesOf(base: Scenario, other: Scenario, today: Day): string[] {
  const shops: Pair<Shop> = [base.shop, other.shop];
  const words = t.differences;
  return [
    ...inBooks(base.book, other.book),
    ...inFurnaces(shops, ({ furnaces }) => furnaces, words.melting, today),
    ...(base.shop.rounds === other.shop.rounds ? [] : [words.rounds(other.shop.rounds, base.shop.rounds)]),
    ...inMeltRules(shops),
    ...inFurnaces(shops, ({ treatment }) => treatment.furnaces, words.treating, today),
    ...inShifts(shops),
    ...inGrinders(shops),
    ...inFlasks(shops),
    ...inMachines(shops),
    ...inPower(...shops),
    ...inSections(shops),
    ...(equal(pinsOf(base), pinsOf(other)) ? [] : [words.pins]),
    ...(equal(base.issued ?? [], other.issued ?? []) ? [] : [words.issued]),
    ...(equal(base.done ?? [], other.done ?? []) ? [] : [words.done]),
  ];
}

const pinsOf = ({ pins = [], schedule }: Scenario): unknown[] => [...pins, ...(schedule?.pins ?? [])];

/** Every name of either list, with the item that each has of that name. */
function paired<Item>(lists: Item[][], nameOf: (item: Item) => string): Pair<Item | undefined>[] {
  const [before, after] = lists.map((list) => new Map(list.map((item) => [nameOf(item), item])));
  return [...new Set([...before!.keys(), ...after!.keys()])].map((name) => [
    before!.get(name),
    after!.get(name),
  ]);
}

function* inFurnaces(
  shops: Pair<Shop>,
  furnacesOf: (shop: Shop) => (AnyFurnace & { loads?: number })[],
  added: (name: string, capacityKg: number) => string,
  today: Day,
): Generator<string> {
  const words = t.differences;
  const { calendar } = shops[1];
  for (const [before, after] of paired(shops.map(furnacesOf), ({ name }) => name)) {
    if (!after) {
      yield words.missing(before!.name);
      continue;
    }
    const { name, capacityKg, loads } = after;
    const days = daysDown(after, calendar, today);
    if (!before) yield added(name, capacityKg);
    if (days !== (before ? daysDown(before, calendar, today) : 0)) yield words.down(name, days);
    if (!before) continue;
    if (capacityKg !== before.capacityKg) yield words.resized(name, capacityKg, before.capacityKg);
    if (loads !== before.loads) yield words.loads(name, loads!, before.loads!);
    const [alike, rest] = [{ ...resized(before, capacityKg), loads }, after].map((furnace) =>
      withDaysDown(furnace, 0, shops[1], today),
    ) as Pair<AnyFurnace>;
    if (![before.minKg, alike.minKg].includes(after.minKg))
      yield words.minimum(name, after.minKg, before.minKg);
    if (!equal(alike.downtime, rest.downtime)) yield words.downtime(name);
    const isSetUpLike = ({ running, familyCapacities }: AnyFurnace): boolean =>
      equal([running, familyCapacities], [after.running, after.familyCapacities]);
    if (!isSetUpLike(alike) && !isSetUpLike(before)) yield words.setUp(name);
  }
}

function* inMeltRules([before, after]: Pair<Shop>): Generator<string> {
  const words = t.differences;
  for (const [old, now] of paired([before.furnaces, after.furnaces], ({ name }) => name)) {
    if (!old || !now) continue;
    if (!equal(old.heats, now.heats)) yield words.heats(now.name);
    if (old.lastFamily !== now.lastFamily) yield words.lastFamily(now.name);
  }
  const labels = {
    mouldingHoursPerDay: t.shop.mouldingHours,
    mouldLeadDays: t.shop.mouldLeadDays,
    leadDays: t.shop.leadDays,
    scrapPercent: `${t.fields.scrapPercent} (%)`,
  };
  for (const field of Object.keys(labels) as (keyof typeof labels)[])
    if (before[field] !== after[field]) yield words.figure(labels[field], after[field], before[field]);
}

function* inShifts(shops: Pair<Shop>): Generator<string> {
  const [before, after] = shops.map(({ works, calendar }) => hoursADay(works.shifts, calendar));
  if (equal(shops[0].works.shifts, shops[1].works.shifts)) return;
  if (before !== after) yield t.differences.hours(after!, before!);
  if (meltsAtNight(shops[1]) && !meltsAtNight(shops[0])) yield t.tariff.differences.night;
  else if (before === after) yield t.differences.shifts;
}

function* inGrinders(shops: Pair<Shop>): Generator<string> {
  const words = t.differences;
  const rosters = shops.map(({ grinding }) => grinding.roster);
  for (const [before, after] of paired(rosters, ({ name }) => name)) {
    if (!before || !after) yield before ? words.missing(before.name) : words.added(after!.name);
    else {
      if (before.inToday !== after.inToday) yield (after.inToday ? words.present : words.absent)(after.name);
      if (!equal({ ...before, inToday: after.inToday }, after)) yield words.grinder(after.name);
    }
  }
}

function* inFlasks(shops: Pair<Shop>): Generator<string> {
  const stocks = shops.map(({ flasks }) => flasks);
  for (const [before, after] of paired(stocks, ({ type }) => flaskKey(type)))
    if (before?.stock !== after?.stock)
      yield t.differences.flasks((after ?? before)!.type, after?.stock, before?.stock);
}

function* inMachines(shops: Pair<Shop>): Generator<string> {
  const words = t.differences;
  const machines = shops.map(({ works }) => works.machines);
  for (const [before, after] of paired(machines, ({ name }) => name)) {
    if (!before || !after) yield before ? words.missing(before.name) : words.added(after!.name);
    else {
      if (!equal(before.downtime ?? [], after.downtime ?? [])) yield words.downtime(after.name);
      if (!equal({ ...before, downtime: after.downtime }, after)) yield words.setUp(after.name);
    }
  }
}

/** What each section holds besides the things that are named one by one. */
const REST: Partial<Record<ShopSection, (shop: Shop) => unknown>> = {
  families: ({ families }) =>
    families.map((family) => ({
      ...family,
      route: undefined,
      colour: undefined,
      group: undefined,
      chemistry: undefined,
    })),
  materials: ({ materials = [], safetyMarginPercent, families }) => [
    materials,
    safetyMarginPercent,
    families.flatMap(({ name, chemistry }) => (chemistry?.length ? [name, chemistry] : [])),
  ],
  washes: ({ washes = [], families }) => [
    washes.map(({ from, to }) => JSON.stringify([from, to])).sort(),
    families.flatMap(({ name, group }) => (group ? [name, group] : [])),
  ],
  priority: ({ priorityRule, priorityWeights }) => [priorityRule, priorityWeights],
  treatment: ({ treatment }) => ({ ...treatment, furnaces: undefined }),
  grinding: ({ grinding }) => ({ ...grinding, roster: undefined }),
  machines: ({ works }) => [works.stages, works.earlyWeight],
  routes: ({ works, families }) => [
    works.route,
    families.flatMap(({ name, route }) => (route ? [name, route] : [])),
  ],
  calendar: ({ calendar, works }) => [calendar, works.treatsUnattended],
  carbon: ({ works }) => Object.values(works.emissions).map(({ value }) => value),
  prices: ({ prices }) => prices,
};

function inSections([before, after]: Pair<Shop>): string[] {
  return (Object.keys(REST) as ShopSection[])
    .filter((section) => !equal(REST[section]!(before), REST[section]!(after)))
    .map((section) => t.differences.section(t.shop.sections[section]));
}

function* inBooks(base: Line[], other: Line[]): Generator<string> {
  if (base === other) return;
  const words = t.differences;
  const [before, after] = [base, other].map(linesByIdentity) as Pair<ReadonlyMap<string, Line>>;
  const onlyIn = (ours: ReadonlyMap<string, Line>, theirs: ReadonlyMap<string, Line>): Line[] =>
    [...ours].flatMap(([identity, line]) => (theirs.has(identity) ? [] : line));
  const nameOf = (line: Line): string => t.planning.pieces(line.order.quantity, castingName(labelOf(line)));

  const [added, gone] = [onlyIn(after, before), onlyIn(before, after)];
  if (added.length > MOST_NAMED) yield words.linesAdded(added.length);
  else for (const line of added) yield (line.pourToday ? words.rushOrder : words.added)(nameOf(line));
  if (gone.length > MOST_NAMED) yield words.linesMissing(gone.length);
  else for (const line of gone) yield words.missing(nameOf(line));

  const kept = [...before].flatMap(([identity, line]): Pair<Line>[] =>
    after.has(identity) ? [[line, after.get(identity)!]] : [],
  );
  const aspects: [(line: Line) => unknown, (lines: number) => string][] = [
    [({ order }) => order, words.linesEdited],
    [({ hold, pourToday, runLight, onlyIn }) => [hold, pourToday, runLight, onlyIn], words.linesAsked],
    [({ promised }) => promised, words.linesPromised],
    [({ progress }) => progress ?? {}, words.linesDone],
  ];
  for (const [aspectOf, describe] of aspects) {
    const lines = kept.filter(([first, second]) => !equal(aspectOf(first), aspectOf(second))).length;
    if (lines > 0) yield describe(lines);
  }
}
