// Tells a stored scenario from a damaged one. It asks only for the right kinds of value, never for
// their limits, so that nothing the app has once accepted is refused later.
import * as v from 'valibot';

const [text, number] = [v.string(), v.number()];
const part = v.looseObject;
const listOf = <const Entries extends v.ObjectEntries>(entries: Entries): v.GenericSchema =>
  v.array(part(entries));

const search = part({ method: text, seed: number });
const furnace = { name: text, capacityKg: number, minKg: number };
const series = v.optional(part({ from: text, stepMinutes: number, values: v.array(v.nullable(number)) }));
const amounts = listOf({ material: text, kg: number });
const tickets = listOf({
  department: text,
  day: text,
  place: text,
  turn: number,
  items: listOf({ line: text, pieces: number, kg: number }),
  start: v.optional(text),
  washStart: v.optional(text),
  mix: v.optional(
    part({ items: amounts, kg: number, expected: listOf({ of: part({}), value: number }), cost: number }),
  ),
  samples: v.optional(
    listOf({ id: text, at: text, bathKg: number, analysis: part({}), additions: v.optional(amounts) }),
  ),
});

const scenario = part({
  id: text,
  name: text,
  changedAt: number,
  outdated: v.array(text),
  book: listOf({
    key: text,
    order: part({ id: text, alloy: text, quantity: number }),
    promised: v.optional(text),
  }),
  shop: part({
    furnaces: listOf({
      ...furnace,
      familyCapacities: listOf({ family: text, kg: number }),
      heats: v.optional(v.array(v.nullable(number))),
    }),
    rounds: number,
    washes: v.optional(listOf({ from: text, to: text })),
    families: listOf({
      name: text,
      alloys: v.array(text),
      yield: number,
      chemistry: v.optional(listOf({ of: part({}) })),
    }),
    materials: v.optional(listOf({ name: text, analysis: part({}), pricePerKg: number })),
    flasks: listOf({ type: text, stock: number }),
    calendar: part({ workingDays: v.pipe(v.array(number), v.minLength(1)), holidays: v.array(text) }),
    priorityWeights: part({ urgency: number, credit: number, load: number }),
    treatment: part({ furnaces: listOf(furnace), recipes: listOf({ alloy: text }) }),
    grinding: part({ roster: listOf({ name: text }), factors: part({ weight: listOf({ fromKg: number }) }) }),
    works: part({
      stages: listOf({ stage: text }),
      machines: listOf({ name: text }),
      route: v.array(text),
      shifts: v.array(listOf({ from: number, to: number })),
    }),
    prices: part({ currency: text }),
    power: v.optional(
      part({
        bands: v.optional(listOf({ from: number, to: number, pricePerKwh: number })),
        prices: series,
        carbon: series,
        supplies: v.optional(listOf({ name: text, machines: v.array(text), kw: number })),
      }),
    ),
    typical: v.array(text),
  }),
  settings: part({ melt: search, treat: search, grind: search, schedule: search }),
  pins: v.optional(tickets),
  issued: v.optional(tickets),
  done: v.optional(v.intersect([tickets, listOf({ at: text, record: part({ id: text }) })])),
  schedule: v.optional(part({ pins: listOf({}) })),
  takenBack: v.optional(v.array(text)),
  importedOn: v.optional(text),
});

/** The path of the first field that is damaged, such as `book.3.order`. */
export function damageIn(stored: unknown): string | undefined {
  const [issue] = v.safeParse(scenario, stored, { abortEarly: true }).issues ?? [];
  return issue && (v.getDotPath(issue) ?? 'id');
}

const report = part({ today: text, method: text });
const onePlan = part({
  today: text,
  melt: report,
  schedule: report,
  mould: part({}),
  treat: part({}),
  grind: part({}),
  outlook: part({ dates: v.custom(Array.isArray), totals: part({}) }),
});

/** Enough to drop what is no plan at all. A plan can always be made again. */
export function isPlan(stored: unknown): boolean {
  return v.is(onePlan, stored) || v.is(report, stored);
}
