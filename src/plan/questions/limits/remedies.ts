// What a shop could have more of, to deliver sooner.
import { editedLine, type BookAndShop } from '../../../foundry/book/edits';
import { addTo, greatest } from '../../../foundry/lists';
import { linesByKey, MOST_PIECES } from '../../../foundry/order';
import { flaskKey, MOST_MOULDING_HOURS, MOST_ROUNDS, type Shop } from '../../../foundry/shop';
import { FINE, MOST_GRINDERS } from '../../../foundry/shop/grinding';
import { undatedIn } from '../../compare/undated';
import type { OnePlan } from '../../one-plan';

export type Remedy =
  /** One more a day in each furnace. */
  | { kind: 'heats'; from: number; to: number; furnaces: number }
  | { kind: 'flasks'; type: string; from: number; to: number }
  /** The keys of the lines whose moulds per day are raised. */
  | { kind: 'moulds'; lines: string[] }
  | { kind: 'mouldingHours'; from: number; to: number }
  /** One more machine, treatment furnace or grinder. */
  | { kind: 'stage'; stage: string };

/** By how much a stock of flasks or a moulding limit is raised. */
export const RAISE = 0.25;
/** Each costs a search, so only the likeliest are tried. */
const MOST_OF_A_KIND = 2;

const raised = (amount: number, atLeast = 1): number =>
  Math.min(MOST_PIECES, amount + Math.max(atLeast, Math.ceil(RAISE * amount)));

const heaviest = (weights: Map<string, number>): string[] =>
  [...weights]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_OF_A_KIND)
    .map(([name]) => name);

/** Those that the plan's late lines and full days point to. */
export function remediesFor({ book, shop }: BookAndShop, plan: OnePlan): Remedy[] {
  const { furnaces, rounds, mouldingHoursPerDay: hours } = shop;
  const lines = linesByKey(book);
  const late = [
    ...plan.outlook.dates.flatMap(({ line, daysLate }) => (daysLate > 0 && lines.get(line)) || []),
    ...undatedIn(plan, book),
  ];
  const remedies: Remedy[] = [];
  if (furnaces.length > 0 && rounds < MOST_ROUNDS)
    remedies.push({ kind: 'heats', from: rounds, to: rounds + 1, furnaces: furnaces.length });

  for (const key of scarceFlasks(plan)) {
    const { type, stock } = shop.flasks.find((flask) => flaskKey(flask.type) === key)!;
    const inMould = greatest(book, ({ order }) =>
      flaskKey(order.flask ?? '') === key ? (order.flasksPerPiece ?? 1) : 0,
    );
    remedies.push({ kind: 'flasks', type, from: stock, to: raised(stock, Math.max(1, inMould)) });
  }

  const limited = late.filter(
    ({ order }) => (order.mouldsPerDay ?? Infinity) * (order.piecesPerMould ?? 1) < order.quantity,
  );
  if (limited.length > 0) remedies.push({ kind: 'moulds', lines: limited.map(({ key }) => key) });
  if (hours !== undefined && raised(hours) <= MOST_MOULDING_HOURS)
    remedies.push({ kind: 'mouldingHours', from: hours, to: raised(hours) });

  for (const stage of busyStages(plan, shop)) remedies.push({ kind: 'stage', stage });
  return remedies;
}

/** By key: the types that late lines lack, and then those that are all in use on the most days. */
function scarceFlasks({ melt, outlook }: OnePlan): string[] {
  const weights = new Map<string, number>();
  for (const { type, used, cooling, stock = Infinity } of melt.days.flatMap(({ flasks }) => flasks))
    if (used + cooling >= stock) addTo(weights, flaskKey(type), 1 / (1 + melt.days.length));
  for (const { pour } of outlook.dates)
    if (pour?.limit.kind === 'flaskStock') addTo(weights, flaskKey(pour.limit.type), 1);
  for (const { reason } of melt.leftOut)
    if (reason.kind === 'flasks') addTo(weights, flaskKey(reason.type), 1);
  return heaviest(weights);
}

/** Those before which late lines wait longest, and the busiest. */
function busyStages({ outlook: { dates, bottleneck } }: OnePlan, shop: Shop): string[] {
  const waits = new Map<string, number>(bottleneck && [[bottleneck.stage, 0]]);
  for (const { delay } of dates) if (delay?.queue) addTo(waits, delay.queue.stage, delay.queue.hours);
  for (const stage of waits.keys()) if (withOneMoreAt(shop, stage) === shop) waits.delete(stage);
  return heaviest(waits);
}

export function withRemedies({ book, shop }: BookAndShop, remedies: readonly Remedy[]): BookAndShop {
  return remedies.reduce(withRemedy, { book, shop });
}

function withRemedy({ book, shop }: BookAndShop, remedy: Remedy): BookAndShop {
  switch (remedy.kind) {
    case 'heats': {
      // A weekday without heats stays without.
      const more = (heats: number | null): number | null => heats && Math.min(MOST_ROUNDS, heats + 1);
      const furnaces = shop.furnaces.map((each) =>
        each.heats ? { ...each, heats: each.heats.map(more) } : each,
      );
      return { book, shop: { ...shop, furnaces, rounds: remedy.to } };
    }
    case 'flasks': {
      const { type, to } = remedy;
      const flasks = shop.flasks.map((flask) => (flask.type === type ? { type, stock: to } : flask));
      return { book, shop: { ...shop, flasks } };
    }
    case 'moulds': {
      const limited = new Set(remedy.lines);
      return {
        shop,
        book: book.map((line) =>
          limited.has(line.key)
            ? editedLine(line, { ...line.order, mouldsPerDay: raised(line.order.mouldsPerDay!) })
            : line,
        ),
      };
    }
    case 'mouldingHours':
      return { book, shop: { ...shop, mouldingHoursPerDay: remedy.to } };
    case 'stage':
      return { book, shop: withOneMoreAt(shop, remedy.stage) };
  }
}

/** With a twin of the stage's last machine, treatment furnace or grinder. The same shop where it has none. */
function withOneMoreAt(shop: Shop, stage: string): Shop {
  const { furnaces, treatment, grinding, works } = shop;
  const taken = [...furnaces, ...treatment.furnaces, ...grinding.roster, ...works.machines].map(
    ({ name }) => name,
  );
  const twinOf = <Named extends { name: string }>(last: Named): Named => {
    const stem = last.name.replace(/\s*\d+$/, '');
    let number = 2;
    while (taken.includes(`${stem} ${number}`)) number++;
    return { ...last, name: `${stem} ${number}` };
  };
  if (stage === 'treatment') {
    const last = treatment.furnaces.at(-1);
    if (!last) return shop;
    const twin = { ...twinOf(last), downtime: undefined };
    return { ...shop, treatment: { ...treatment, furnaces: [...treatment.furnaces, twin] } };
  }
  if (stage === 'grinding' && grinding.roster.length > 0) {
    const { roster } = grinding;
    if (roster.length >= MOST_GRINDERS) return shop;
    const twin = {
      ...twinOf(roster.at(-1)!),
      skill: FINE,
      backlogEffort: 0,
      backlogPieces: 0,
      inToday: true,
    };
    return { ...shop, grinding: { ...grinding, roster: [...roster, twin] } };
  }
  const last = works.machines.findLast((machine) => machine.stage === stage);
  if (!last) return shop;
  return {
    ...shop,
    works: { ...works, machines: [...works.machines, { ...twinOf(last), downtime: undefined }] },
  };
}
