import type { Shop } from '../../../foundry/shop';
import type { Serviced, Works } from '../../../foundry/shop/works';
import { workspace } from '../../shell/workspace.svelte';
import { changeShop } from '../change';

export function changeWorks(change: Partial<Works>): void {
  changeShop({ works: { ...workspace.current!.shop.works, ...change } });
}

/** Every furnace and machine in use. A roster stands in for the grinding machines. */
export function allMachines({ furnaces, treatment, works, grinding }: Shop): (Serviced & { name: string })[] {
  const machines = works.machines.filter(({ stage }) => stage !== 'grinding' || grinding.roster.length === 0);
  return [...furnaces, ...treatment.furnaces, ...machines];
}

/** Leaves the lists that do not hold `machine` as they are, so that no other plan is outdated. */
export function changeMachine(machine: Serviced, change: Partial<Serviced>): void {
  const { furnaces, treatment, works } = workspace.current!.shop;
  const changed = <Item extends Serviced>(list: Item[]): Item[] =>
    list.map((item) => (item === machine ? { ...item, ...change } : item));
  if (furnaces.some((item) => item === machine)) changeShop({ furnaces: changed(furnaces) });
  else if (works.machines.some((item) => item === machine))
    changeWorks({ machines: changed(works.machines) });
  else changeShop({ treatment: { ...treatment, furnaces: changed(treatment.furnaces) } });
}
