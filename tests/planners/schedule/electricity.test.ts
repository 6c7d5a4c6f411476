import { expect, test } from 'vitest';
import {
  describeSaving,
  describeTypicalWeek,
  kwhOf,
  powerCurvesOf,
  ratesOf,
} from '../../../src/planners/schedule/electricity';

const plain = (text) => text.replaceAll('\u00a0', ' ');

test('hours are toned around the median, by the figure that the work is timed by', () => {
  const steps = [
    { from: 0, pricePerKwh: -0.1, carbonPerKwh: 0.3 },
    { from: 6, pricePerKwh: 0.2, carbonPerKwh: 0.3 },
    { from: 12, pricePerKwh: 0.2, carbonPerKwh: 0.5 },
    { from: 18, pricePerKwh: 0.4, carbonPerKwh: 0.5 },
    // A short spike does not dim the dear hours before it.
    { from: 23.5, pricePerKwh: 9, carbonPerKwh: 0.5 },
    { from: 30, pricePerKwh: 1, carbonPerKwh: 1 },
  ];
  const rows = (by) => ratesOf({ steps, by }, 24).map(({ from, to, value, tone }) => [from, to, value, tone]);
  expect(rows('price')).toEqual([
    [0, 6, -0.1, -1],
    [6, 18, 0.2, 0],
    [18, 23.5, 0.4, 1],
    [23.5, 24, 9, 1],
  ]);
  expect(rows('carbon')).toEqual([
    [0, 12, 0.3, 0],
    [12, 24, 0.5, 1],
  ]);
});

test('power counts wash heats, pauses over off time, and is told apart by supply', () => {
  const machines = [
    { draw: { kw: 1000 }, off: [], tasks: [{ start: 1, end: 3 }], washes: [[0, 1]] },
    { draw: { kw: 50 }, off: [[1, 3]], tasks: [{ start: 0, end: 4 }] },
  ];
  const curvesOf = (members) =>
    powerCurvesOf({ machines, report: { supplies: [{ name: 'A', machines: members, kw: 1200 }] } });
  const [shop, supply] = curvesOf([0]);
  expect(shop.levels).toEqual([
    { from: 0, to: 1, kw: 1050 },
    { from: 1, to: 3, kw: 1000 },
    { from: 3, to: 4, kw: 50 },
  ]);
  expect(supply).toMatchObject({ name: 'A', peakKw: 1000, limitKw: 1200 });
  expect(curvesOf([0, 1])).toMatchObject([{ name: 'A', peakKw: 1050 }]);
});

test('tasks that follow each other make no peak, though their hours are rounded', () => {
  const tasks = [
    { start: 0, end: 0.1 + 0.2 },
    { start: 0.3, end: 1 },
  ];
  const machines = [{ draw: { kw: 620 }, off: [], tasks }];
  expect(powerCurvesOf({ machines, report: {} })).toMatchObject([{ peakKw: 620 }]);
});

test('a furnace is kept hot through a short gap, and started cold after a long one', () => {
  const tasks = [1, 4, 20].map((start) => ({ start, end: start + 1 }));
  const draw = { kw: 100, idleKw: 10, coldStartKwh: 50 };
  expect(kwhOf({ name: 'F', draw, off: [], tasks, washes: [[0, 1]] })).toBe(400 + 20 + 50);
});

test('the saving is in money or CO₂, with what it costs in delivery', () => {
  const saving = {
    week: { bill: 800, carbon: 510 },
    earliest: { bill: 1000, carbon: 500 },
    laterLines: 0,
    mostDaysLater: 0,
    moreLateLines: 0,
  };
  const said = (by, more) => {
    const view = { report: { tariff: { by } }, schedule: { saving: { ...saving, ...more } } };
    return plain(Object.values(describeSaving(view, '€')).join('. '));
  };
  expect(said('price')).toMatch(/saves 200 € .* 800 € .* against 1,000 € .*No line is done later/);
  expect(said('carbon')).toMatch(/saves nothing .* 510 kg CO₂, against 500 kg CO₂/);
  expect(said('price', { laterLines: 3, mostDaysLater: 2, moreLateLines: 1 })).toMatch(
    /3 lines are done later for it, by up to 2 days\. 1 more line is late\./,
  );
  expect(describeSaving({ report: {}, schedule: {} }, '€')).toBeUndefined();
});

test('the typical week is named only where the schedule reaches it', () => {
  const report = { origin: Date.parse('2027-01-04T06:00Z'), tariff: { typicalFrom: 42 } };
  expect(describeTypicalWeek({ report, schedule: { makespan: 42 } })).toBeUndefined();
  expect(describeTypicalWeek({ report, schedule: { makespan: 43 } })).toMatch(/Wed 6.*00:00.*typical week/);
});
