import { getEventListeners } from 'node:events';
import { expect, test, vi } from 'vitest';
import { Pool } from '../../src/engine/pool';

// A planner whose plan is its kernel's finding, on workers that the test scripts.
const planner = {
  name: 'test',
  methods: ['auto'],
  usualMs: () => 60_000,
  encode: () => ({
    numbers: new Float64Array(),
    decode: ({ numbers, bound }) => ({ found: numbers[1], bound }),
  }),
  check: (_, { found }) => (found === 13 ? ['Unlucky.'] : []),
};
const AUTO = { method: 'auto', seed: 1 };
const never = new Promise(() => {});
const report = (merit, more) => ({
  status: 'searching',
  merit,
  bound: 100,
  numbers: Int32Array.of(1, merit),
  ...more,
});

/** `advance(worker, slice)` gives each worker's report; both count from 0. */
function poolOf(size, advance) {
  const workers = [];
  const startWorker = () => {
    const index = workers.length;
    let slices = 0;
    const worker = {
      searcher: { start: vi.fn(), end: vi.fn(), advance: vi.fn(async () => advance(index, slices++)) },
      terminate: vi.fn(),
    };
    worker.died = new Promise((_, reject) => (worker.kill = reject));
    workers.push(worker);
    return worker;
  };
  return { workers, solve: new Pool({ startWorker, loadKernel: async () => ({}) }, size).solve };
}

test('workers get different seeds and the best plan so far; the tightest bound is kept', async () => {
  const { solve, workers } = poolOf(2, (worker, slice) =>
    report(worker + 2 * slice, { bound: 50 + worker + slice }),
  );
  const spent = [];
  const plan = await solve(
    planner,
    {},
    { ...AUTO, iterations: 100, onProgress: (share) => spent.push(share) },
  );
  expect(plan).toEqual({ found: 3, bound: 50 });
  expect(spent).toEqual([0.5, 1]);
  expect(new Set(workers.map(({ searcher }) => searcher.start.mock.calls[0][1].seed)).size).toBe(2);
  expect(workers[0].searcher.advance.mock.calls[1][1].merit).toBe(1);
});

test('one proof ends the search for all', async () => {
  const { solve } = poolOf(2, (worker, slice) =>
    report(slice, worker === 1 && slice === 2 ? { status: 'proved' } : {}),
  );
  expect((await solve(planner, {}, AUTO)).found).toBe(2);
});

test('a stop keeps the best plan without waiting for a busy worker', async () => {
  const stop = new AbortController();
  const { solve, workers } = poolOf(1, (_, slice) => (slice === 0 ? report(7) : (stop.abort(), never)));
  expect((await solve(planner, {}, { ...AUTO, stop: stop.signal })).found).toBe(7);
  expect(workers[0].terminate).toHaveBeenCalled();
});

test('a stop before any plan rejects with its reason', async () => {
  const stop = new AbortController();
  const { solve } = poolOf(1, () => (stop.abort('enough'), never));
  await expect(solve(planner, {}, { ...AUTO, stop: stop.signal })).rejects.toBe('enough');
});

test('a worker that dies fails its search with a message, and is replaced for the next', async () => {
  const { solve, workers } = poolOf(1, (worker) =>
    worker === 0 ? (workers[0].kill(new Error('killed')), never) : report(5, { status: 'finished' }),
  );
  await expect(solve(planner, {}, AUTO)).rejects.toThrow(/stopped unexpectedly \(killed\)/);
  expect((await solve(planner, {}, AUTO)).found).toBe(5);
});

test('a plan that fails its check is never returned', async () => {
  const { solve } = poolOf(1, () => report(13, { status: 'proved' }));
  await expect(solve(planner, {}, AUTO)).rejects.toThrow(/breaks a rule.*Unlucky/);
});

test('a search that has ended no longer listens for a stop', async () => {
  const { signal } = new AbortController();
  const { solve } = poolOf(1, () => report(5, { status: 'finished' }));
  await solve(planner, {}, { ...AUTO, stop: signal });
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});
