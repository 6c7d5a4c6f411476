// A comparison's figures side by side, each judged against the first scenario's.
import { timingOf } from '../../foundry/shop/tariff';
import { t } from '../../messages';
import { seriesOf, type Column, type Comparison } from './comparison';
import { FIGURES, figuresOf, TOPICS, type Amount, type Figure, type Topic } from './figures';
import { differ, FEWEST_SEEDS, sampleOf, type Sample } from './noise';
import { valueOf } from './outcome';

export type Verdict =
  /** Too few searches have ended to tell. */
  | 'open'
  | 'same'
  | 'noise'
  | 'better'
  | 'worse'
  /** A real difference that is neither a gain nor a loss. */
  | 'differs'
  /** Lower, but for less work. */
  | 'lessWork'
  /** Higher, but for more work. */
  | 'moreWork'
  | 'otherCurrency';

export interface Cell {
  /** Missing before the first search has ended, and where the plan has no such figure. */
  sample?: Sample;
  /** The mean, in words. */
  text?: string;
  /** How far the furthest search lies from the mean, where that shows. */
  spread?: string;
  /** Missing in the first column, and where either side has no figure. */
  verdict?: Verdict;
  /** Against the first column, where the verdict lets it stand. */
  change?: string;
}

export interface Block {
  topic: Topic;
  rows: { figure: Figure; cells: Cell[] }[];
}

const SHOWS_CHANGE: readonly Verdict[] = ['better', 'worse', 'differs', 'moreWork'];

export function writeFigure(figure: Figure, value: number, currency: string): string {
  return t.compare.figures[figure].write(value, currency);
}

export function tableOf(comparison: Comparison): Block[] {
  const hasTariff = comparison.columns.some(({ scenario }) => timingOf(scenario.shop));
  return TOPICS.map((topic) => ({
    topic,
    rows: figuresOf(topic)
      .filter((figure) => figure !== 'bill' || hasTariff)
      .map((figure) => ({
        figure,
        cells: comparison.columns.map((column) => cellOf(comparison, column, figure)),
      }))
      .filter(({ figure, cells }) => !FIGURES[figure].optional || cells.some(({ sample }) => sample))
      // A shop without ovens, say, needs no rows of noughts for them.
      .filter(
        ({ figure, cells }) => figure === 'lateLines' || cells.some(({ sample }) => sample?.most !== 0),
      ),
  })).filter(({ rows }) => rows.length > 0);
}

function sampleFor(comparison: Comparison, column: Column, figure: Figure | Amount): Sample | undefined {
  const { outcomes } = seriesOf(comparison, column);
  const values = outcomes.flatMap((outcome) => valueOf(outcome, figure, column.scenario.shop.prices) ?? []);
  return values.length > 0 ? sampleOf(values) : undefined;
}

function cellOf(comparison: Comparison, column: Column, figure: Figure): Cell {
  const base = comparison.columns[0]!;
  const [before, sample] = [base, column].map((each) => sampleFor(comparison, each, figure));
  if (!sample) return {};
  const write = (value: number): string => writeFigure(figure, value, column.scenario.shop.prices.currency);
  const writeChange = t.compare.figures[figure].writeChange ?? write;
  const text = write(sample.mean);
  const furthest = writeChange(Math.max(sample.most - sample.mean, sample.mean - sample.least));
  const cell = {
    sample,
    text,
    spread:
      write(sample.least) === write(sample.most) || furthest === writeChange(0)
        ? undefined
        : t.compare.spread(furthest),
  };
  if (column === base || !before) return cell;

  const verdict = verdictOf(comparison, column, figure, before, sample, write(before.mean) === text);
  if (!SHOWS_CHANGE.includes(verdict)) return { ...cell, verdict };
  const by = sample.mean - before.mean;

  return { ...cell, verdict, change: t.compare.change(by > 0, writeChange(Math.abs(by))) };
}

function verdictOf(
  comparison: Comparison,
  column: Column,
  figure: Figure,
  before: Sample,
  after: Sample,
  readsAlike: boolean,
): Verdict {
  const base = comparison.columns[0]!;
  const { better, grows } = FIGURES[figure];
  const isMoney = figure === 'cost' || figure === 'bill' || figure === 'materialCost';
  if (isMoney && base.scenario.shop.prices.currency !== column.scenario.shop.prices.currency)
    return 'otherCurrency';
  const isShared = base.place === column.place;
  if (isShared && readsAlike) return 'same';

  const rose = after.mean > before.mean;
  const [workBefore, workAfter] = grows
    ? [base, column].map((each) => sampleFor(comparison, each, grows)!.mean)
    : [];
  const moreWork = grows ? Math.sign(Math.round(1000 * (workAfter! - workBefore!))) : 0;
  if (moreWork < 0 && !rose && !readsAlike) return 'lessWork';
  // The same plans at other prices differ by no luck at all.
  if (!isShared) {
    if (Math.min(before.count, after.count) < FEWEST_SEEDS) return 'open';
    if (readsAlike) return 'same';
    if (!differ(before, after)) return 'noise';
  }
  if (moreWork > 0 && rose) return 'moreWork';
  if (!better) return 'differs';
  return rose ? 'worse' : 'better';
}
