import fc from 'fast-check';
import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { checkCharge } from '../../../src/planners/charge/check';
import { diagnose } from '../../../src/planners/charge/diagnose';
import { solveCharge } from '../../../src/planners/charge/plan';
import { amountsOf, parseChargeProblem } from '../../../src/planners/charge/problem';
import { minimise, programmeOf } from '../../../src/planners/charge/programme';
import { weighable } from '../../../src/planners/charge/weigh';
import { range } from './support';

const highs = await loadHighs();
const int = (min, max) => fc.integer({ min, max });
const analysis = fc.record({ A: int(0, 30), B: int(0, 30) });
const problems = (kg, amounts) =>
  fc
    .record({
      bath: fc.option(fc.record({ kg: int(1, kg / 2), analysis }), { nil: undefined, freq: 2 }),
      limits: fc.array(
        fc.tuple(fc.constantFrom({ A: 1 }, { B: 1 }, { A: 1, B: 1 / 3 }), int(0, 18), int(2, 15)),
        { minLength: 1, maxLength: 2 },
      ),
      materials: fc.array(
        fc.record({
          pricePerKg: int(0, 9),
          analysis,
          recovery: fc.constantFrom({}, { A: 0.9 }),
          yield: fc.constantFrom(1, 0.95),
          ...amounts,
        }),
        { minLength: 3, maxLength: 4 },
      ),
    })
    .map(({ bath, limits, materials }) => ({
      ...{ planner: 'charge', kg, maxKg: 1.2 * kg, bath },
      limits: limits.map(([of, min, width]) => ({ of, min, max: min + width })),
      materials: materials.map((material, index) => ({ id: `m${index}`, ...material })),
    }));
const costOf = ({ materials }, kgs) =>
  kgs.reduce((cost, kg, index) => cost + kg * materials[index].pricePerKg, 0);

test('the cost is that of trying every mix, and no mix is reported only where there is none', () => {
  const seen = { some: 0, none: 0 };
  const tiny = problems(20, { unitKg: int(2, 5), minKg: fc.constantFrom(0, 0, 0, 3), maxKg: int(6, 16) });
  for (const problem of fc.sample(tiny, { seed: 1, numRuns: 100 })) {
    let mixes = [[]];
    for (const { unitKg, maxKg } of problem.materials)
      mixes = mixes.flatMap((kgs) =>
        Array.from({ length: maxKg / unitKg + 1 }, (_, units) => [...kgs, units * unitKg]),
      );
    const valid = mixes.filter(
      (kgs) => checkCharge(problem, { charge: amountsOf(problem, kgs) }).length === 0,
    );
    seen[valid.length ? 'some' : 'none']++;
    if (valid.length)
      expect(solveCharge(highs, problem).cost).toBe(Math.min(...valid.map((kgs) => costOf(problem, kgs))));
    else expect(() => solveCharge(highs, problem)).toThrow(/^No mix(?!.*(NaN|undefined))/);
  }
  expect(Math.min(seen.some, seen.none)).toBeGreaterThan(25);
});

test('rounded amounts meet the limits, at nearly the least cost', () => {
  let mixes = 0;
  const large = problems(2000, {
    unitKg: fc.constantFrom(undefined, undefined, 25),
    maxKg: fc.constantFrom(undefined, 777.77),
  });
  for (const problem of fc.sample(large, { seed: 2, numRuns: 150 })) {
    const [kgs, exact] = [weighable(highs, problem), minimise(highs, programmeOf(problem))];
    expect(!!kgs).toBe(!!exact);
    if (!kgs) continue;
    mixes++;
    expect(checkCharge(problem, { charge: amountsOf(problem, kgs) })).toEqual([]);
    for (const kg of kgs) expect(String(kg)).toMatch(/^\d+(\.\d\d?)?$/);
    expect(costOf(problem, kgs) - costOf(problem, exact)).toBeLessThan(0.02 * 9 * problem.kg);
  }
  expect(mixes).toBeGreaterThan(40);
});

const iron = { id: 'iron', pricePerKg: 1, analysis: { C: 0.1 } };
const nickel = { id: 'nickel', pricePerKg: 9, analysis: { Ni: 100 } };
const base = { planner: 'charge', kg: 100, limits: [range('Ni', 8, 9)], materials: [iron, nickel] };

test.each([
  [{ materials: [iron, { ...nickel, maxKg: 5 }] }, { kind: 'stock', material: 'nickel', kg: 5 }, 5],
  [{ materials: [iron, { ...nickel, minKg: 20 }] }, { kind: 'forced', material: 'nickel', kg: 20 }, 20],
  [{ materials: [iron, { ...nickel, unitKg: 10 }] }, { kind: 'units', materials: ['nickel'] }, 10],
  [{ materials: [iron] }, { kind: 'noSource' }, 0],
  [{ materials: [iron], limits: [range('C', 0, 0.05)] }, { kind: 'carried', material: 'iron' }, 0.1],
  [
    { limits: [range('Ni', 8, 9), range('C', 0, 0.05)] },
    { kind: 'conflict', limit: range('Ni', 8, 9) },
    0.091,
  ],
  [{ bath: { kg: 100, analysis: { Ni: 17.9 } } }, { kind: 'room', kg: 199 }, 17.9],
  [{ materials: [{ ...iron, maxKg: 60 }] }, { kind: 'weight', kg: 60, wantedKg: 100 }, undefined],
])('the diagnosis of %j', (change, cause, nearest) => {
  const found = diagnose(highs, { ...base, ...change });
  expect(found.cause).toEqual(cause);
  expect(found.misses.map(({ value }) => value)).toEqual(
    nearest === undefined ? [] : [expect.closeTo(nearest)],
  );
});

test('a refusal says how far off the nearest mix is', () => {
  expect(() => solveCharge(highs, { ...base, materials: [iron, { ...nickel, maxKg: 5 }] })).toThrow(
    /5% Ni, which is 3% under the minimum of 8%. There is too little nickel/,
  );
});

test.each([
  [{ limits: [range('Ni', 9, 8)] }, 'limits[0].min is 9, which is above max, 8'],
  [{ limits: [range('Ni', '8,5', 9)] }, 'limits[0].min is "8,5"'],
  [{ limits: [{ of: {}, max: 1 }] }, 'limits[0].of names no element'],
  [{ materials: [{ ...iron, analysis: { C: 101 } }] }, 'materials[0].analysis.C is 101'],
  [{ materials: [{ ...iron, analysis: { Cr: 70, Ni: 40 } }] }, 'materials[0].analysis adds up to 110%'],
  [{ materials: [{ ...iron, recovery: { C: 90 } }] }, 'materials[0].recovery.C is 90'],
  [{ materials: [iron, iron] }, 'materials[1].id'],
  [{ maxKg: 90 }, 'kg is 100, which is above maxKg'],
  [{ bath: { kg: 120, analysis: {} } }, 'bath.kg is 120'],
])('%j is refused', (change, message) => {
  expect(() => parseChargeProblem({ ...base, ...change })).toThrow(message);
});

test.each([
  [{ iron: 92, nickel: 8 }, 0],
  [{ iron: 93, nickel: 7 }, 1],
  [{ iron: 91, nickel: 8 }, 1],
  [{ iron: 92, nickel: 8, gold: 1 }, 1],
])('the check of %j finds %i faults', (amounts, faults) => {
  const charge = Object.entries(amounts).map(([material, kg]) => ({ material, kg }));
  expect(checkCharge(base, { charge })).toHaveLength(faults);
});
