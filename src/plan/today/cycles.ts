// The treatment rules know one cycle a line. To be checked, pieces at its other cycles stand in as lines of their own.
import { linesByKey } from '../../foundry/order';
import type { Scenario } from '../../foundry/scenario';
import type { Ticket } from '../../foundry/tickets';
import type { ReadyPieces } from './work';

export interface CyclesApart {
  scenario: Scenario;
  ready: ReadyPieces[];
  /** Gives each item the key of its line's cycle that is nearest to the load's setpoint. */
  parted<Load extends Ticket>(load: Load): Load;
  /** Gives an item or a conflict its line's own key again. */
  rejoined<Item extends { line: string }>(item: Item): Item;
}

export function cyclesApart(scenario: Scenario, ready: readonly ReadyPieces[]): CyclesApart {
  const byLine = new Map(
    ready.map((first) => [
      first.line,
      [first, ...(first.others ?? []).map((other, index) => ({ ...other, line: `${first.line}\n${index}` }))],
    ]),
  );
  const owners = new Map(
    [...byLine].flatMap(([key, [, ...others]]) => others.map(({ line }) => [line, key])),
  );
  const lines = linesByKey(scenario.book);
  const standIns = [...owners].map(([key, owner]) => ({ ...lines.get(owner)!, key }));
  const keyAt = (key: string, setpointC = NaN): string => {
    const off = ({ cycle }: ReadyPieces): number => Math.abs((cycle?.soakC ?? NaN) - setpointC) || 0;
    return byLine.get(key)?.toSorted((a, b) => off(a) - off(b))[0]!.line ?? key;
  };
  return {
    scenario: { ...scenario, book: [...scenario.book, ...standIns] },
    ready: [...byLine.values()].flat(),
    parted: (load) => ({
      ...load,
      items: load.items.map((item) => ({ ...item, line: keyAt(item.line, load.setpointC) })),
    }),
    rejoined: (item) => ({ ...item, line: owners.get(item.line) ?? item.line }),
  };
}
