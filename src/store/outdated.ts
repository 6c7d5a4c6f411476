// The one rule for when a plan no longer answers its scenario.
import { equal } from '../foundry/equal';
import type { Line } from '../foundry/order';
import type { Scenario, Settings } from '../foundry/scenario';
import type { Shop } from '../foundry/shop';
import { asPlanned } from '../foundry/shop/tariff';
import { sameTicket, type DoneTicket } from '../foundry/tickets';
import { allTicketsIn } from '../plan/issue';
import type { OnePlan } from '../plan/one-plan';

/** Whether a plan that answers `before` no longer answers `after`. Issuing it and doing it as planned leave it current. */
export function outdates(plan: OnePlan, before: Scenario, after: Scenario): boolean {
  const records = recordsBetween(before, after);
  // A record moves pieces, and ends the pins and requests that it fulfils.
  const isRecording = records.length > 0;
  return (
    !plansAlike(before.shop, after.shop) ||
    !equal(searchOf(before.settings), searchOf(after.settings)) ||
    before.importedOn !== after.importedOn ||
    booksDiffer(before.book, after.book, isRecording) ||
    (!isRecording && !equal(before.pins ?? [], after.pins ?? [])) ||
    // A schedule that kept a pin is still good without it.
    !!after.schedule?.pins.some((pin) => !before.schedule?.pins.some((other) => equal(pin, other))) ||
    !records.every((record) => isAsPlanned(record, plan))
  );
}

/** Whether two shops differ in nothing that a plan reads. */
function plansAlike(first: Shop, second: Shop): boolean {
  return first === second || equal(asPlanned(first), asPlanned(second));
}

/** Choosing among a plan's schedules needs no search. */
function searchOf(settings: Settings): object {
  return { ...settings, schedule: { ...settings.schedule, choice: undefined, scope: undefined } };
}

function booksDiffer(before: readonly Line[], after: readonly Line[], isRecording: boolean): boolean {
  const read = (line: Line): object => ({
    ...line,
    imported: undefined,
    ...(isRecording && { progress: undefined, pourToday: undefined, runLight: undefined }),
  });
  const differs = (line: Line, index: number): boolean =>
    line !== after[index] && !equal(read(line), read(after[index]!));
  return before !== after && (before.length !== after.length || before.some(differs));
}

/** Those made, and those taken back. */
function recordsBetween({ done: before = [] }: Scenario, { done: after = [] }: Scenario): DoneTicket[] {
  if (before === after) return [];
  const onlyIn = (ours: DoneTicket[], theirs: DoneTicket[]): DoneTicket[] => {
    const ids = new Set(theirs.map(({ id }) => id));
    return ours.filter(({ id }) => !ids.has(id));
  };
  return [...onlyIn(after, before), ...onlyIn(before, after)];
}

/** A heat or a load is done at once, so what it leaves undone needs a new place. A list is done bit by bit. */
function isAsPlanned(record: DoneTicket, plan: OnePlan): boolean {
  const planned = allTicketsIn(plan[record.department]).find((ticket) => sameTicket(ticket, record));
  if (!planned) return false;
  const isAtOnce = record.department === 'melt' || record.department === 'treat';
  return (
    (!isAtOnce || planned.items.length === record.items.length) &&
    record.items.every(({ line, pieces, scrap }) => {
      const wanted = planned.items.find((item) => item.line === line)?.pieces ?? 0;
      return scrap === 0 && (isAtOnce ? pieces === wanted : pieces <= wanted);
    })
  );
}
