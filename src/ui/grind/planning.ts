import type { Grinder } from '../../foundry/shop/grinding';
import { planning } from '../shell/planning.svelte';
import { changeGrinding } from '../shop/grinding/change';

export const grindPlanning = planning.part(({ grind }) => grind, 'grind');

export function planWithRoster(roster: Grinder[]): void {
  changeGrinding({ roster });
  void grindPlanning.start();
}
