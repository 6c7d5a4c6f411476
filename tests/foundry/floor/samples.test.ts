import { expect, test } from 'vitest';
import { withCorrection } from '../../../src/foundry/floor/correct';
import { mergeRecords } from '../../../src/foundry/floor/merge';
import { withoutSamples, withSample } from '../../../src/foundry/floor/samples';
import { analysisIn } from '../../../src/foundry/floor/spectrometer';
import { withIssued } from '../../../src/plan/issue';
import { parseBackup, writeBackup } from '../../../src/store/backup';
import { arrivalOf, restored } from '../../../src/store/restore';
import { newSavedScenario } from '../../../src/store/saved';
import { MONDAY } from '../../planners/melt/scenarios';
import { recorded, scenarioOf, takenBack, ticketOf } from './scenarios';

const heat = ticketOf('melt', 4);
const office = { ...scenarioOf([{}, {}]), issued: [heat] };
const first = { id: 'a', at: `${MONDAY}T07:00`, bathKg: 400, analysis: { C: 0.1 } };
const second = { ...first, id: 'b', at: `${MONDAY}T07:20` };
const answered = { ...first, additions: [{ material: 'Graphite', kg: 0.5 }] };
const sampled = (scenario, sample) => ({ ...scenario, issued: withSample(scenario, heat, sample) });
const poured = (scenario) => recorded(scenario, [scenario.issued[0]]);
const merged = (ours, theirs) => mergeRecords(ours, structuredClone(theirs)).scenario;
const samplesOf = (tickets) => tickets.map(({ samples }) => samples);
const floor = sampled(office, first);

test('samples go into the record, and stay through a change of its counts and a take-back', () => {
  const done = poured(floor);
  expect(samplesOf(done.done)).toEqual([[first]]);
  const amended = withCorrection(done, done.done[0], [{ pieces: 3, scrap: 1 }], 'new');
  expect(samplesOf(amended.done)).toEqual([[first]]);
  expect(takenBack(done).issued).toEqual(floor.issued);
});

test('a new issue hands samples to the same heat, and never to other metal', () => {
  const issue = (...tickets) => withIssued(floor, 'melt', tickets);
  expect(issue(ticketOf('melt', 6))).toEqual([ticketOf('melt', 6, { samples: [first] })]);
  const tomorrow = ticketOf('melt', 4, { day: '2099-01-05', turn: 1 });
  expect(issue(tomorrow)).toEqual([{ ...tomorrow, samples: [first] }]);
  expect(issue({ ...heat, items: [{ line: '2', pieces: 1, kg: 100 }] })).toEqual(floor.issued);
  expect(issue()).toEqual(floor.issued);
});

test('a merge unites the samples of both devices, whichever of them has poured', () => {
  const [here, there] = [sampled(floor, second), sampled(floor, answered)];
  for (const ours of [here, poured(here)])
    for (const theirs of [there, poured(there)])
      for (const result of [merged(ours, theirs), merged(theirs, ours)]) {
        expect(samplesOf([...result.issued, ...(result.done ?? [])])).toEqual([[answered, second]]);
        expect(merged(merged(result, theirs), ours)).toBe(result);
        if (result.done) expect(samplesOf(takenBack(result).issued)).toEqual([[answered, second]]);
      }
});

test('a sample reaches a device that never issued its heat, and one that is taken back stays away', () => {
  const { scenario: ours, samples } = mergeRecords({ ...office, issued: [] }, floor);
  expect([ours.issued, samples]).toEqual([floor.issued, 1]);
  const cleared = { ...floor, ...withoutSamples(floor, ['a']) };
  expect(samplesOf(merged(ours, cleared).issued)).toEqual([[]]);
  expect(merged(cleared, ours)).toBe(cleared);
});

test('a backup whose only news is a sample is offered for merging, and brings it', () => {
  const ours = newSavedScenario('Shop', office, false);
  const text = writeBackup({ madeAt: 0, scenarios: [sampled(ours, answered)], mappings: [] });
  const arrival = arrivalOf(parseBackup(text).scenarios[0], ours);
  expect(arrival.ways[0]).toBe('merge');
  expect(samplesOf(restored(arrival, 'merge').issued)).toEqual([[answered]]);
});

test.each([
  'C 0,21 Si 1.450 P <0,002',
  'c=0.21; SI: 1,45%; P = < 0.002',
  'C 0.21 Si 1.45 P 2.0E-3 CE 0.69',
  'C0.21,Si1.45,P.002',
  'C,0.21\r\nSi,1.45\r\nP,0.002',
  'Heat 12, 07:15\nC %\t0,21\nSi %\t1,45\nP 20 ppm',
  'Sample\tC\tSi\tP\tMn\n17\t0,21\t1,45\t0,002\t',
  'C (%);Si (%);P (ppm)\n0,21;1,45;20',
  'C,Si,P\n"0,21",1.45,0.002',
  '  C  Si  P\n  %  %  %\n1 0.20 1.40 0.002\n2 0.22 1.50 0.002\nAvg 0.21 1.45 0.002',
  'Ｃ：０．２１，Ｓｉ：１．４５，Ｐ：０．００２',
])('reads %j', (text) => expect(analysisIn(text)).toEqual({ C: 0.21, Si: 1.45, P: 0.002 }));

test.each([
  ['hello', 'No figures found'],
  ['C 210', 'C is "210"'],
  ['C -0.2', 'C is "-0.2"'],
  ['C 0.2.1', 'C is "0.2.1"'],
  ['Cr 60 Ni 55', 'add up to 115%'],
  ['C 0.2 C 0.3', 'C has two figures'],
  ['C 0.2 0.3', 'C has two figures'],
  ['C Si\n0.2 0.4\n0.3 0.5', 'several rows'],
  ['C,Si\n0,2,0,4', '2 headings over 4 figures'],
])('refuses %j', (text, words) => expect(() => analysisIn(text)).toThrow(words));
