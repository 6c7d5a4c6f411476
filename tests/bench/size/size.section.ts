import { execFileSync } from 'node:child_process';
import { figure, median, seedsUpTo, table, type Options } from '../section';

const SIZES = [500, 2000, 20_000];
const TARGET = { lines: 2000, ms: 10_000 };

const planOnce = (lines, seed) =>
  JSON.parse(
    execFileSync(process.execPath, ['dist/bench/plan-once.js', `${lines}`, `${seed}`], { encoding: 'utf8' }),
  );

export default async function size(options: Options) {
  const books = (options.quick ? [60] : SIZES).map((lines) => {
    const runs = seedsUpTo(3, options).map((seed) => planOnce(lines, seed));
    const middle = (of) => median(runs.map(of));
    return {
      lines,
      firstMs: middle(({ shown }) => shown[0].ms),
      lastMs: middle(({ shown }) => shown.at(-1).ms),
      late: [
        middle(({ shown }) => shown[0].late),
        middle(({ shown }) => shown.findLast(({ ms }) => ms <= TARGET.ms)?.late ?? Infinity),
        middle(({ shown }) => shown.at(-1).late),
        middle((run) => run.dueFirst),
      ],
      heats: middle((run) => run.heats),
      estimates: middle((run) => run.estimates),
      undated: Math.max(...runs.map((run) => run.undated)),
      mb: middle((run) => run.mb),
    };
  });
  const whole = (value) => (Number.isFinite(value) ? figure(value, 1) : 'no plan');
  const isMet = books.every(
    ({ lines, undated, firstMs, estimates }) =>
      undated === 0 && (lines > TARGET.lines || (firstMs <= TARGET.ms && estimates === 0)),
  );
  return [
    table(
      ['Lines', 'Heats', 'Estimated dates', 'First plan, s', 'Search ends, s', 'Memory, MB'],
      books.map(({ lines, heats, estimates, firstMs, lastMs, mb }) => [
        ...[lines, heats, estimates].map(whole),
        ...[firstMs, lastMs].map((ms) => figure(ms / 1000, 2)),
        whole(mb),
      ]),
    ),
    table(
      ['Late lines of', 'First plan', `After ${TARGET.ms / 1000} s`, 'At the end', 'Due-first'],
      books.map(({ lines, late }) => [lines, ...late].map(whole)),
    ),
    `Target, every line has a date, and ${whole(TARGET.lines)} lines are scheduled whole within ${TARGET.ms / 1000} s: ${isMet ? 'met' : 'missed'}.`,
  ].join('\n\n');
}
