import { expect, test } from 'vitest';
import { jobsAt } from '../../src/foundry/floor/job';
import { withRenamedPlace } from '../../src/foundry/place-names';
import { recorded, scenarioOf, takenBack, ticketOf } from './floor/scenarios';

const task = (stage) => ({ steps: [{ line: '1', lot: 0, stage }], machines: ['F1'], start: 0 });
const places = (tickets) => tickets.map(({ department, place }) => `${department} ${place}`).sort();

function busyShop() {
  const issued = [
    ticketOf('melt', 4),
    ticketOf('melt', 4, { turn: 1 }),
    ticketOf('treat', 1, { place: 'F1' }),
  ];
  const tasks = [task('melting'), task('treatment'), task('blasting')];
  const schedule = { pins: tasks };
  const scenario = { ...scenarioOf([{}]), issued, pins: issued, schedule };
  scenario.book[0].onlyIn = { melt: 'F1', treat: 'F1' };
  return recorded(scenario, jobsAt(issued, issued[0])[0]);
}

test('all work follows a renamed furnace, and none of its namesake in another department does', () => {
  const before = busyShop();
  const after = { ...before, ...withRenamedPlace(before, 'melt', 'F1', 'Big') };
  expect(places(after.done)).toEqual(['melt Big']);
  expect(after.book[0].onlyIn).toEqual({ melt: 'Big', treat: 'F1' });
  expect(after.schedule.pins.flatMap(({ machines }) => machines)).toEqual(['Big', 'F1', 'F1']);
  const { issued, pins } = takenBack(after);
  for (const tickets of [issued, pins]) expect(places(tickets)).toEqual(['melt Big', 'melt Big', 'treat F1']);
});

test('a machine’s new name reaches only the tasks of its stage', () => {
  const { schedule, ...rest } = withRenamedPlace(busyShop(), { stage: 'blasting' }, 'F1', 'Drum');
  expect([schedule.pins.flatMap(({ machines }) => machines), rest]).toEqual([['F1', 'F1', 'Drum'], {}]);
});
