// The works in a shop file.
import * as v from 'valibot';
import { isMoment } from '../calendar';
import { t } from '../../messages';
import { MOST_KG } from '../order';
import { Refusal } from '../refusal';
import * as s from '../schema';
import type { Shop } from './index';
import { BATCH_STAGES, MOST_HOURS, MOST_KW, type Works } from './works';

const hours = s.numberBetween(0, MOST_HOURS);
const rate = s.numberBetween(0, MOST_KW);
const moment = v.pipe(
  s.text,
  v.check(isMoment, () => t.works.file.moment),
);
const factor = s.fields({ value: rate, source: s.text });
const downtime = v.optional(s.listOf(s.fields({ from: moment, to: moment })));

export const routeSchema: s.Schema<string[]> = s.listOf(s.name);

/** What the schedule adds to any furnace. */
export const furnaceEntries = {
  running: v.optional(
    s.fields({
      setupHours: hours,
      hoursPerTonne: hours,
      kw: rate,
      idleKw: rate,
      coldStartKwh: v.optional(rate),
      fuelPerHour: rate,
    }),
  ),
  downtime,
};

const shift = v.pipe(
  s.fields({ from: s.numberBetween(0, 24), to: s.numberBetween(0, 48) }),
  v.check(
    ({ from, to }) => to > from && to <= from + 24,
    () => t.works.file.shift,
  ),
);

export const worksSchema: s.Schema<Works> = s.fields({
  stages: s.uniqueList(
    s.fields({ stage: s.name, hoursPerLot: hours, hoursPerPiece: hours, hoursPerTonne: hours }),
    'stage',
  ),
  machines: s.uniqueList(
    s.fields({
      name: s.name,
      stage: s.name,
      speed: s.numberBetween(0.01, 100),
      kw: rate,
      idleKw: rate,
      maxPieceKg: v.optional(s.numberAboveZero(MOST_KG)),
      downtime,
    }),
    'name',
  ),
  route: routeSchema,
  shifts: v.pipe(
    s.listOf(s.listOf(shift)),
    v.length(7, () => t.works.file.week),
  ),
  treatsUnattended: s.flag,
  emissions: s.fields({ material: factor, grid: factor, fuel: factor }),
  earlyWeight: s.numberBetween(0, 100),
});

/** @throws Refusal where a machine or a route names a stage that the works lack. */
export function checkStages({ works, families }: Shop): void {
  const single = works.stages.map(({ stage }) => stage).filter((stage) => !BATCH_STAGES.includes(stage));
  const routed = [...works.route, ...families.flatMap(({ route = [] }) => route)].filter(
    (stage) => !BATCH_STAGES.includes(stage),
  );
  const stranger = [...works.machines.map(({ stage }) => stage), ...routed].find(
    (stage) => !single.includes(stage),
  );
  if (stranger !== undefined) throw new Refusal(t.works.file.unknownStage(stranger));
}
