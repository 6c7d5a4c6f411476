// The tour's two scenarios: a demo foundry, and a copy of it with one more furnace.
import { demoScenario } from '../../demos';
import { t } from '../../messages';
import type { SavedScenario } from '../../store/saved';
import { tryShop } from '../compare/quick/planning';
import { openScenario } from '../home/scenarios';
import { planning } from '../shell/planning.svelte';
import { today } from '../shell/today.svelte';
import { workspace } from '../shell/workspace.svelte';
import { freeName } from '../shop/change';
import { remember, tourMemory, type Made } from './memory.svelte';

const ROLES = ['demo', 'whatIf'] as const;
export type Role = (typeof ROLES)[number];

/** Nothing, where the open scenario is not the tour's. */
export function openRole(): Role | undefined {
  const open = workspace.current;
  return open && ROLES.find((role) => tourMemory[role]?.id === open.id);
}

/** Makes the scenario if it is not there, or no longer. */
export async function openAs(role: Role): Promise<void> {
  const made = tourMemory[role];
  if (made && (await openScenario(made.id))) return;
  if (role === 'demo') workspace.create(t.tour.scenarios.demo, demoScenario('jobbing', today()), true);
  else {
    await openAs('demo');
    // Against a plan that was cut short, searching on would gain as much as the furnace.
    await planning.upToDate();
    workspace.copy(t.tour.scenarios.whatIf);
    addFurnace();
  }
  const { id, plannedAt } = workspace.current!;
  remember({ [role]: { id, plannedAt } });
}

function addFurnace(): void {
  const { furnaces } = workspace.current!.shop;
  const name = freeName(
    t.shop.furnaceName,
    furnaces.map((furnace) => furnace.name),
  );
  tryShop({
    furnaces: [...furnaces, ...furnaces.slice(-1).map((last) => ({ ...last, name, downtime: undefined }))],
  });
}

/** Deletes the last tour's scenarios, whose due dates have aged. One that the user has changed is theirs, and stays. */
export async function clearAway(): Promise<void> {
  for (const role of ROLES) {
    const made = tourMemory[role];
    if (made && (await isAsMade(made))) await workspace.discard(made.id);
    remember({ [role]: undefined });
  }
}

/** Nothing, where it is deleted or damaged. */
export async function readMade(made: Made | undefined): Promise<SavedScenario | undefined> {
  return made && workspace.read(made.id).catch(() => undefined);
}

async function isAsMade(made: Made): Promise<boolean> {
  const scenario = await readMade(made);
  return !!scenario?.demo && scenario.plannedAt === made.plannedAt && !scenario.done?.length;
}
