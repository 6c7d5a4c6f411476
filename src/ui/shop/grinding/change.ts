import type { EffortFactors, Grinding } from '../../../foundry/shop/grinding';
import { workspace } from '../../shell/workspace.svelte';
import { changeShop } from '../change';

export function changeGrinding(change: Partial<Grinding>): void {
  changeShop({ grinding: { ...workspace.current!.shop.grinding, ...change } });
}

export function changeFactors(change: Partial<EffortFactors>): void {
  changeGrinding({ factors: { ...workspace.current!.shop.grinding.factors, ...change } });
}
