// A plan through its day: issued, recorded and stored.
import { beforeAll, expect, test } from 'vitest';
import { dayAfter } from '../../src/foundry/calendar';
import { asPlanned, jobsUpTo } from '../../src/foundry/floor/as-planned';
import { countsOf, withRecord } from '../../src/foundry/floor/record';
import { withoutRecord } from '../../src/foundry/floor/take-back';
import { DEPARTMENTS } from '../../src/foundry/tickets';
import { withAllIssued } from '../../src/plan/issue';
import { planAll } from '../../src/plan/plan-all';
import { parseBackup, writeBackup } from '../../src/store/backup';
import { copyOf, isOutdated, newSavedScenario, planOf, withChange, withPlan } from '../../src/store/saved';
import { dayOfWork } from '../../src/ui/today/work';
import { scenarioOf } from '../foundry/floor/scenarios';
import { MONDAY } from '../planners/melt/scenarios';
import { solverOn } from '../support/solve';

const stamp = (id) => ({ id, at: `${MONDAY}T14:00` });
const states = (saved) => DEPARTMENTS.map((department) => dayOfWork(saved, planOf(saved), department).state);
let planned, issued;

beforeAll(async () => {
  const orders = [{}, { stage: 'grinding' }, { stage: 'treatment', due: MONDAY }, { alloy: 'B' }];
  const scenario = { ...scenarioOf(orders), importedOn: MONDAY };
  scenario.book[0].promised = dayAfter(MONDAY, 30);
  const plan = await planAll(scenario, MONDAY, solverOn(), { iterations: 20 });
  planned = withPlan(newSavedScenario('Shop', scenario, false), plan, scenario);
  issued = withChange(planned, { issued: withAllIssued(planned, plan) });
});

test('issuing a plan and recording all of it as planned leave it current, and so does taking a record back', () => {
  const done = DEPARTMENTS.reduce(
    (saved, department) => withChange(saved, asPlanned(saved, department, MONDAY, stamp(department))),
    issued,
  );
  expect([planned, issued, done].map(states)).toEqual(
    ['new', 'issued', 'done'].map((state) => Array(4).fill(state)),
  );
  const takenBack = withChange(done, withoutRecord(done, done.done.at(-1)));
  expect([planned, issued, done, takenBack].map(isOutdated)).toEqual([false, false, false, false]);
});

test.each([
  ['scrap', 'melt', ({ pieces }) => ({ pieces, scrap: 1 }), true],
  ['a short heat', 'melt', ({ pieces }) => ({ pieces: pieces - 1, scrap: 0 }), true],
  ['a part of a list', 'grind', () => ({ pieces: 1, scrap: 0 }), false],
])('whether recording %s outdates the plan', (_, department, count, outdates) => {
  const [job] = jobsUpTo(issued, department, MONDAY);
  const change = withRecord(issued, job, countsOf(issued, job).map(count), stamp('a'));
  expect(isOutdated(withChange(issued, change))).toBe(outdates);
});

test('a promise, a newer file and another aim outdate the plan; another schedule of its front does not', () => {
  const { book, settings } = planned;
  const changes = [
    { book: book.with(3, { ...book[3], promised: MONDAY }) },
    { importedOn: dayAfter(MONDAY, 1) },
    { settings: { ...settings, melt: { ...settings.melt, aim: 'value' } } },
    { settings: { ...settings, schedule: { ...settings.schedule, choice: 'fastest' } } },
  ];
  expect(changes.map((change) => isOutdated(withChange(planned, change)))).toEqual([true, true, true, false]);
});

test('a backup keeps the plan, promises and moulding lists, and a copy keeps the plan', () => {
  expect(parseBackup(writeBackup({ madeAt: 0, scenarios: [issued], mappings: [] })).scenarios).toEqual([
    issued,
  ]);
  expect(planOf(copyOf(issued, 'Copy'))).toBe(planOf(issued));
});
