// Changing the counts of a record, as after a day was recorded as planned.
import type { Scenario } from '../scenario';
import { sameTicket, type DoneTicket } from '../tickets';
import { entriesOf, plannedOf, type Job } from './job';
import { recordedWith, withRecord, type Count, type FloorChange } from './record';
import { withoutRecord } from './take-back';

/**
 * The scenario as it would be without the record, the job that it recorded, and its counts.
 * @throws Refusal where the record cannot be taken back.
 */
export function reopened(
  scenario: Scenario,
  ticket: DoneTicket,
): { before: Scenario; job: Job; counts: Count[] } {
  const tickets = recordedWith(scenario.done ?? [], ticket);
  const job = tickets.map((done) => done.record.issued ?? plannedOf(done)) as Job;
  const counts = entriesOf(job).map(({ ticket: planned, item }): Count => {
    const done = tickets[job.indexOf(planned)]!.items.find(({ line }) => line === item.line);
    return { pieces: done?.pieces ?? 0, scrap: done?.scrap ?? 0 };
  });
  return { before: { ...scenario, ...withoutRecord(scenario, ticket) }, job, counts };
}

/**
 * The record keeps its time, and gets a new `id` so that other devices take the old one back.
 * With no pieces at all, it is only taken back.
 * @throws Refusal
 */
export function withCorrection(
  scenario: Scenario,
  ticket: DoneTicket,
  counts: readonly Count[],
  id: string,
): FloorChange & Pick<Scenario, 'takenBack'> {
  if (counts.every(({ pieces }) => pieces === 0)) return withoutRecord(scenario, ticket);
  const { before, job } = reopened(scenario, ticket);
  // A record from another device may be of work that was never issued here.
  const { issued = [] } = before;
  const unissued = job.filter((planned) => !issued.some((other) => sameTicket(planned, other)));
  const change = withRecord({ ...before, issued: [...issued, ...unissued] }, job, counts, {
    id,
    at: ticket.at,
  });
  // It keeps its place, since another device replays the records in their order.
  const place = scenario.done!.findIndex(({ record }) => record.id === ticket.record.id);
  const others = change.done.filter(({ record }) => record.id !== id);
  return {
    ...change,
    issued: change.issued.filter((other) => !unissued.some((planned) => sameTicket(planned, other))),
    done: others.toSpliced(place, 0, ...change.done.slice(others.length)),
    takenBack: before.takenBack,
  };
}
