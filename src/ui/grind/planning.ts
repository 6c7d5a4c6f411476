import type { Grinder } from '../../foundry/shop/grinding';
import { Planning } from '../shell/planning.svelte';
import { changeGrinding } from '../shop/grinding/change';

export const grindPlanning = new Planning('grind', () => 'grind');

export function planWithRoster(roster: Grinder[]): void {
  changeGrinding({ roster });
  void grindPlanning.start();
}
