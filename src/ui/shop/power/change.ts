import type { Power } from '../../../foundry/shop/tariff';
import { workspace } from '../../shell/workspace.svelte';
import { changeShop } from '../change';

export const powerWith = (change: Partial<Power>): { power: Power } => ({
  power: { ...workspace.current!.shop.power, ...change },
});

export function changePower(change: Partial<Power>): void {
  changeShop(powerWith(change));
}
