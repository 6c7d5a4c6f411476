import { daysBetween } from '../../foundry/calendar';
import { groupBy, sum } from '../../foundry/lists';
import { t } from '../../messages';
import type { LeftOut, MeltReport } from './report';

export type PouredLate = Omit<LeftOut, 'reason'> & { why: string; remedy?: string };

/** The pieces that the plan pours after their due date, by line, with the reason in words. */
export function pouredLate({ days }: MeltReport): PouredLate[] {
  const pours = days.flatMap(({ day, heats }) =>
    heats.flatMap(({ castings }) => castings.filter(({ late }) => late).map((casting) => ({ casting, day }))),
  );
  return [...groupBy(pours, ({ casting }) => casting.line).values()].map((ofLine) => {
    const { casting, day } = ofLine.at(-1)!;
    const kg = sum(ofLine, (pour) => pour.casting.kg);
    const daysLate = daysBetween(casting.due!, day);
    const waits = day !== days[0]!.day;
    const words = waits
      ? { why: t.melt.waitsForHeats(day, daysLate), remedy: t.melt.pourEarlier }
      : { why: t.melt.alreadyDue(daysLate) };
    return { ...casting, kg, pieces: Math.round(kg / casting.pouredKg), canPourToday: waits, ...words };
  });
}
