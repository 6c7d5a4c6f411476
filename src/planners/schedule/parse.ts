// A problem file of the command line, checked field by field.
import * as v from 'valibot';
import { t } from '../../messages';
import { MOST_KG } from '../../foundry/order';
import { Refusal } from '../../foundry/refusal';
import * as s from '../../foundry/schema';
import { checkSizes, MOST_MACHINES } from '../sizes';
import { BATCH_KINDS, OBJECTIVES, type Job, type Machine, type ScheduleProblem } from './problem';

const MOST = 1e9;
const MOST_BATCH_CHOICES = 250_000_000;
/** Over ten years. The kernel could not count the seconds of many more. */
const MOST_TARIFF_HOURS = 100_000;
const MOST_CAPACITIES = 5_000_000;
const amount = v.optional(s.numberBetween(0, MOST));
const kg = v.optional(s.numberBetween(0, 1000 * MOST_KG));
const moment = s.numberBetween(-MOST, MOST);
const celsius = v.optional(s.numberBetween(-273, 10_000));

const problemSchema = s.fields({
  planner: s.oneOf(['shop']),
  objectives: v.optional(
    v.pipe(
      s.listOf(s.oneOf([...OBJECTIVES, 'cost'])),
      v.minLength(1, () => t.shopRules.someObjective),
    ),
  ),
  earlyWeight: s.numberBetween(0, MOST),
  lateWeight: s.numberBetween(0, MOST),
  maxSpreadC: amount,
  strictMinLoad: v.optional(s.flag),
  factors: v.optional(s.fields({ materialPerKg: amount, gridPerKwh: amount, fuelPerUnit: amount })),
  tariff: v.optional(
    s.listOf(
      s.fields({
        from: s.numberBetween(0, MOST_TARIFF_HOURS),
        pricePerKwh: v.optional(s.numberBetween(-MOST, MOST)),
        carbonPerKwh: amount,
      }),
    ),
  ),
  powerLimits: v.optional(s.listOf(s.fields({ machines: s.listOf(s.name), kw: s.numberBetween(0, MOST) }))),
  machines: s.uniqueList(
    s.fields({
      id: s.name,
      kw: amount,
      idleKw: amount,
      coldStartKwh: amount,
      fuelPerHour: amount,
      off: v.optional(s.listOf(v.strictTuple([moment, moment], () => t.shopRules.window))),
      kind: v.optional(s.oneOf(BATCH_KINDS)),
      minKg: kg,
      maxKg: v.optional(s.numberAboveZero(1000 * MOST_KG)),
      maxKgByFamily: v.optional(s.amountsByName(s.numberBetween(0, 1000 * MOST_KG))),
      setupHours: amount,
      hoursPerTonne: amount,
    }),
    'id',
  ),
  jobs: s.uniqueList(
    s.fields({
      id: s.name,
      kg,
      pouredKg: kg,
      pieceKg: kg,
      family: v.optional(s.text),
      pourC: celsius,
      cooling: v.optional(s.text),
      soakC: celsius,
      releaseHours: v.optional(moment),
      dueHours: v.optional(moment),
      steps: s.listOf(
        s.fields({
          hours: v.optional(s.amountsByName(s.numberBetween(0, MOST))),
          batch: v.optional(s.oneOf(BATCH_KINDS)),
          waitHours: amount,
        }),
      ),
    }),
    'id',
  ),
});

export function parseScheduleProblem(json: unknown): ScheduleProblem {
  const problem = s.parse(problemSchema, json);
  for (const [index, machine] of problem.machines.entries()) checkMachine(machine, `machines[${index}]`);
  const ids = new Set(problem.machines.map(({ id }) => id));
  for (const [index, job] of problem.jobs.entries()) checkJob(job, `jobs[${index}]`, ids);
  checkTariff(problem);
  checkPowerLimits(problem);
  refuseOversize(problem);
  return problem;
}

function refuseOversize({ machines, jobs }: ScheduleProblem): void {
  const batched = jobs.flatMap(({ steps, family, cooling }) =>
    steps.flatMap(({ batch }) => (batch ? `${batch} ${batch === 'melt' ? family : cooling}` : [])),
  );
  checkSizes({
    machines: [machines.length, MOST_MACHINES],
    'machines × batch': [machines.length * batched.length, MOST_BATCH_CHOICES],
    'machines × (family + cooling)': [machines.length * new Set(batched).size, MOST_CAPACITIES],
  });
}

function checkMachine(machine: Machine, place: string): void {
  for (const field of ['maxKg', 'hoursPerTonne'] as const)
    if (machine.kind && machine[field] === undefined)
      throw new Refusal(t.schema.missing(`${place}.${field}`));
  let previousEnd = -Infinity;
  for (const [index, [from, to]] of (machine.off ?? []).entries()) {
    if (from < previousEnd || to < from)
      throw new Refusal(t.schema.wrong(`${place}.off[${index}]`, `[${from}, ${to}]`, t.shopRules.window));
    previousEnd = to;
  }
}

function checkJob(job: Job, place: string, machineIds: Set<string>): void {
  for (const [index, { hours, batch }] of job.steps.entries()) {
    if (!hours === !batch) throw new Refusal(t.shopRules.hoursOrBatch(`${place}.steps[${index}]`));
    if (batch && (batch === 'melt' ? (job.pouredKg ?? job.kg) : job.kg) === undefined)
      throw new Refusal(t.schema.missing(`${place}.kg`));
    const stranger = Object.keys(hours ?? {}).find((id) => !machineIds.has(id));
    if (stranger !== undefined)
      throw new Refusal(t.shopRules.noSuchMachine(`${place}.steps[${index}].hours`, stranger));
  }
}

function checkTariff({ tariff, objectives = [] }: ScheduleProblem): void {
  for (const [index, { from }] of (tariff ?? []).entries())
    if (index === 0 ? from !== 0 : from <= tariff![index - 1]!.from)
      throw new Refusal(t.schema.wrong(`tariff[${index}].from`, `${from}`, t.shopRules.risingSteps));
  if (!objectives.includes('cost')) return;
  if (objectives.includes('carbon')) throw new Refusal(t.shopRules.costOrCarbon);
  const unpriced = tariff?.length ? tariff.findIndex(({ pricePerKwh }) => pricePerKwh === undefined) : 0;
  if (unpriced >= 0) throw new Refusal(t.schema.missing(`tariff[${unpriced}].pricePerKwh`));
}

function checkPowerLimits({ powerLimits = [], machines }: ScheduleProblem): void {
  for (const [index, { machines: ids, kw }] of powerLimits.entries())
    for (const id of ids) {
      const machine = machines.find((other) => other.id === id);
      if (!machine) throw new Refusal(t.shopRules.noSuchMachine(`powerLimits[${index}].machines`, id));
      if ((machine.kw ?? 0) > kw)
        throw new Refusal(t.shopRules.weakSupply(`powerLimits[${index}].kw`, kw, id, machine.kw!));
    }
}
