// What a shop gets from following the one plan for weeks, against due-first and the papers' methods.
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { builtPath } from '../../../src/cli/platform';
import { range, sum } from '../../../src/foundry/lists';
import { figure, seedsUpTo, table, type Section } from '../section';
import type { follow } from './follow';
import { METHODS } from './methods';

type Outcome = Awaited<ReturnType<typeof follow>>;

const [DAYS, QUICK_DAYS, SEEDS] = [25, 3, 2];
/** Lines come in at the rate at which the demo's own book falls due. */
const FOUNDRIES = [
  { name: 'Jobbing', demo: 'jobbing', linesPerDay: 500 / 54 },
  { name: 'Wind', demo: 'wind', linesPerDay: 190 / 42 },
];

/** Each run has a core to itself. */
async function followAll<Run extends object>(runs: readonly Run[]) {
  const [waiting, followed] = [[...runs], new Map<Run, Outcome>()];
  const work = async () => {
    for (let run; (run = waiting.shift());) {
      const [outcome] = await once(new Worker(builtPath('./weeks.js'), { workerData: run }), 'message');
      followed.set(run, outcome);
    }
  };
  await Promise.all(range(availableParallelism()).map(work));
  return runs.map((run) => ({ ...run, ...followed.get(run)! }));
}

const section: Section = async (options) => {
  const [days, seeds] = [options.quick ? QUICK_DAYS : DAYS, seedsUpTo(SEEDS, options)];
  const methods = Object.keys(METHODS);
  const runs = await followAll(
    FOUNDRIES.flatMap((foundry) =>
      seeds.flatMap((seed) => methods.map((method) => ({ ...foundry, days, seed, method }))),
    ),
  );
  const parts = FOUNDRIES.map(({ name }) => {
    const runsOf = (method: string) => runs.filter((run) => run.name === name && run.method === method);
    const total = (method: string, key: keyof Outcome) => sum(runsOf(method), (run) => run[key]);
    const rows = methods.map((method) => [
      method,
      total(method, 'lateLines'),
      runsOf(method)
        .map(({ lateLines }) => lateLines)
        .join(' + '),
      ...(['stillOpen', 'daysLate', 'heats', 'washes', 'overtime'] as const).map((key) =>
        figure(total(method, key), 1),
      ),
      `${figure((100 * total(method, 'pouredKg')) / total(method, 'capacityKg'), 2)}%`,
      figure(total(method, 'pouredKg') / 1000, 1),
    ]);
    const [ours, ...rivals] = methods as [string, ...string[]];
    const head = [
      'Late lines',
      'by seed',
      'still open',
      'Days late',
      'Heats',
      'Wash heats',
      'Overtime heats',
      'Fill',
      'Poured, t',
    ];
    return {
      figures: table([`${name}: ${total(ours, 'lines')} lines due`, ...head], rows),
      losses: rivals
        .filter((rival) => total(rival, 'lateLines') < total(ours, 'lateLines'))
        .map((rival) => `${name.toLowerCase()} (${rival.toLowerCase()})`),
    };
  });
  const losses = parts.flatMap((part) => part.losses);
  return [
    `${days} working days; the sums of ${seeds.length} seeds.`,
    ...parts.map(({ figures }) => figures),
    `Target, no rival has fewer late lines than the one plan: ${losses.length > 0 ? `missed on ${losses.join('; ')}` : 'met'}.`,
  ].join('\n\n');
};
export default section;
