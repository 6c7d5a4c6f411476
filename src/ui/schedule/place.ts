import { t } from '../../foundry/messages';
import type { TaskPin } from '../../foundry/schedule-marks';
import { momentOf } from '../../planners/shop/clock';

/** Where and when a task or a pin is, in words. */
export function placeOf({ machines, start }: TaskPin): string {
  return start === undefined ? t.tasks.atAnyTime(machines) : t.tasks.at(machines, momentOf(start));
}
