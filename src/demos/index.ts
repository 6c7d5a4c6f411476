// Made-up foundries. The alloy grades are real; the customers, orders and figures are not.
import type { Day } from '../foundry/calendar';
import { newLines } from '../foundry/order';
import { defaultSettings, type Scenario } from '../foundry/scenario';
import { jobbingFoundry } from './jobbing';
import { windFoundry } from './wind';

export const DEMOS = ['jobbing', 'wind'] as const;
export type DemoName = (typeof DEMOS)[number];

const FOUNDRIES = { jobbing: jobbingFoundry, wind: windFoundry };

/** The same orders on every day; only their due dates move with `today`. */
export function demoScenario(name: DemoName, today: Day): Scenario {
  const { orders, shop } = FOUNDRIES[name](today);
  return { book: newLines(orders), shop, settings: defaultSettings() };
}
