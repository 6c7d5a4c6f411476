// What has changed since the last plan of an earlier day that matters to a customer.
import type { Day } from '../../foundry/calendar';
import type { Scenario } from '../../foundry/scenario';
import { causeFinder, factsOf, type Cause, type Facts } from './facts';
import type { LineDate, Outlook } from './outlook';

/** What is kept of an earlier day's last plan. */
export interface Baseline {
  facts: Facts;
  /** By line key. */
  done: Record<string, Day>;
  late: string[];
}

export interface NewsItem {
  kind: 'brokenPromise' | 'late' | 'onTime';
  /** The line's key. Its date is among the outlook's. */
  line: string;
  /** Its date in the earlier plan, if it had one. */
  was?: Day;
  /** None where the facts tell nothing. */
  causes: Cause[];
}

const KINDS: NewsItem['kind'][] = ['brokenPromise', 'late', 'onTime'];

export function breaksPromise({ promised, done }: LineDate): boolean {
  return !!promised && done > promised;
}

/** Plans of one day all compare themselves with the same earlier plan. A broken promise is news for as long as it is broken. */
export function withNews(outlook: Outlook, scenario: Scenario, previous: Outlook | undefined): Outlook {
  const isSameDay = previous?.today === outlook.today;
  const since = isSameDay
    ? previous.since
    : previous && previous.today < outlook.today
      ? baselineOf(previous)
      : undefined;
  const facts = factsOf(scenario, outlook.today, isSameDay ? previous.facts : undefined);
  const wasLate = new Set(since?.late);
  const sinceThen = since && causeFinder(since.facts, facts, scenario);
  const sinceLast = previous?.facts && causeFinder(previous.facts, facts, scenario);
  const broken = new Map(
    previous?.news?.filter(({ kind }) => kind === 'brokenPromise').map((item) => [item.line, item]),
  );

  const itemOf = (date: LineDate): NewsItem | undefined => {
    const { line, done, daysLate } = date;
    const was = since?.done[line];
    if (breaksPromise(date)) {
      // The promise may be younger than the baseline, or have been broken before it.
      const known = broken.get(line)?.causes;
      return { kind: 'brokenPromise', line, was, causes: known ?? sinceLast?.(line, done) ?? [] };
    }
    if (!sinceThen || daysLate > 0 === wasLate.has(line)) return undefined;
    const causes = sinceThen(line, done);
    return daysLate > 0
      ? { kind: 'late', line, was, causes }
      : { kind: 'onTime', line, was, causes: causes.filter(canHelp) };
  };
  const news = outlook.dates
    .flatMap((date) => itemOf(date) ?? [])
    .sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
  return { ...outlook, facts, since, news };
}

const canHelp = ({ kind }: Cause): boolean => kind === 'orders' || kind === 'shop';

function baselineOf({ facts, dates }: Outlook): Baseline | undefined {
  return (
    facts && {
      facts,
      done: Object.fromEntries(dates.map(({ line, done }) => [line, done])),
      late: dates.filter(({ daysLate }) => daysLate > 0).map(({ line }) => line),
    }
  );
}
