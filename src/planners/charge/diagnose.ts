// Why a problem has no mix: how near one can come, and the smallest change that would allow one.
import type { Highs } from 'highs';
import { sum } from '../../foundry/lists';
import type { NoMix, Reading } from '../../foundry/mix';
import { brought, metalKgOf, readingsOf, type Part } from './analyse';
import { rangeOf, withoutUnits, type ChargeMaterial, type ChargeProblem } from './problem';
import { attempt, programmeOf, type Programme } from './programme';

type Cause = NoMix['cause'];
const BRIEFLY = { seconds: 0.5, gap: 1e-3 };

export function diagnose(highs: Highs, problem: ChargeProblem): NoMix {
  const nearest = nearestMix(highs, problem);
  const misses = (nearest ? readingsOf(problem.limits, partsOf(problem, nearest)) : [])
    .filter(({ outside }) => outside)
    .sort((a, b) => missOf(b) - missOf(a));
  const [miss] = misses;
  const loose = withoutUnits(problem);
  const cause =
    brokenUnits(highs, problem, nearest ? problem.limits : []) ??
    (nearest && miss
      ? (amountAtFault(highs, loose) ?? lackOfRoom(highs, loose) ?? limitAtFault(highs, loose, miss, nearest))
      : nearestWeight(loose));
  return { misses, cause };
}

const scaleOf = (limit: ChargeProblem['limits'][number]): number =>
  Math.max(1e-3, rangeOf(limit) || Math.abs(limit.max ?? 0));
const missOf = (miss: Reading): number =>
  Math.abs(miss.value - (miss.outside === 'low' ? miss.min! : miss.max!)) / scaleOf(miss);

function partsOf({ materials, bath }: ChargeProblem, kgs: readonly number[]): Part[] {
  return [...materials.map((material, index) => ({ ...material, kg: kgs[index]! })), ...(bath ? [bath] : [])];
}

/** The mix with the least `costOf`, in place of the price. */
function leastOf(
  highs: Highs,
  problem: ChargeProblem,
  costOf: (material: ChargeMaterial) => number = () => 0,
): number[] | undefined {
  const materials = problem.materials.map((material) => ({ ...material, pricePerKg: costOf(material) }));
  return attempt(highs, programmeOf({ ...problem, materials }), BRIEFLY);
}

/** Of the right weight, with the least sum of misses, each as a share of its limit's range. */
function nearestMix(highs: Highs, problem: ChargeProblem): number[] | undefined {
  const { columns, rows, limits } = programmeOf(problem);
  const elastic: Programme = { columns: columns.map((column) => ({ ...column, cost: 0 })), rows: [rows[0]!] };
  for (const [index, row] of rows.entries()) {
    if (index === 0) continue;
    const cost = 1 / scaleOf(problem.limits[limits[index]!]!);
    const slack = elastic.columns.push({ least: 0, most: Infinity, cost }) - 1;
    elastic.rows.push({ ...row, terms: [...row.terms, [slack, 1]] });
  }
  return attempt(highs, elastic, BRIEFLY);
}

function brokenUnits(highs: Highs, whole: ChargeProblem, limits: ChargeProblem['limits']): Cause | undefined {
  const problem = { ...whole, limits };
  const inUnits = problem.materials.filter(({ unitKg }) => unitKg);
  if (inUnits.length === 0 || !leastOf(highs, withoutUnits(problem))) return undefined;
  const one = inUnits.find(({ id }) => leastOf(highs, changed(problem, id, { unitKg: undefined })));
  return { kind: 'units', materials: (one ? [one] : inUnits).map(({ id }) => id) };
}

function changed(problem: ChargeProblem, id: string, change: Partial<ChargeMaterial>): ChargeProblem {
  const materials = problem.materials.map((other) => (other.id === id ? { ...other, ...change } : other));
  return { ...problem, materials };
}

