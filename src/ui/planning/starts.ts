import type { Starts } from '../../foundry/tickets';
import { t } from '../../messages';
import { clockTime } from '../../messages/format';

/** When to start a load, or a heat after its wash heat if it has one. Nothing for work without a time. */
export function startText({ start, washStart }: Starts): string | undefined {
  if (!start) return undefined;
  const heat = t.power.startAt(clockTime(start));
  return washStart ? `${t.power.washAt(clockTime(washStart))} · ${heat}` : heat;
}
