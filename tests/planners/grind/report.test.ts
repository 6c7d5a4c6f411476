import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEMOS, demoScenario } from '../../../src/demos';
import { newLines } from '../../../src/foundry/order';
import { checkGrindPlan } from '../../../src/planners/grind/check';
import {
  describeBalance,
  describeGaps,
  describeStages,
  explain,
  explainEmpty,
} from '../../../src/planners/grind/explain';
import { planGrind } from '../../../src/planners/grind/plan';
import { roundRobin } from '../../../src/planners/grind/round-robin';
import { solverOn } from '../../support/solve';
import { MONDAY, scenarioOf } from './scenarios';

const solve = solverOn();
const plan = (scenario) => planGrind(scenario, MONDAY, solve, { iterations: 50 });
const reportOn = (...parts) => plan(scenarioOf(...parts));
const listsOf = ({ grinders }) =>
  grinders.map(({ lots }) => lots.map(({ pieces, order }) => `${pieces} ${order}`));

test('evens out a backlog that round-robin leaves, and passes over who is away', async () => {
  const report = await reportOn(
    [{ quantity: 8 }],
    [{ backlogEffort: 4, backlogPieces: 4 }, { inToday: false }, { skill: 2 }],
  );
  expect(listsOf(report)).toEqual([['2 O1'], [], ['6 O1']]);
  expect(report.totals).toEqual({
    pieces: 8,
    meanEffort: 6,
    effortGap: 0,
    pieceGap: 0,
    skilledShare: 0.75,
    spread: 0,
  });
  expect(report.plainTotals).toMatchObject({ effortGap: 4, pieceGap: 4, skilledShare: 0.5, spread: 2 });
  expect(describeBalance(report).join()).toMatch(/shared evenly.*round-robin.* 33% above/);
});

test('lists the most urgent first, and marks what is late', async () => {
  const { grinders } = await reportOn([{}, { due: MONDAY }, { due: '2025-03-02' }], [{}]);
  expect(grinders[0].lots.map(({ order, late }) => [order, late])).toEqual([
    ['O3', true],
    ['O2', false],
    ['O1', false],
  ]);
});

test.each([
  [{ finish: 'D' }, [{}, { skill: 2, inToday: false }], /Finish D is fine work.*or call in G2\.$/],
  [{ finish: 'D' }, [{}, { inToday: false }], /Finish D is fine work.*for fine work under Shop\.$/],
  [{ pieceKg: 100 }, [{ maxEffort: 8 }, { maxEffort: 3 }], /takes 9\spoints.*highest limit.* is 8\./],
  [{ quantity: 5 }, [{ maxPieces: 2 }, { maxPieces: 2 }], /All 2 grinders.*limit of pieces/],
  [{ pieceKg: 30, quantity: 3 }, [{ maxEffort: 11 }, { maxPieces: 0 }], /takes 4\spoints.*has left is 3\./],
  [{}, [{ inToday: false }], /No grinder is in.*call in G1/],
])('says why a piece waits (%#)', async (order, grinders, words) => {
  const { leftOut } = await reportOn([order], grinders);
  expect(leftOut).toMatchObject([{ order: 'O1', pieces: 1 }]);
  const { why, remedy } = explain(leftOut[0].reason);
  expect(`${why} ${remedy}`).toMatch(words);
});

test('the least urgent line waits for room', async () => {
  const report = await reportOn([{ due: '2025-04-01' }, { due: '2025-03-04' }], [{ maxPieces: 1 }]);
  expect(listsOf(report)).toEqual([['1 O2']]);
});

test.each([
  [[{ stage: 'Melting' }], [{}], /No order is waiting/],
  [[{}], [], /has no grinders/],
  [[{}], [{ inToday: false }], /No grinder is in/],
  [[{ finish: 'D' }], [{}], /both the skill and the room/],
])('says why nothing is given out (%#)', async (orders, grinders, words) => {
  expect(explainEmpty(await reportOn(orders, grinders))).toMatch(words);
});

test('says what it took where the book is silent', async () => {
  const whole = await reportOn([{ finish: undefined }, { pieceKg: undefined, pouredKg: 9 }], [{}]);
  expect(describeStages(whole).join()).toMatch(/whole book/);
  expect(describeGaps(whole).join()).toMatch(/Finish B is taken for 1 line.*For 1 line.*yield/);
  const staged = await reportOn([{ stage: 'Fettling' }, { stage: 'Limbo' }, {}], [{}]);
  expect(listsOf(staged)).toEqual([['1 O1']]);
  expect(describeStages(staged)).toEqual([expect.stringContaining('"Limbo"')]);
});

test.each(DEMOS)('the %s demo gives out everything, more evenly than round-robin', async (name) => {
  const { leftOut, totals, plainTotals } = await plan(demoScenario(name, MONDAY));
  expect(leftOut).toEqual([]);
  expect(totals.spread).toBeLessThan(plainTotals.spread);
});

test('round-robin carries the turn from order to order, the most urgent first', () => {
  const workers = ['A', 'B', 'C'].map((id) => ({ id, skill: 1 }));
  const orders = [
    { id: 'later', effort: 1, skill: 1, quantity: 3_000_001 },
    { id: 'sooner', effort: 1, skill: 1, quantity: 2, dueDays: 1 },
  ];
  expect(roundRobin({ workers, orders }).map(Object.values)).toEqual([
    ['sooner', 'A', 1],
    ['sooner', 'B', 1],
    ['later', 'C', 1_000_001],
    ['later', 'A', 1_000_000],
    ['later', 'B', 1_000_000],
  ]);
});

test('round-robin keeps every rule', () => {
  const tenths = (max) => fc.nat(max).map((whole) => whole / 10);
  const skill = fc.integer({ min: 1, max: 2 });
  const named = (record) =>
    fc.array(record, { maxLength: 6 }).map((list) => list.map((item, id) => ({ ...item, id: `${id}` })));
  const worker = {
    skill,
    backlogEffort: tenths(50),
    backlogPieces: fc.nat(4),
    maxEffort: tenths(200),
    maxPieces: fc.nat(12),
  };
  const problems = fc.record({
    workers: named(fc.record(worker, { requiredKeys: ['skill'] })),
    orders: named(fc.record({ skill, effort: tenths(40), quantity: fc.nat(15), dueDays: fc.nat(3) })),
  });
  fc.assert(
    fc.property(problems, (problem) => {
      expect(checkGrindPlan(problem, { assignments: roundRobin(problem) })).toEqual([]);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('lines that are due together keep the order of the book, also those that came later', async () => {
  const scenario = scenarioOf([{ pieceKg: 20 }, { pieceKg: 50 }, { pieceKg: 5 }], [{}]);
  const book = newLines(
    scenario.book.map(({ order }) => order),
    [],
  );
  expect(listsOf(await plan({ ...scenario, book }))).toEqual([['1 O1', '1 O2', '1 O3']]);
});
