// Samples on their heats' tickets. A heat that has one is in the furnace, so nothing drops it but its own record.
import { equal } from '../equal';
import type { Sample } from '../mix';
import type { Scenario } from '../scenario';
import { sameSpot, sameTicket, type Ticket } from '../tickets';

export const isAnswered = ({ additions, tappedKg }: Sample): boolean => !!additions?.length || !!tappedKg;

export const isSampled = ({ samples }: Ticket): boolean => !!samples?.length;

/** Each sample once, the earliest first. Of two copies, `theirs` counts only where it alone says what was added. */
function united(ours: readonly Sample[] = [], theirs: readonly Sample[] = []): Sample[] {
  const byId = new Map(ours.map((sample) => [sample.id, sample]));
  for (const sample of theirs) {
    const known = byId.get(sample.id);
    if (!known || (isAnswered(sample) && !isAnswered(known))) byId.set(sample.id, sample);
  }
  return [...byId.values()].sort((a, b) => a.at.localeCompare(b.at));
}

/** The heat keeps the charge that was sampled, whatever a later plan would charge. */
function withSamplesOf<Kind extends Ticket>(ticket: Kind, { samples, mix }: Ticket): Kind {
  const charged = isSampled(ticket) ? ticket.mix : (mix ?? ticket.mix);
  return { ...ticket, ...(charged && { mix: charged }), samples: united(ticket.samples, samples) };
}

const shareSample = (first: Ticket, second: Ticket): boolean =>
  !!first.samples?.some(({ id }) => second.samples?.some((other) => other.id === id));

/** The ticket that stands for `heat` now. An unfinished heat is carried to a later day, in any round. */
function successorOf(heat: Ticket, tickets: readonly Ticket[]): Ticket | undefined {
  const alike = tickets.filter(
    ({ department, place, items }) =>
      department === 'melt' &&
      place === heat.place &&
      items.some(({ line }) => heat.items.some((item) => item.line === line)),
  );
  const carried = alike.filter((ticket) => ticket.day > heat.day && !isSampled(ticket));
  return (
    tickets.find((ticket) => shareSample(ticket, heat)) ??
    alike.find((ticket) => sameTicket(ticket, heat)) ??
    carried.find((ticket) => sameSpot(ticket, heat)) ??
    carried[0]
  );
}

/** Hands the samples of `former` heats on to `issued`. A sampled heat that has no successor there is issued itself. */
export function withSampledHeats(issued: Ticket[], former: readonly Ticket[]): Ticket[] {
  return former.filter(isSampled).reduce((tickets, heat) => {
    const rival = tickets.find((ticket) => sameTicket(ticket, heat));
    const successor = successorOf(heat, tickets) ?? (rival && isSampled(rival) ? rival : undefined);
    return successor
      ? tickets.map((ticket) => (ticket === successor ? withSamplesOf(ticket, heat) : ticket))
      : [...tickets.filter((ticket) => ticket !== rival), heat];
  }, issued);
}

/** Adds a sample to an issued heat, or replaces the one with its id. */
export function withSample({ issued = [] }: Scenario, heat: Ticket, sample: Sample): Ticket[] {
  return issued.map((ticket) =>
    sameTicket(ticket, heat)
      ? { ...ticket, samples: [...(ticket.samples ?? []).filter(({ id }) => id !== sample.id), sample] }
      : ticket,
  );
}

/** Their ids are noted, so that a merge does not bring them again. */
export function withoutSamples(
  { issued = [], done = [], takenBack = [] }: Scenario,
  ids: readonly string[],
): Required<Pick<Scenario, 'issued' | 'done' | 'takenBack'>> {
  const cleared = <Kind extends Ticket>(ticket: Kind): Kind =>
    ticket.samples?.some(({ id }) => ids.includes(id))
      ? { ...ticket, samples: ticket.samples.filter(({ id }) => !ids.includes(id)) }
      : ticket;
  return {
    issued: issued.map(cleared),
    done: done.map(cleared),
    takenBack: [...new Set([...takenBack, ...ids])],
  };
}

export function samplesIn({ issued = [], done = [] }: Scenario): Map<string, Sample> {
  const samples = [...issued, ...done].flatMap((ticket) => ticket.samples ?? []);
  return new Map(samples.map((sample) => [sample.id, sample]));
}

/** Gives `scenario` the samples of `heats`, which come from any copy of it, less those that were `takenBack`. */
export function withSamplesMerged(
  scenario: Scenario,
  heats: readonly Ticket[],
  takenBack: readonly string[],
): Scenario {
  let merged = scenario;
  for (const whole of heats.filter(isSampled)) {
    const heat = { ...whole, samples: whole.samples!.filter(({ id }) => !takenBack.includes(id)) };
    if (!isSampled(heat)) continue;
    const { issued = [], done = [] } = merged;
    const record =
      done.find((ticket) => shareSample(ticket, heat)) ?? done.find((ticket) => sameTicket(ticket, heat));
    merged = record
      ? { ...merged, done: done.map((ticket) => (ticket === record ? withSamplesOf(ticket, heat) : ticket)) }
      : { ...merged, issued: withSampledHeats(issued, [heat]) };
  }
  const gone = [...samplesIn(merged).keys()].filter((id) => takenBack.includes(id));
  return gone.length > 0 ? { ...merged, ...withoutSamples(merged, gone) } : merged;
}

/** How many samples are new, changed or gone. */
export function samplesChanged(before: Scenario, after: Scenario): number {
  const [old, now] = [samplesIn(before), samplesIn(after)];
  return [...new Set([...old.keys(), ...now.keys()])].filter((id) => !equal(old.get(id), now.get(id))).length;
}
