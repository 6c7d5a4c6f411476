// Brings the records of another device's copy of a scenario into this one.
import { groupBy } from '../lists';
import { linesByKey, type Line } from '../order';
import { bookingOf } from '../book/booking';
import { withUpdatedProgress } from '../book/progress-update';
import { recordsHeats } from '../book/waiting';
import { isRefusal } from '../refusal';
import { placeNamed, routeFinder } from '../book/route';
import type { Scenario } from '../scenario';
import { isList, sameTicket, type DoneTicket } from '../tickets';
import { entriesOf, plannedOf, type Job } from './job';
import { limitsOf, withRecord } from './record';
import { isSampled, samplesChanged, withSamplesMerged } from './samples';
import { withoutRecord } from './take-back';

/** Each list has the first ticket of each record. */
export interface Merge {
  scenario: Scenario;
  added: DoneTicket[];
  /** Among `added`: fewer pieces waited here than it counts, so part of it is history only. */
  surplus: DoneTicket[];
  /** Left out: this scenario has another record of the same heat or load. */
  doubled: DoneTicket[];
  /** Taken back there, and so here. */
  takenBack: DoneTicket[];
  /** Taken back there, but its pieces have moved on here. */
  stuck: DoneTicket[];
  /** How many samples came, went, or got their additions. */
  samples: number;
}

const recordsOf = ({ done = [] }: Scenario): Map<string, DoneTicket[]> =>
  groupBy(done, ({ record }) => record.id);

/** A record is known by its id, so merging the same copy again changes nothing. */
export function mergeRecords(ours: Scenario, theirs: Scenario): Merge {
  const merge: Merge = {
    scenario: ours,
    added: [],
    surplus: [],
    doubled: [],
    takenBack: [],
    stuck: [],
    samples: 0,
  };
  const known = recordsOf(ours);
  for (const [id, [first]] of [...known].reverse())
    if (theirs.takenBack?.includes(id)) takeBack(merge, first!);

  const news = [...recordsOf(theirs)]
    .filter(([id]) => !known.has(id) && !ours.takenBack?.includes(id))
    .map(([, tickets]) => tickets);
  const earlier = earlierLines(merge.scenario, theirs, news.flat());
  const later = linesByKey(merge.scenario.book);
  if (earlier.size > 0)
    merge.scenario = {
      ...merge.scenario,
      book: merge.scenario.book.map((line) => earlier.get(line.key) ?? line),
    };
  for (const tickets of news) add(merge, tickets);
  if (earlier.size > 0) {
    const routeOf = routeFinder(ours.shop);
    const booking = bookingOf(merge.scenario, ours.importedOn ?? news[0]![0]!.day);
    const heatsRecorded = recordsHeats(merge.scenario.book);
    const updated = (line: Line): Line => {
      const { order, countsOpen } = later.get(line.key)!;
      const kind = countsOpen ? 'open' : 'ordered';
      return withUpdatedProgress(line, { ...line, order }, { kind, booking, heatsRecorded }, routeOf(order));
    };
    merge.scenario = {
      ...merge.scenario,
      book: merge.scenario.book.map((line) => (earlier.has(line.key) ? updated(line) : line)),
    };
  }
  const sampled = [ours, theirs].flatMap(({ issued = [], done = [] }) => [
    ...done.filter(isSampled).map(plannedOf),
    ...issued,
  ]);
  const takenBack = [...(ours.takenBack ?? []), ...(theirs.takenBack ?? [])];
  merge.scenario = withSamplesMerged(merge.scenario, sampled, takenBack);
  merge.samples = samplesChanged(ours, merge.scenario);
  return merge.added.length + merge.takenBack.length + merge.samples > 0
    ? merge
    : { ...merge, scenario: ours };
}

function takeBack(merge: Merge, ticket: DoneTicket): void {
  try {
    merge.scenario = { ...merge.scenario, ...withoutRecord(merge.scenario, ticket) };
    merge.takenBack.push(ticket);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    merge.stuck.push(ticket);
  }
}

/**
 * An export that came in after the work was done may count it already. Such lines go back to the order
 * that the floor knew, take the records, and are then brought up to date again, so that nothing comes off twice.
 */
function earlierLines(ours: Scenario, theirs: Scenario, tickets: readonly DoneTicket[]): Map<string, Line> {
  const [here, there, routeOf] = [linesByKey(ours.book), linesByKey(theirs.book), routeFinder(ours.shop)];
  const earlier = new Map<string, Line>();
  for (const { line: key } of tickets.flatMap(({ items }) => items)) {
    const [line, old] = [here.get(key), there.get(key)];
    if (!line || !old) continue;
    const [place = 0, oldPlace = 0] = [line, old].map(({ order }) =>
      placeNamed(routeOf(line.order), order.stage),
    );
    const stage = place > oldPlace ? old.order.stage : line.order.stage;
    const fell = line.countsOpen && line.order.quantity < old.order.quantity;
    if (fell)
      earlier.set(key, {
        ...line,
        booked: old.booked,
        order: { ...line.order, stage, quantity: old.order.quantity },
      });
    else if (place > oldPlace) earlier.set(key, { ...line, order: { ...line.order, stage } });
  }
  return earlier;
}

function add(merge: Merge, tickets: DoneTicket[]): void {
  const { scenario } = merge;
  const [first] = tickets as [DoneTicket];
  const { done = [], issued = [] } = scenario;
  if (!isList(first.department) && tickets.some((ticket) => done.some((other) => sameTicket(ticket, other))))
    return void merge.doubled.push(first);

  const job = tickets.map(plannedOf) as Job;
  const wanted = entriesOf(job).map(
    ({ ticket, item }) => tickets[job.indexOf(ticket)]!.items[ticket.items.indexOf(item)]!,
  );
  const counts = limitsOf(scenario, job, wanted).map((limit, index) => {
    const pieces = Math.min(limit, wanted[index]!.pieces);
    return { pieces, scrap: Math.min(pieces, wanted[index]!.scrap) };
  });
  // Here the work may have been planned otherwise since, or never issued.
  const unissued = job.filter((ticket) => !issued.some((other) => sameTicket(ticket, other)));
  const change = counts.some(({ pieces }) => pieces > 0)
    ? withRecord({ ...scenario, issued: [...issued, ...unissued] }, job, counts, {
        id: first.record.id,
        at: first.at,
      })
    : {
        issued: issued.filter(
          (other) => isList(first.department) || !job.some((ticket) => sameTicket(ticket, other)),
        ),
        done,
      };
  const replayed = change.done.slice(done.length);
  const merged = tickets.map((ticket): DoneTicket => {
    const here = replayed.find((other) => sameTicket(ticket, other));
    const items = ticket.items.map((item) => ({
      ...item,
      effect: here?.items.find(({ line }) => line === item.line)?.effect,
    }));
    const wasIssued = !unissued.some((other) => sameTicket(ticket, other));
    return {
      ...ticket,
      items,
      record: {
        id: ticket.record.id,
        pin: here?.record.pin,
        issued: wasIssued ? here?.record.issued : undefined,
      },
    };
  });
  const stillIssued = change.issued.filter((ticket) => !unissued.some((other) => sameTicket(ticket, other)));
  merge.scenario = {
    ...scenario,
    ...change,
    issued: stillIssued,
    done: [...change.done.slice(0, done.length), ...merged],
  };
  merge.added.push(first);
  if (counts.some(({ pieces }, index) => pieces < wanted[index]!.pieces)) merge.surplus.push(first);
}
