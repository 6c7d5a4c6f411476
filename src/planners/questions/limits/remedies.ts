// What a shop could have more of for a day's melt.
import { greatest, groupBy, own, sum } from '../../../foundry/lists';
import { MOST_PIECES } from '../../../foundry/order';
import { editedLine } from '../../../foundry/book-edits';
import type { Scenario } from '../../../foundry/scenario';
import { flaskKey, MOST_ROUNDS } from '../../../foundry/shop';
import type { MeltProblem } from '../../melt/problem';
import { backlogOf, type Work } from '../../melt/reporting/backlog';

export type Remedy =
  /** One more in each furnace. */
  | { kind: 'heats'; from: number; to: number; furnaces: number }
  | { kind: 'flasks'; type: string; from: number; to: number }
  /** The keys of the lines whose moulds per day are raised. */
  | { kind: 'moulds'; lines: string[] };

/** By how much a stock of flasks or a moulding limit is raised. */
export const RAISE = 0.25;

const raised = (amount: number, atLeast = 1): number =>
  Math.min(MOST_PIECES, amount + Math.max(atLeast, Math.ceil(RAISE * amount)));

const mouldsWanted = ({ line: { order } }: Work): number =>
  Math.min(order.quantity, order.mouldsPerDay ?? Infinity);

/** `slack` are those that cannot bind, as the day could not use what there is. `problem` knows the free flasks. */
export function remediesFor(
  scenario: Scenario,
  problem: MeltProblem | undefined,
): { open: Remedy[]; slack: Remedy[] } {
  const { shop } = scenario;
  const work = [...backlogOf(scenario).work.values()];
  const byFlask = groupBy(work, ({ flask }) => flask);
  const [open, slack]: [Remedy[], Remedy[]] = [[], []];
  if (shop.furnaces.length > 0 && shop.rounds < MOST_ROUNDS)
    open.push({ kind: 'heats', from: shop.rounds, to: shop.rounds + 1, furnaces: shop.furnaces.length });
  for (const { type, stock } of shop.flasks) {
    const users = byFlask.get(flaskKey(type)) ?? [];
    const wanted = sum(users, (user) => mouldsWanted(user) * user.flasksPerPiece);
    const free = own(problem?.flasks, flaskKey(type)) ?? stock;
    const perPiece = greatest(users, ({ flasksPerPiece }) => flasksPerPiece, 1);
    (wanted > free ? open : slack).push({ kind: 'flasks', type, from: stock, to: raised(stock, perPiece) });
  }
  const lines = work
    .filter((each) => mouldsWanted(each) < each.line.order.quantity)
    .map(({ line }) => line.key);
  if (lines.length > 0) open.push({ kind: 'moulds', lines });
  return { open, slack };
}

/** With more of the flasks that would run short once more moulds are made. */
export function withKnockOns(
  scenario: Scenario,
  problem: MeltProblem | undefined,
  open: readonly Remedy[],
): Remedy[] {
  const moulds = open.filter(({ kind }) => kind === 'moulds');
  const others = remediesFor({ ...scenario, ...withRemedies(scenario, moulds) }, problem).open;
  return [...others.filter(({ kind }) => kind !== 'moulds'), ...moulds];
}

type BookAndShop = Pick<Scenario, 'book' | 'shop'>;

export function withRemedies({ book, shop }: BookAndShop, remedies: readonly Remedy[]): BookAndShop {
  return remedies.reduce(withRemedy, { book, shop });
}

function withRemedy({ book, shop }: BookAndShop, remedy: Remedy): BookAndShop {
  switch (remedy.kind) {
    case 'heats':
      return { book, shop: { ...shop, rounds: remedy.to } };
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
  }
}
