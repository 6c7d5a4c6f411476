import { expect, test } from 'vitest';
import { isWashed } from '../../src/foundry/tickets';

test('a wash heat takes one round of its own furnace and day', () => {
  const tickets = [{ day: '2027-01-04', place: 'A', turn: 2, wash: { turn: 1, after: 'CF8M' } }];
  expect(isWashed(tickets, '2027-01-04', { place: 'A', turn: 1 })).toBe(true);
  expect(isWashed(tickets, '2027-01-04', { place: 'A', turn: 2 })).toBe(false);
  expect(isWashed(tickets, '2027-01-04', { place: 'B', turn: 1 })).toBe(false);
  expect(isWashed(tickets, '2027-01-05', { place: 'A', turn: 1 })).toBe(false);
});
