// Reads job shops and flexible job shops in the text formats of the public sets.

/** For each job, its steps in order; for each step, its time on each machine that can do it. */
export type Routes = Record<string, number>[][];

export interface Instance {
  /** The line of its header. */
  line: number;
  /** In words. */
  readAs: string;
  machines: number;
  routes: Routes;
}

/** The two formats that may have the same header. Taillard's shows itself by its line "Times". */
export const FORMATS = ['job-shop', 'flexible'] as const;
export type Format = (typeof FORMATS)[number];

export class BadFile extends Error {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

interface Row {
  line: number;
  words: string[];
}

type Step = { machine: number; time: number; line: number }[];
type Job = Step[];

const NAMES = { 'job-shop': 'job shop', flexible: 'flexible job shop' };
const MOST = 1_000_000;
const isNumber = (word: string) => /^[-+]?\d+([.,]\d+)?$/.test(word);
/** Titles and descriptions stand between the problems of a collection, with no mark. */
const isProse = ({ words }: Row) =>
  !/^[-+]?\d/.test(words[0]!) || 2 * words.filter(isNumber).length < words.length;
const isTitle = (row: Row | undefined, title: string) =>
  row?.words.join('').toLowerCase().replace(/:$/, '') === title;
/** Short, and without the control characters of a binary file. */
const quote = (text: string) =>
  `"${text.slice(0, 40).replace(/\p{Cc}/gu, '?')}${text.length > 40 ? '…' : ''}"`;
const quoted = ({ words }: Row) => quote(words.join(' '));

export function textOf(bytes: Uint8Array): string {
  const encoding = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[bytes.subarray(0, 2).join()];
  return new TextDecoder(encoding ?? 'utf-8').decode(bytes);
}

/** A file may hold several problems, as OR-Library's and Taillard's do. @throws BadFile */
export function readInstances(text: string, format?: Format): Instance[] {
  const rows = text
    .split(/\r\n?|\n/)
    .map((line, index) => ({ line: index + 1, words: line.split('#')[0]!.match(/\S+/g) ?? [] }))
    .filter(({ words }) => words.length > 0);
  const instances: Instance[] = [];
  for (let at = 0; at < rows.length;) {
    const header = rows[at++]!;
    if (isProse(header)) continue;
    const isTaillard = isTitle(rows[at], 'times');
    const [jobs, machines] = sizesIn(header, isTaillard, instances.at(-1));
    const body = rows.slice(at, (at += isTaillard ? 2 * jobs + 2 : jobs));
    const [name, steps] = isTaillard
      ? ["Taillard's job shop", taillardJobs(body, jobs, machines)]
      : jobsInEitherFormat(header, body, machines, format);
    if (steps.length < jobs)
      throw new BadFile(
        header.line,
        `The header announces ${jobs} jobs, but the file ends after ${steps.length}. Correct it, or add the missing jobs.`,
      );
    const readAs = `${name}, machines from ${firstMachine(steps.flat(2), machines)}`;
    const timesOf = (step: Step) => Object.fromEntries(step.map(({ machine, time }) => [machine, time]));
    instances.push({ line: header.line, readAs, machines, routes: steps.map((job) => job.map(timesOf)) });
  }
  if (instances.length > 0) return instances;
  throw new BadFile(
    rows[0]?.line ?? 1,
    `${rows[0] ? `The file begins with ${quoted(rows[0])}, and` : 'The file is empty, so'} no line gives the numbers of jobs and machines. Begin a problem with these two, with a space between them.`,
  );
}

function wholeAt(row: Row, at: number, what: string, least = 0): number {
  const word = row.words[at];
  if (word === undefined)
    throw new BadFile(
      row.line,
      `The line ends after ${at} numbers, where ${what} should follow. Give each job one whole line.`,
    );
  if (!/^\d+$/.test(word) || Number(word) < least || Number(word) > MOST)
    throw new BadFile(
      row.line,
      `${quote(word)} stands for ${what}. Write a whole number from ${least} to ${MOST}.`,
    );
  return Number(word);
}

function requireLength(row: Row, count: number, what: string): void {
  if (row.words.length !== count)
    throw new BadFile(
      row.line,
      `${quoted(row)} has ${row.words.length} values, but ${what} take ${count}. Correct the line or the header.`,
    );
}

/** A flexible shop may add its mean number of machines for a step, and Taillard adds seeds and bounds. */
function sizesIn(header: Row, isTaillard: boolean, before?: Instance): [jobs: number, machines: number] {
  const { length } = header.words;
  if (length < 2 || length > (isTaillard ? 6 : 3) || !header.words.slice(2).every(isNumber))
    throw new BadFile(
      header.line,
      before
        ? `${quoted(header)} follows the ${before.routes.length} jobs that line ${before.line} announces. Correct that number, or take this line out.`
        : `${quoted(header)} is no header. Begin with a line that has the numbers of jobs and machines, and put # before a comment.`,
    );
  return [wholeAt(header, 0, 'the number of jobs', 1), wholeAt(header, 1, 'the number of machines', 1)];
}

/** Pairs of a machine and a time, one for each machine. */
function jobShopJob(row: Row, machines: number): Job {
  requireLength(row, 2 * machines, `${machines} pairs of a machine and a time`);
  return Array.from({ length: machines }, (_, step) => [pairAt(row, 2 * step)]);
}

function pairAt(row: Row, at: number): Step[number] {
  return { machine: wholeAt(row, at, 'a machine'), time: wholeAt(row, at + 1, 'a time'), line: row.line };
}

/** The number of steps; then for each, the number of its machines and so many pairs. */
function flexibleJob(row: Row): Job {
  const job: Job = [];
  let at = 0;
  for (const steps = wholeAt(row, at++, 'the number of steps', 1); job.length < steps;) {
    const step: Step = [];
    for (
      const choices = wholeAt(row, at++, "a step's number of machines", 1);
      step.length < choices;
      at += 2
    ) {
      const pair = pairAt(row, at);
      if (step.some(({ machine }) => machine === pair.machine))
        throw new BadFile(
          row.line,
          `Step ${job.length + 1} names machine ${pair.machine} twice. Give it one time.`,
        );
      step.push(pair);
    }
    job.push(step);
  }
  requireLength(row, at, `its ${job.length} steps`);
  return job;
}

/** Takes the only format that fits. Where none does, the fault is that of the one that fits the most lines. */
function jobsInEitherFormat(header: Row, body: Row[], machines: number, chosen?: Format): [string, Job[]] {
  const formats = chosen ? [chosen] : header.words.length === 3 ? (['flexible'] as const) : FORMATS;
  const readings = formats.map((format) => {
    const [jobs, faults]: [Job[], BadFile[]] = [[], []];
    const attempt = (read: () => unknown) => {
      try {
        read();
      } catch (error) {
        if (!(error instanceof BadFile)) throw error;
        faults.push(error);
      }
    };
    for (const row of body)
      attempt(() => jobs.push(format === 'flexible' ? flexibleJob(row) : jobShopJob(row, machines)));
    attempt(() => firstMachine(jobs.flat(2), machines));
    return { name: NAMES[format], jobs, faults };
  });
  const fewest = Math.min(...readings.map(({ faults }) => faults.length));
  const best = readings.filter(({ faults }) => faults.length === fewest);
  if (fewest > 0) {
    const { line } = best[0]!.faults[0]!;
    const reasons = best.map(
      ({ name, faults: [fault] }) =>
        `As a ${name}${fault!.line === line ? '' : `, in line ${fault!.line}`}: ${fault!.message}`,
    );
    throw new BadFile(line, reasons.join(' '));
  }
  if (best.length > 1 && body.length > 0)
    throw new BadFile(
      header.line,
      `The problem under ${quoted(header)} reads both as a job shop and as a flexible one. Choose with --format ${FORMATS.join(' or --format ')}.`,
    );
  return [best[0]!.name, best[0]!.jobs];
}

/** "Times" and a row for each job; then "Machines" and a row for each job, in the same order of steps. */
function taillardJobs(body: Row[], jobs: number, machines: number): Job[] {
  const title = body.findIndex((row) => isTitle(row, 'machines'));
  if (title !== jobs + 1)
    throw new BadFile(
      body[Math.max(0, title)]!.line,
      `${title < 0 ? 'No line "Machines" follows' : `"Machines" follows ${title - 1} rows of times, not`} the ${jobs} that the header announces. Give each job one row under "Times" and one under "Machines".`,
    );
  return body.slice(title + 1).map((route, job) => {
    const times = body[1 + job]!;
    for (const row of [times, route]) requireLength(row, machines, `${machines} steps`);
    return route.words.map((_, step) => [
      { machine: wholeAt(route, step, 'a machine'), time: wholeAt(times, step, 'a time'), line: route.line },
    ]);
  });
}

/** Copies of one set count from 0 or from 1. The numbers are only names, so the problem is the same. */
function firstMachine(pairs: Step, machines: number): number {
  const zero = pairs.find(({ machine }) => machine === 0);
  const first = zero ? 0 : 1;
  const beyond = pairs.find(({ machine }) => machine >= first + machines);
  if (!beyond) return first;
  throw new BadFile(
    beyond.line,
    `There is no machine ${beyond.machine}: the header announces ${machines}${zero ? `, and line ${zero.line} counts them from 0` : ''}. Write a number from ${first} to ${first + machines - 1}, or correct the header.`,
  );
}
