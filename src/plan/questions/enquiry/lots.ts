// An enquiry as lots that the melt planner could pour, each within a day.
import type { Day } from '../../../foundry/calendar';
import { range } from '../../../foundry/lists';
import { t } from '../../../messages';
import { newLines, type Order } from '../../../foundry/order';
import { Refusal } from '../../../foundry/refusal';
import type { Scenario } from '../../../foundry/scenario';
import { flaskKey, type FlaskStock, type Shop } from '../../../foundry/shop';
import { explain } from '../../../planners/schedule/explain';
import { MOST_LOTS } from '../../../planners/schedule/setting/portions';
import { settingOf, type Setting } from '../../../planners/schedule/setting/setting';

export function stockFor({ flasks }: Shop, { flask }: Order): FlaskStock | undefined {
  return flask ? flasks.find(({ type }) => flaskKey(type) === flaskKey(flask)) : undefined;
}

function refusal({ why, remedy }: { why: string; remedy: string }): Refusal {
  return new Refusal(t.enquiry.cannot(why, remedy));
}

/** The shop must have a family for the alloy. @throws Refusal where it cannot make the casting. */
export function lotsOf({ shop, settings }: Scenario, order: Order, today: Day): Setting {
  if (shop.rounds === 0) throw refusal(t.meltReasons.noRounds);
  const { quantity, flasksPerPiece = 1, mouldsPerDay = Infinity } = order;
  const flasks = stockFor(shop, order);
  if (flasks && flasks.stock < flasksPerPiece)
    throw refusal(t.meltReasons.tooFewFlasks(flasks.type, flasksPerPiece, flasks.stock));
  const byFlasks = flasks && flasksPerPiece > 0 ? Math.floor(flasks.stock / flasksPerPiece) : Infinity;
  const perDay = Math.min(quantity, mouldsPerDay, byFlasks);
  const days = Math.ceil(quantity / perDay);
  if (days > MOST_LOTS) throw refusal(t.enquiry.tooManyLots(MOST_LOTS));

  const portions = range(days).map((day) => ({
    ...order,
    quantity: Math.min(perDay, quantity - day * perDay),
  }));
  const alone = { book: newLines(portions), shop, settings: withWholeBook(settings) };
  const setting = settingOf(alone, today);
  const reason = setting.setAside[0]?.reason;
  if (reason)
    throw refusal(reason.kind === 'tooManyLots' ? t.enquiry.tooManyLots(MOST_LOTS) : explain(reason));
  if (setting.lots.length === 0) throw refusal(t.enquiry.noSteps);
  return setting;
}

/** Work that is due later takes the shop's time too, so a promise must count it. */
export function withWholeBook(settings: Scenario['settings']): Scenario['settings'] {
  return { ...settings, schedule: { ...settings.schedule, scope: 'all' } };
}
