import { comparing } from '../compare/side/comparing.svelte';
import { go, route } from '../shell/route.svelte';
import { remember, tourMemory } from './memory.svelte';
import { clearAway, openAs, openRole, readMade } from './scenarios';
import { STEPS } from './steps';

let isMoving = false;

/** A second tap during a move is dropped, since it could make a scenario twice. */
async function move(index: number, prepare?: () => Promise<void>): Promise<void> {
  if (isMoving) return;
  isMoving = true;
  try {
    await prepare?.();
    const { scenario, path } = STEPS[index]!;
    await openAs(scenario);
    if (scenario === 'whatIf') comparing.chosen = [tourMemory.demo!.id, tourMemory.whatIf!.id];
    go(...path.filter((part) => part !== undefined));
    remember({ step: index });
  } finally {
    isMoving = false;
  }
}

export function startTour(): Promise<void> {
  return move(0, clearAway);
}

/** Without its demo the tour starts again, or the copy would be compared with some scenario of the user's. */
export async function showStep(index: number): Promise<void> {
  return (await readMade(tourMemory.demo)) ? move(index) : startTour();
}

export function endTour(): void {
  remember({ step: undefined });
}

/** The step that the screen shows, however the user came there. */
export function stepOnScreen(): number | undefined {
  const index = STEPS.findIndex(
    ({ scenario, path: [screen, section = ''] }) =>
      scenario === openRole() && screen === route.screen && section === route.section,
  );
  return index < 0 ? undefined : index;
}
