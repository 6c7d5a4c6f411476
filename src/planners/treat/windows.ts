// Which soak temperatures may share a load.
import { groupBy, sum } from '../../foundry/lists';
import { within, type TreatOrder, type TreatProblem } from './problem';
import type { Window } from './report';

export type Span = Omit<Window, 'colour'>;

/** From each soak temperature up, the widest window that one member's setpoint serves. The most pressing first. */
export function windowsOf(
  { maxSpreadC, maxOffSetpointC = Infinity }: TreatProblem,
  orders: readonly TreatOrder[],
): Span[] {
  const windows = [...groupBy(orders, ({ cooling }) => cooling)].flatMap(([cooling, members]) => {
    const piles = [...groupBy(members, ({ soakC }) => soakC)].sort(([a], [b]) => a - b);
    return piles.map(([lowC], first): Span => {
      const inSpread = piles.slice(first).filter(([soakC]) => within(soakC, lowC, maxSpreadC));
      const [setpointC] = inSpread.findLast(([soakC]) => within(soakC, lowC, maxOffSetpointC))!;
      const inside = inSpread
        .filter(([soakC]) => within(soakC, setpointC, maxOffSetpointC))
        .flatMap(([, pile]) => pile);
      return {
        cooling,
        lowC,
        highC: inside.at(-1)!.soakC,
        kg: sum(inside, ({ kg, quantity }) => kg * quantity),
        lines: inside.map(({ id }) => id),
        pressure: sum(inside, ({ kg, quantity, dueDays }) => (kg * quantity) / Math.max(1, dueDays)),
      };
    });
  });
  return windows.sort((a, b) => b.pressure - a.pressure);
}

/** Keeps each window that overlaps none kept before it. */
export function apart<Kept extends Span>(windows: readonly Kept[]): Kept[] {
  const kept: Kept[] = [];
  for (const window of windows)
    if (
      !kept.some(
        ({ cooling, lowC, highC }) =>
          cooling === window.cooling && lowC <= window.highC && window.lowC <= highC,
      )
    )
      kept.push(window);
  return kept;
}
