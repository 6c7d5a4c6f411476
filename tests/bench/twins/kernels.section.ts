// Single kernels against the same algorithms in JavaScript.
import { compileModule } from '../../support/probe';
import { figure, median, seedsUpTo, table, type Section } from '../section';
import { Reader } from './reader';
import { TRIALS } from './trials';

const TARGET = 4;
const WARM_UP_MS = 500;
const ROUND_MS = 50;

function msPerRun(run: () => number, ms: number) {
  const began = performance.now();
  let runs = 0;
  for (; performance.now() - began < ms; runs++) run();
  return (performance.now() - began) / runs;
}

function kernelOf(module: WebAssembly.Module, probe: string, numbers: Float64Array) {
  const abort = () => {
    throw new Error(`The probe ${probe} aborted.`);
  };
  const wasm = new WebAssembly.Instance(module, { env: { abort } }).exports;
  const address = wasm.reserve(numbers.byteLength);
  new Float64Array(wasm.memory.buffer, address, numbers.length).set(numbers);
  wasm[`prepare${probe}`](address);
  return wasm[`run${probe}`];
}

const section: Section = async (options) => {
  const module = await compileModule('tests/bench/twins/probe/index.ts', 'release');
  const figures = TRIALS.map(({ name, probe, twin, cases, numbersOf }) => {
    const numbers = Float64Array.from(numbersOf(cases));
    const sides = [kernelOf(module, probe, numbers), twin(new Reader(numbers))];
    const [ours, theirs] = sides.map((run) => run());
    if (ours !== theirs) throw new Error(`${name}: the kernel gives ${ours}, and its twin ${theirs}.`);
    for (const run of sides) msPerRun(run, WARM_UP_MS);
    const rounds = seedsUpTo(15, options).map(() =>
      sides.map((run) => (1000 * msPerRun(run, ROUND_MS)) / cases),
    );
    return {
      name,
      hasTarget: probe === 'Sorting' || probe === 'Knapsack',
      times: [0, 1].map((side) => median(rounds.map((round) => round[side]))),
      ratio: median(rounds.map(([wasm, js]) => js / wasm)),
    };
  });
  return table(
    ['Kernel', 'WASM, µs', 'JavaScript, µs', 'Ratio', `Target, ${TARGET} times`],
    figures.map(({ name, hasTarget, times, ratio }) => [
      name,
      ...times.map((time) => figure(time)),
      figure(ratio, 2),
      hasTarget ? (ratio >= TARGET ? 'met' : 'missed') : '',
    ]),
  );
};
export default section;
