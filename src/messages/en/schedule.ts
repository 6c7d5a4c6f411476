import type { Day } from '../../foundry/calendar';
import { counted, duration, fullDay, kg, mass, number, percent, shortDay } from '../format';

type Words = { why: string; remedy: string };

const linesAre = (lines: number): string => counted(lines, { one: 'line is', other: 'lines are' });

export const schedule = {
  noWork: 'No order has a step left to schedule.',
  notBinding: 'This schedule forms its own heats. Flasks, moulds per day and heats a day do not limit it.',
  scheduleIt: 'Schedule with it',
  none: 'Nothing in the book can be scheduled.',

  overSupply: (machine: string, kw: number, supply: string, limitKw: number): string =>
    `${machine} draws ${number(kw)} kW, but its supply ${supply} gives only ${number(limitKw)} kW. Correct one of the two under Shop.`,
  beyondCalendar: (days: number): string =>
    `The work does not fit into the next ${counted(days, 'day')}. Check the shifts, downtime and step times under Shop.`,

  front: 'Time against carbon',
  frontHint: (schedules: number): string =>
    `${counted(schedules, 'schedule')}, each the best at some trade. Tap one.`,
  timeAxis: 'Days until all is done',
  carbonAxis: 'CO₂ from energy',
  moreOnTime: 'Punctual',
  later: 'Late',
  picks: { fastest: 'Fastest', onTime: 'Most on time', leastCarbon: 'Least carbon', balanced: 'Balanced' },
  pickGroup: 'Choose a schedule',
  figures: (
    done: Day,
    lateLines: number | undefined,
    energyCarbon: number,
    withYear = false,
    bill?: string,
  ): string =>
    [
      `Done ${(withYear ? fullDay : shortDay)(done)}`,
      lateLines === 0 ? 'none late' : lateLines && `${number(lateLines)} late`,
      bill ?? `${mass(energyCarbon)} CO₂`,
    ]
      .filter(Boolean)
      .join(' · '),
  shownBelow: 'Shown below',
  trade(hours: number, lateHours: number, carbon: number, bill?: string): string {
    const parts = [
      bill,
      Math.abs(hours) >= 0.5 && `${duration(Math.abs(hours))} ${hours > 0 ? 'longer' : 'shorter'}`,
      Math.abs(carbon) >= 0.5 && `${mass(Math.abs(carbon))} ${carbon > 0 ? 'more' : 'less'} CO₂`,
      Math.abs(lateHours) >= 0.5 &&
        `${duration(Math.abs(lateHours))} ${lateHours > 0 ? 'more' : 'less'} lateness`,
    ].filter(Boolean);
    return parts.length > 0 ? parts.join(', ') : 'The same as the one shown';
  },

  viewGroup: 'What to show',
  views: { chart: 'Gantt chart', orders: 'Delivery', machines: 'Machines', carbon: 'Carbon' },
  lanesGroup: 'Rows of the chart',
  lanes: { machine: 'By machine', order: 'By order' },
  chart:
    'Gantt chart. The arrow keys move it, and plus and minus zoom. Delivery and Machines give its figures.',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  zoomAll: 'Show all days',
  key: {
    off: 'Off time',
    late: 'Late work',
    batch: 'Outlined: a batch',
    due: 'Upright line: the due date',
    families: 'Colours are alloy families; tap a bar for its name',
    hint: 'Tap a bar to follow its order, and then drag it to move it.',
  },
  lot: (lot: number, lots: number): string => `lot ${lot} of ${lots}`,
  lots: (lots: number): string => counted(lots, 'lot'),
  stopFollowing: 'Stop following',
  steps: 'Steps',
  lotOf: (lot: number, lots: number, pieces: number, weightKg: number): string =>
    `Lot ${lot} of ${lots}: ${counted(pieces, 'piece')}, ${kg(weightKg)}`,
  lightBatch: 'Light',

  due: 'Due',
  planned: 'Planned',
  dates: (due: Day | undefined, planned: Day): string =>
    `${due ? `Due ${fullDay(due)} · planned` : 'Planned'} ${fullDay(planned)}`,
  onTime: 'On time',
  estimate: 'Estimate',
  beyondTimed: 'Some of its work lies beyond the weeks that are timed.',
  lastHeat: (day: Day): string => `Its last heat is on ${shortDay(day)}.`,
  inLastStep: 'Its last step is under way.',
  daysLate: (days: number): string => `${counted(days, 'day')} late`,
  delivery: (late: number, all: number): string =>
    late === 0 ? `All ${counted(all, 'line')} on time` : `${number(late)} of ${counted(all, 'line')} late`,
  deliveryHint: 'Tap a line to follow it through the shop.',
  delay: {
    overdue: 'It is overdue before the schedule starts.',
    queue: (hours: number, stage: string): string => `Its longest wait is ${duration(hours)}, for ${stage}.`,
    route: (hours: number): string =>
      `It never queues: its own steps and cooling take ${duration(hours)}, plus time off.`,
  },

  bottleneck: (stage: string, load: number): string =>
    `${stage} is the bottleneck, with a load of ${percent(load)}`,
  busiest: (machine: string): string =>
    `${machine} is its busiest. Load is the share of a machine’s working hours, or of a furnace’s heats or loads, that is taken in the next two weeks.`,

  carbonTotal: (carbon: number): string => `${mass(carbon)} CO₂ in all`,
  carbonParts: (energy: number, material: number): string =>
    `${mass(energy)} come from energy, and depend on the schedule. ${mass(material)} come from the material, and no schedule changes them.`,
  byStage: 'Energy, by stage',
  working: 'Working',
  idle: 'Idle between tasks',
  byOrder: 'By order',
  byOrderHint: 'A batch is shared out by weight. Idle machines belong to no order.',
  energy: 'Energy',
  material: 'Material',

  setAside: 'Not scheduled',
  unpoured: 'In no heat',
  setAsideAlert: (lines: number): string =>
    `${counted(lines, { one: 'line has', other: 'lines have' })} no date. The reasons are at the end of this page.`,
  reasons: {
    noMachine: (stage: string, section: string): Words => ({
      why: `The shop has nothing that can do its ${stage}.`,
      remedy: `Add it under Shop, ${section}, or take the stage off the route.`,
    }),
    tooHeavy: (stage: string, pieceKg: number, heaviestKg: number, section: string): Words => ({
      why: `For ${stage}, one piece weighs ${kg(pieceKg)}, and the shop takes at most ${kg(heaviestKg)}.`,
      remedy: `Check the weight, or raise the limit under Shop, ${section}.`,
    }),
    noWindow: (stage: string, hours: number, windowHours: number, mayRunAlone: boolean): Words => ({
      why: `Its ${stage} takes ${duration(hours)} without a break, and the longest shift is ${duration(windowHours)}.`,
      remedy: `Lengthen a shift${mayRunAlone ? ', or let the treatment furnaces run unattended,' : ''} under Shop, Working days.`,
    }),
    noGrinder: (effort: number): Words => ({
      why: `Nobody on the roster has the skill for its finish and may grind a piece of effort ${number(effort)} in a day.`,
      remedy: 'Raise a grinder’s skill or limit under Shop, Grinding.',
    }),
    held: { why: 'It is on hold.', remedy: 'Release it to have it scheduled.' },
    noShifts: { why: 'No working day has a shift.', remedy: 'Add one under Shop, Working days.' },
    tooManyLots: (most: number): Words => ({
      why: `It would make more than ${counted(most, 'lot')}.`,
      remedy: 'Check its quantity.',
    }),
  },
  gaps: {
    later: (lines: number): string => `${linesAre(lines)} due later or undated, and not in this schedule.`,
    done: (lines: number): string =>
      `${counted(lines, { one: 'line has', other: 'lines have' })} no step left.`,
    noRecipe: (lines: number): string =>
      `${linesAre(lines)} scheduled without heat treatment, because neither the order nor a recipe gives one.`,
    unknownStage: (lines: number): string =>
      `${linesAre(lines)} at a stage that is not on the route, and scheduled from its start.`,
  },
  handout: {
    file: (day: Day): string => `schedule ${day}`,
    aboutPaper: 'A list for each machine, of the schedule that is shown.',
    aboutFile:
      'The schedule that is shown. The workbook has steps, orders, machines, what is not scheduled and a summary; CSV has the steps.',
    span: 'Days to print',
    spans: { day: 'First day', week: 'First week', all: 'All days' },
    afterWash: 'After a wash heat',
    sameBatch: '   same batch',
    sheets: { steps: 'Steps', orders: 'Orders', machines: 'Machines' },
    columns: {
      task: 'Task',
      start: 'Start',
      end: 'End',
      working: 'Working time',
      lot: 'Lot',
      castings: 'Castings',
      light: 'Light batch',
      daysLate: 'Days late',
      heldUp: 'What held it up',
      tasks: 'Tasks',
      load: 'Load',
      energyCarbon: 'CO₂ from energy',
      idleCarbon: 'CO₂ while idle',
      materialCarbon: 'CO₂ from material',
      makespan: 'Until all is done',
      heat: 'Heat',
      hoursLate: 'Lateness of all lines',
      penalty: 'Lateness of all lots',
    },
  },
  typicalFurnace: (capacityKg: number): string => `There is a treatment furnace of ${kg(capacityKg)}.`,
  typical: 'Step times, machines or emission factors are still typical values, not your own.',
};
