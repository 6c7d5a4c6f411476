// Records and takes back, in the open scenario. Each gives what to tell the user.
import { momentOf } from '../../foundry/calendar';
import type { Job } from '../../foundry/floor/job';
import { recordedWith, withRecord, type Count } from '../../foundry/floor/record';
import { withoutRecord } from '../../foundry/floor/take-back';
import { sum } from '../../foundry/lists';
import { t } from '../../messages';
import { allOf } from '../../messages/format';
import { isRefusal } from '../../foundry/refusal';
import { isList, type DoneTicket, type Ticket } from '../../foundry/tickets';
import { castingName } from '../../planners/label';
import { newId } from '../../store/saved';
import { workspace } from '../shell/workspace.svelte';

export interface Outcome {
  text: string;
  refused?: true;
}

export function chargeTitle({ department, number }: Ticket): string {
  return department === 'melt' ? t.melt.heat(number) : t.treat.load(number);
}

export function doneTitle(ticket: DoneTicket): string {
  const item = ticket.items[0]!;
  return isList(ticket.department) ? t.planning.pieces(item.pieces, castingName(item)) : chargeTitle(ticket);
}

function attempt(work: () => string): Outcome {
  try {
    return { text: work() };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return { text: error.message, refused: true };
  }
}

export function record(job: Job, counts: readonly Count[]): Outcome {
  return attempt(() => {
    const stamp = { id: newId(), at: momentOf(new Date()) };
    const change = withRecord(workspace.current!, job, counts, stamp);
    workspace.change(change);
    const ticket = change.done.find(({ record }) => record.id === stamp.id)!;
    return t.floor.recorded(
      isList(ticket.department)
        ? castingName(ticket.items[0]!)
        : allOf(recordedWith(change.done, ticket).map(chargeTitle)),
      sum(counts, ({ pieces }) => pieces),
      sum(counts, ({ scrap }) => scrap),
    );
  });
}

export function takeBack(ticket: DoneTicket): Outcome {
  return attempt(() => {
    workspace.change(withoutRecord(workspace.current!, ticket));
    return t.floor.takenBack(doneTitle(ticket));
  });
}
