// The charges of a melt plan, and what follows from them: the list to buy, and the material's cost and carbon.
import type { Highs } from 'highs';
import { addTo, sum } from '../foundry/lists';
import type { Amount, Mix } from '../foundry/mix';
import { remembering } from '../foundry/remembering';
import type { Scenario } from '../foundry/scenario';
import { castingKgOf, familyFinder } from '../foundry/shop/families';
import { sameTicket, ticketsOf, type Ticket } from '../foundry/tickets';
import { chemistryOf } from '../planners/charge/analyse';
import { chargeDay, type Charged } from '../planners/charge/day';
import { purchasesOf, usualMix } from '../planners/charge/purchases';
import type { Charges } from '../planners/charge/report';
import { stockOf, take } from '../planners/charge/setting';
import type { MeltReport, ReportedHeat } from '../planners/melt/report';
import { heatTicket } from '../planners/melt/report/ticket';
import type { ScheduleReport } from '../planners/schedule/report';
import { issuedAs } from './issue';
import type { Unread } from './read';

interface ChargedMelt {
  melt: MeltReport;
  charges: Charges;
  /** By family. */
  co2Kg: Map<string, number>;
}

const metalKgOf = ({ kg, piggedKg = 0 }: ReportedHeat): number => kg + piggedKg;
const additionsOf = ({ samples = [] }: Ticket): Amount[] =>
  samples.flatMap(({ additions = [] }) => additions);

export function chargeMelt(highs: Highs, scenario: Scenario, report: MeltReport): ChargedMelt {
  const { shop } = scenario;
  const issued = ticketsOf(scenario.issued, 'melt');
  const done = ticketsOf(scenario.done, 'melt').filter(({ at }) => at >= report.today);
  const stock = stockOf(shop, [
    ...done.flatMap(({ mix }) => mix?.items ?? []),
    ...[...done, ...issued].flatMap(additionsOf),
  ]);
  const heats = report.days.flatMap(({ day, heats }) => heats.map((heat) => ({ day, heat })));
  const known = heats.filter(({ heat }) => chemistryOf(shop, heat.family).length > 0);

  const charged = new Map<ReportedHeat, Charged>();
  const left = new Map(stock);
  const open = new Set(issued.filter(({ mix }) => mix));
  for (const { day, heat } of known) {
    if (open.size === 0) break;
    const ticket = issuedAs(heatTicket(day, heat), [...open]);
    if (!ticket || !isForSameMetal(ticket, heat)) continue;
    open.delete(ticket);
    charged.set(heat, { mix: ticket.mix! });
    take(left, ticket.mix!.items);
  }
  const first = known.filter(({ day, heat }) => day === report.days[0]!.day && !charged.has(heat));
  const melts = first.map(({ heat }) => ({ ...heat, kg: metalKgOf(heat) }));
  for (const [index, charge] of chargeDay(highs, shop, melts, left).entries())
    charged.set(first[index]!.heat, charge);

  const usualOf = remembering((family: string) => usualMix(highs, shop, family));
  const unmixed = new Map<string, Charges['unmixed'][number]>();
  const uses = known.flatMap(({ day, heat }) => {
    const [{ family }, own] = [heat, charged.get(heat)];
    const charge = own && 'mix' in own ? own : usualOf(family);
    if ('noMix' in charge) unmixed.set(family, { family, noMix: charge.noMix });
    if ('noMix' in charge) return [];
    const kg = metalKgOf(heat);
    return { day, family, kg, ...scaled(charge.mix, charge === own ? 1 : kg / charge.mix.kg) };
  });
  const co2Kg = new Map<string, number>();
  for (const use of uses) addTo(co2Kg, use.family, use.co2Kg);
  const kg = sum(uses, (use) => use.kg);
  const charges: Charges = {
    weeks: purchasesOf(shop, uses, stock),
    cost: sum(uses, ({ cost }) => cost),
    co2Kg: sum(uses, (use) => use.co2Kg),
    kg,
    unknownKg: sum(heats, ({ heat }) => metalKgOf(heat)) - kg,
    unmixed: [...unmixed.values()],
    ...(shop.typical.includes('materials') && { typical: true }),
  };
  const days = report.days.map((day) => ({
    ...day,
    heats: day.heats.map((heat) => ({ ...heat, ...charged.get(heat) })),
  }));
  return { melt: { ...report, days }, charges, co2Kg };
}

/** A heat that has grown or shrunk since it was issued needs another charge. */
function isForSameMetal({ items, piggedKg = 0 }: Ticket, heat: ReportedHeat): boolean {
  return Math.abs(sum(items, ({ kg }) => kg) + piggedKg - metalKgOf(heat)) < 0.01;
}

function scaled(
  { items, cost, co2Kg }: Mix,
  times: number,
): { amounts: Amount[]; cost: number; co2Kg: number } {
  const amounts = items.map(({ material, kg }) => ({ material, kg: kg * times }));
  return { amounts, cost: cost * times, co2Kg: co2Kg * times };
}

export function withCharges(highs: Highs, scenario: Scenario, plan: Unread): Unread {
  const charged = chargeMelt(highs, scenario, plan.melt);
  const { melt, charges } = charged;
  const byValue = plan.byValue && withMixesOf(melt, plan.byValue);
  return { ...plan, melt, byValue, charges, schedule: withCarbonOf(charged, scenario, plan.schedule) };
}

/** The answer for priority × kg has the first heats of the plan, and may be issued in its place. */
function withMixesOf({ days: [first] }: MeltReport, report: MeltReport): MeltReport {
  const withMix = (heat: ReportedHeat): ReportedHeat => {
    const own = heatTicket(first!.day, heat);
    const same = first!.heats.find((other) => sameTicket(own, heatTicket(first!.day, other)));
    return same?.family === heat.family && isForSameMetal(own, same)
      ? { ...heat, mix: same.mix, noMix: same.noMix }
      : heat;
  };
  const days = report.days.map((day) =>
    day.day === first?.day ? { ...day, heats: day.heats.map(withMix) } : day,
  );
  return { ...report, days };
}

/** A family's castings share the carbon of its charges by weight. Other families keep the shop's general factor. */
function withCarbonOf(
  { melt, co2Kg }: ChargedMelt,
  { book, shop }: Scenario,
  report: ScheduleReport,
): ScheduleReport {
  const familyOf = familyFinder(shop);
  const orders = new Map(book.map(({ key, order }) => [key, order]));
  const castingKg = new Map<string, number>();
  for (const { family, castings } of melt.days.flatMap(({ heats }) => heats))
    for (const { line, kg, pouredKg } of castings) {
      const order = orders.get(line)!;
      addTo(castingKg, family, (kg / pouredKg) * castingKgOf(order, familyOf(order.alloy)!));
    }
  const lines = report.lines.map((line) => {
    const family = line.family;
    const materialPerKg = co2Kg.has(family)
      ? co2Kg.get(family)! / castingKg.get(family)!
      : shop.works.emissions.material.value;
    return { ...line, materialPerKg };
  });
  const materialCarbon = sum(report.lots, ({ line, kg }) => kg * lines[line]!.materialPerKg);
  const schedules = report.schedules.map((schedule) => ({
    ...schedule,
    carbon: schedule.carbon - report.materialCarbon + materialCarbon,
  }));
  return { ...report, lines, materialCarbon, schedules };
}
