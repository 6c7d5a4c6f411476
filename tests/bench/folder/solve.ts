// Solves every job shop in a folder, so that anyone can check the makespan search on the public sets.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { Refusal } from '../../../src/foundry/refusal';
import { schedulePlanner } from '../../../src/planners/schedule/planner';
import { makespanShop } from '../problems';
import { withPool } from '../section';
import { lowerBound } from './bound';
import { BadFile, FORMATS, readInstances, textOf, type Format } from './read';

type Flags = Partial<Record<'folder' | 'seconds' | 'workers' | 'seed' | 'format', string>>;
type Refuse = (reason: string) => never;

const USUAL_SECONDS = 6;

function settingsIn(flags: Flags, refuse: Refuse) {
  const number = (flag: keyof Flags, usual: number, least: number, most: number) => {
    const [value, isWhole] = [Number(flags[flag] ?? usual), Number.isInteger(least)];
    return value >= least && value <= most && (!isWhole || Number.isInteger(value))
      ? value
      : refuse(
          `--${flag} is "${flags[flag]}". Give a ${isWhole ? 'whole ' : ''}number from ${least} to ${most}.`,
        );
  };
  const format = flags.format as Format | undefined;
  if (format !== undefined && !FORMATS.includes(format))
    refuse(`--format is "${format}". Give ${FORMATS.join(' or ')}, or leave it out.`);
  // npm runs its scripts in the project's root, wherever it was called.
  const folder = resolve(process.env.INIT_CWD ?? '', flags.folder!);
  let names: string[];
  try {
    names = readdirSync(folder).filter((name) => !name.startsWith('.'));
  } catch (error) {
    refuse(
      `${folder} cannot be read as a folder (${error.code}). Give --folder the one that holds the files.`,
    );
  }
  if (names.length === 0) refuse(`${folder} is empty. Give --folder the one that holds the files.`);
  return {
    folder,
    names: names.sort(new Intl.Collator('en', { numeric: true }).compare),
    format,
    seconds: number('seconds', USUAL_SECONDS, 0.01, 86_400),
    workers: number('workers', availableParallelism(), 1, 256),
    seed: number('seed', 1, 1, 2 ** 31 - 1),
  };
}

/** Prints each problem as it is solved. A bad file is named and passed over, and the exit code is then 1. */
export async function solveFolder(flags: Flags, refuse: Refuse) {
  const { folder, names, format, seconds, workers, seed } = settingsIn(flags, refuse);
  const width = Math.max(7, ...names.map(({ length }) => length)) + 6;
  const print = (name: string, ...cells: (string | number)[]) =>
    console.log(
      name.padEnd(width) +
        cells
          .slice(0, -1)
          .map((cell) => `${cell}`.padStart(10))
          .join('') +
        `  ${cells.at(-1)}`,
    );
  console.log(`At most ${seconds} s for each problem. Workers: ${workers}. Seed: ${seed}.\n`);
  print('Problem', 'Jobs', 'Machines', 'Makespan', 'Bound', 'Seconds', 'Read as');
  await withPool(workers, async (pool) => {
    for (const name of names)
      try {
        const path = join(folder, name);
        if (!statSync(path).isFile()) throw new Refusal('It is no file. Give a folder a run of its own.');
        const instances = readInstances(textOf(readFileSync(path)), format);
        for (const { line, readAs, machines, routes } of instances) {
          const problem = schedulePlanner.parse(makespanShop(routes));
          const began = performance.now();
          // The pool gives no schedule that fails the planner's check.
          const { front } = await pool.solve(schedulePlanner, problem, {
            method: 'auto',
            seed,
            ms: 1000 * seconds,
          });
          const used = ((performance.now() - began) / 1000).toFixed(2);
          const label = instances.length > 1 ? `${name}:${line}` : name;
          print(label, routes.length, machines, front[0]!.makespan, lowerBound(routes), used, readAs);
        }
      } catch (error) {
        if (!(error instanceof BadFile || error instanceof Refusal || error.syscall)) throw error;
        console.error(
          `Refused ${name}${error instanceof BadFile ? `, line ${error.line}` : ''}. ${error.message}`,
        );
        process.exitCode = 1;
      }
  });
}