/** The material whose bound must move by the fewest kg; else the one furthest off when all bounds go. */
function amountAtFault(highs: Highs, problem: ChargeProblem): Cause | undefined {
  const free = { minKg: 0, maxKg: undefined };
  const isBound = ({ minKg, maxKg }: ChargeMaterial): boolean => !!minKg || maxKg !== undefined;
  const unbound = { ...problem, materials: problem.materials.map((material) => ({ ...material, ...free })) };
  const bound = new Set(problem.materials.filter(isBound).map(({ id }) => id));
  const anyMix = leastOf(highs, unbound, ({ id }) => Number(bound.has(id)));
  if (!anyMix) return undefined;
  const faultsIn = (kgs: number[] | undefined, only?: string): { offKg: number; cause: Cause }[] =>
    problem.materials.flatMap(({ id: material, minKg = 0, maxKg = Infinity }, index) => {
      const kg = kgs?.[index];
      if (kg === undefined || (only ?? material) !== material || (kg >= minKg && kg <= maxKg)) return [];
      return kg > maxKg
        ? { offKg: kg - maxKg, cause: { kind: 'stock', material, kg: maxKg } as Cause }
        : { offKg: minKg - kg, cause: { kind: 'forced', material, kg: minKg } as Cause };
    });
  const single = problem.materials.filter(isBound).flatMap(({ id, minKg }) =>
    (minKg ? [1, -1] : [1]).flatMap((sign) =>
      faultsIn(
        leastOf(highs, changed(problem, id, free), (other) => (other.id === id ? sign : 0)),
        id,
      ),
    ),
  );
  const byKg = (a: { offKg: number }, b: { offKg: number }): number => a.offKg - b.offKg;
  return (single.sort(byKg)[0] ?? faultsIn(anyMix).sort(byKg).at(-1))?.cause;
}

function lackOfRoom(highs: Highs, problem: ChargeProblem): Cause | undefined {
  const kgs = problem.bath && leastOf(highs, { ...problem, maxKg: Infinity }, (part) => part.yield ?? 1);
  return kgs && { kind: 'room', kg: Math.ceil(metalKgOf(partsOf(problem, kgs))) };
}

function limitAtFault(highs: Highs, problem: ChargeProblem, miss: Reading, nearest: number[]): Cause {
  const { value, outside, ...limit } = miss;
  const { materials } = problem;
  const others = problem.limits.filter(({ of }) => of !== limit.of);
  const allows = (limits: ChargeProblem['limits']): boolean => !!leastOf(highs, { ...problem, limits });
  if (others.length > 0 && allows([limit])) {
    // Limits are added until the mix fails, so the last one has a part in that.
    const rival =
      others.find((other) => !allows([limit, other])) ??
      others.find((_, index) => !allows([limit, ...others.slice(0, index + 1)]));
    if (rival) return { kind: 'conflict', limit: rival };
  }
  const brings = materials
    .map((material, index) => ({
      material: material.id,
      amount: brought(material, limit) * (outside === 'low' ? 1 : nearest[index]!),
    }))
    .filter(({ amount }) => amount > 0)
    .sort((a, b) => b.amount - a.amount);
  const material = brings[0]?.material;
  const inBath = problem.bath ? problem.bath.kg * brought(problem.bath, limit) : 0;
  if (outside === 'low') return { kind: 'noSource', material };
  return material && inBath < sum(brings, ({ amount }) => amount)
    ? { kind: 'carried', material }
    : { kind: 'noSource' };
}

function nearestWeight(problem: ChargeProblem): Cause {
  const metalKg = (kgOf: (material: ChargeMaterial) => number): number =>
    metalKgOf(partsOf(problem, problem.materials.map(kgOf)));
  const [least, most] = [metalKg(({ minKg = 0 }) => minKg), metalKg(({ maxKg = Infinity }) => maxKg)];
  const { kg, maxKg = kg } = problem;
  return least > maxKg
    ? { kind: 'weight', kg: least, wantedKg: maxKg }
    : { kind: 'weight', kg: Math.min(most, kg), wantedKg: kg };
}
