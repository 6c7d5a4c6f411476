// Records and takes back, in the open scenario. Each gives what to tell the user.
import { momentOf } from '../../foundry/calendar';
import { asPlanned } from '../../foundry/floor/as-planned';
import { reopened, withCorrection } from '../../foundry/floor/correct';
import type { Job } from '../../foundry/floor/job';
import { recordedWith, withRecord, type Count } from '../../foundry/floor/record';
import { withoutRecord } from '../../foundry/floor/take-back';
import { sum } from '../../foundry/lists';
import { t } from '../../messages';
import { allOf } from '../../messages/format';
import { isRefusal, Refusal } from '../../foundry/refusal';
import { isList, type Department, type DoneTicket, type Ticket } from '../../foundry/tickets';
import { castingName } from '../../planners/label';
import { newId } from '../../store/saved';
import { today } from '../shell/today.svelte';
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

export function recordAsPlanned(department: Department): Outcome {
  return attempt(() => {
    const scenario = workspace.current!;
    const change = asPlanned(scenario, department, today(), { id: newId(), at: momentOf(new Date()) });
    const added = change.done.length - (scenario.done?.length ?? 0);
    if (added === 0) throw new Refusal(t.floor.faults.nothing);
    workspace.change(change);
    return t.floor.recordedAsPlanned(t.history.tickets[department](added));
  });
}

/** Says why a record cannot be corrected, if it cannot. */
export function checkCorrectable(ticket: DoneTicket): Outcome {
  return attempt(() => (reopened(workspace.current!, ticket), ''));
}

export function correct(ticket: DoneTicket, counts: readonly Count[]): Outcome {
  return attempt(() => {
    workspace.change(withCorrection(workspace.current!, ticket, counts, newId()));
    return t.floor.corrected;
  });
}
