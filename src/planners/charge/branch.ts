// Setting up HiGHS's integer search takes as long as some thirty linear programmes, and a heat with a few
// kinds of ingots needs fewer than that.
import type { Highs } from 'highs';
import { sum } from '../../foundry/lists';
import { attempt, type Column, type Effort, type Programme } from './programme';

const MOST_NODES = 24;

/** Like `attempt`, but it first branches on the ingots itself. Their kg may be off whole units by a hair. */
export function branched(highs: Highs, programme: Programme, effort: Effort): number[] | undefined {
  const { columns, rows } = programme;
  const open: Column[][] = [columns.map(({ unitKg, ...loose }) => loose)];
  let best: { kgs: number[]; cost: number } | undefined;
  for (let nodes = 0; open.length > 0; nodes++) {
    if (nodes === MOST_NODES) return attempt(highs, programme, effort) ?? best?.kgs;
    const node = open.pop()!;
    const kgs = attempt(highs, { columns: node, rows }, effort);
    if (!kgs) continue;
    const cost = sum(columns.keys(), (index) => kgs[index]! * columns[index]!.cost);
    if (best && cost >= best.cost * (1 - effort.gap)) continue;
    const unitsOf = (index: number): number => kgs[index]! / columns[index]!.unitKg!;
    const broken = columns.findIndex(
      ({ unitKg }, index) => unitKg && Math.abs(unitsOf(index) - Math.round(unitsOf(index))) > 1e-9,
    );
    if (broken < 0) {
      best = { kgs, cost };
      continue;
    }
    const unitKg = columns[broken]!.unitKg!;
    const most = Math.floor(unitsOf(broken)) * unitKg;
    open.push(
      node.with(broken, { ...node[broken]!, most }),
      node.with(broken, { ...node[broken]!, least: most + unitKg }),
    );
  }
  return best?.kgs;
}
