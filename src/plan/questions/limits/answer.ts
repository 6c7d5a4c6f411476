// "What limits today?": the day's melt again with more of one thing at a time.
import type { Day } from '../../../foundry/calendar';
import type { Scenario } from '../../../foundry/scenario';
import { explainEmpty } from '../../../planners/melt/explain';
import type { MeltReport } from '../../../planners/melt/report';
import type { Control, Solve } from '../../../planners/planner';
import { remediesFor, type Remedy } from './remedies';
import { Trials } from './trial';
import { bestOf, isGain, mostGain, verdictOn, type Outcome, type Verdict } from './verdict';

export interface Finding {
  /** Several only where none gains by itself. */
  remedies: Remedy[];
  verdict: Verdict;
  /** The best plan found with the remedies. */
  outcome: Outcome;
  /** The most value that they can add. */
  mostGain: number;
}

export interface Limits {
  /** The first day of the melt plan. */
  day: Day;
  /** The best plan found for the day as it is. */
  base: Outcome;
  /** Lines with pieces that it does not pour. */
  leftOut: number;
  /** Why it has no heats, if it has none. */
  whyEmpty?: string;
  /** The greatest gain first. */
  findings: Finding[];
  /** Not searched, as they cannot bind. */
  slack: Remedy[];
  /** Some remedies are not yet tried. */
  partial: boolean;
}

/** Searches of a day that its bounds do not settle. */
const ATTEMPTS = 3;
const VERDICTS: Verdict[] = ['proven', 'unclear', 'none'];

/** Once stopped, gives the findings so far. Rejects with the signal's reason if the day itself is not yet planned. */
export async function findLimits(
  scenario: Scenario,
  today: Day,
  solve: Solve,
  { stop, iterations, onProgress }: Control<Limits> = {},
): Promise<Limits> {
  const trials = new Trials(scenario, today, solve);
  const first = await trials.run([], 0, { stop, iterations });
  const base = [first.outcome];
  const tried = new Map<Remedy[], Outcome[]>();
  const { open, slack } =
    first.report.leftOut.length > 0 ? remediesFor(scenario.shop, trials.problem) : { open: [], slack: [] };
  const write = (partial: boolean): Limits => ({
    day: trials.day,
    base: bestOf(base),
    leftOut: first.report.leftOut.length,
    whyEmpty: explainEmpty(first.report),
    findings: ranked(base, tried),
    slack,
    partial,
  });

  async function tryOut(remedies: Remedy[]): Promise<void> {
    const outcomes: Outcome[] = [];
    let searched = 0;
    const control: Control<MeltReport> = {
      stop,
      iterations,
      // The first search is all that most remedies need, so it takes most of their share.
      onProgress: (spent) =>
        onProgress?.((2 + tried.size - 0.4 ** (searched + spent)) / (open.length + 2), () => write(true)),
    };
    const search = async (some: Remedy[], into: Outcome[]): Promise<void> => {
      into.push((await trials.run(some, into.length, control)).outcome);
      searched++;
    };
    await search(remedies, outcomes);
    while (outcomes.length < ATTEMPTS && !['proven', 'none'].includes(verdictOn(base, outcomes))) {
      if (base.length === outcomes.length) await search([], base);
      await search(remedies, outcomes);
    }
    tried.set(remedies, outcomes);
  }

  try {
    for (const remedy of open) await tryOut([remedy]);
    // Two limits that bind at once hide each other.
    if (open.length > 0 && !ranked(base, tried).some(({ verdict }) => isGain(verdict))) {
      // More moulds may run short of flasks that now suffice.
      const moulds = open.filter(({ kind }) => kind === 'moulds');
      const others = remediesFor(scenario.shop, trials.problemWith(moulds)).open;
      const all = [...others.filter(({ kind }) => kind !== 'moulds'), ...moulds];
      if (all.length > 1) await tryOut(all);
    }
  } catch (error) {
    if (!stop?.aborted || error !== stop.reason) throw error;
    return write(true);
  }
  return write(false);
}

function ranked(base: Outcome[], tried: Map<Remedy[], Outcome[]>): Finding[] {
  const rank = ({ verdict }: Finding): number => (isGain(verdict) ? 0 : VERDICTS.indexOf(verdict));
  return [...tried]
    .map(([remedies, outcomes]) => ({
      remedies,
      verdict: verdictOn(base, outcomes),
      outcome: bestOf(outcomes),
      mostGain: mostGain(base, outcomes),
    }))
    .sort((a, b) => rank(a) - rank(b) || (rank(a) === 0 ? b.outcome.value - a.outcome.value : 0));
}
