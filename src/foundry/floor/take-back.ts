// Taking a record back, from what the record itself holds, so that it works after a reload too.
import { t } from '../../messages';
import { linesByKey, runningNumber, type Line } from '../order';
import { withMoves } from '../book/progress';
import { Refusal } from '../refusal';
import type { Scenario } from '../scenario';
import { ticketsOf, type DoneItem, type DoneTicket } from '../tickets';
import { plannedOf } from './job';
import { recordedWith, type FloorChange } from './record';
import { withSampledHeats } from './samples';
import { withReturned } from './ticket-lists';

/**
 * The work is issued and pinned again as it was, with the heats that were poured together with it.
 * @throws Refusal that says why, where its pieces are no longer where the record left them.
 */
export function withoutRecord(
  scenario: Scenario,
  ticket: DoneTicket,
): FloorChange & Pick<Scenario, 'takenBack'> {
  const tickets = recordedWith(scenario.done ?? [], ticket);
  const done = (scenario.done ?? []).filter((other) => !tickets.includes(other));
  const heatsRemain = ticketsOf(done, 'melt').length > 0;
  const lines = linesByKey(scenario.book);
  let { issued = [], pins = [] } = scenario;
  for (const recorded of tickets.toReversed()) {
    const { items, record, samples } = recorded;
    for (const item of items.filter(({ effect }) => effect)) {
      const line = reverted(lines.get(item.line), item);
      const traceless = !heatsRemain && !Object.values(line.progress!).some(Boolean);
      lines.set(item.line, traceless ? { ...line, progress: undefined } : line);
    }
    // The record has the samples as they are now, after any merge.
    const taken = record.issued && samples ? { ...record.issued, samples } : record.issued;
    issued = withSampledHeats(withReturned(issued, taken), [taken ?? plannedOf(recorded)]);
    pins = withReturned(pins, record.pin);
  }
  return {
    book: [...lines.values()],
    issued,
    pins,
    done,
    takenBack: [...(scenario.takenBack ?? []), ticket.record.id],
  };
}

function reverted(line: Line | undefined, { line: key, effect, order, part }: DoneItem): Line {
  const { moves, stage, booked = 0, fulfilled } = effect!;
  const words = t.floor.cannotTakeBack;
  const name = order ? t.floor.casting(order, part) : (part ?? t.orders.unnumbered(runningNumber(key)));
  if (!line) throw new Refusal(words.gone(name));
  const before = withMoves(
    line,
    moves.map(({ from, to, pieces }) => ({ from: to, to: from, pieces })),
  );
  const { scrapped = 0, ...sound } = before.progress!;
  if (Object.values(sound).some((pieces) => pieces! < 0)) throw new Refusal(words.movedOn(name));
  if (scrapped < 0) throw new Refusal(words.pouredAgain(name));
  const returnsToStage = moves.some(({ from }) => from === 'unrecorded');
  if (returnsToStage && line.order.stage !== stage) throw new Refusal(words.otherStage(name));
  if ((line.booked ?? 0) > booked || (returnsToStage && line.unlisted)) throw new Refusal(words.booked(name));
  return fulfilled ? { ...before, [fulfilled]: true } : before;
}
