import { expect, test } from 'vitest';
import { dayAfter, daysBetween, isDay, workingDaysFrom } from '../../src/foundry/calendar';

test('a day is a real date, written in full', () => {
  expect(['2024-02-29', '2025-02-29', '2025-3-1', '2025-03-01T08:00', ''].filter(isDay)).toEqual([
    '2024-02-29',
  ]);
});

test('days count across years, leap days and changes of the clock', () => {
  expect(dayAfter('2024-12-31', 1)).toBe('2025-01-01');
  expect(dayAfter('2024-03-01', -1)).toBe('2024-02-29');
  expect(daysBetween('2025-03-01', '2025-04-01')).toBe(31);
  expect(daysBetween('2025-11-05', '2025-10-20')).toBe(-16);
});

test('working days skip holidays and days off, and may include Sunday', () => {
  const calendar = { workingDays: [1, 2, 3, 4, 7], holidays: ['2025-03-10'] };
  expect(workingDaysFrom(calendar, '2025-03-06', 3)).toEqual(['2025-03-06', '2025-03-09', '2025-03-11']);
});
