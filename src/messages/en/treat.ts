import type { Moment } from '../../foundry/calendar';
import type { Day } from '../../foundry/calendar';
import { own } from '../../foundry/lists';
import {
  allOf,
  celsius,
  clockTime,
  counted,
  kg,
  measured,
  momentText,
  number,
  plural,
  weightUnit,
} from '../format';

type Words = { why: string; remedy: string };

const COOLINGS = { air: 'Air', furnace: 'In furnace', oil: 'Oil', water: 'Water' };
const cooling = (method: string): string => own(COOLINGS, method) ?? method;
const range = (lowC: number, highC: number): string =>
  lowC === highC ? celsius(lowC) : `${number(lowC, 1)}–${celsius(highC)}`;

export const treat = {
  cooling,
  window: (window: { cooling: string; lowC: number; highC: number }): string =>
    `${cooling(window.cooling)}, ${range(window.lowC, window.highC)}`,
  furnaceQuestion: 'How much does your heat-treatment furnace hold?',
  furnaceHint: 'You can add more furnaces, and change the rest, under Shop.',
  planLoads: 'Plan the loads',
  noWork: 'Nothing is waiting for heat treatment.',
  noLoads: (lines: number): string =>
    `No load can be made of the ${counted(lines, 'waiting line')}. Each has its reason.`,
  untreated: (lines: number): string =>
    `${counted(lines, { one: 'line needs', other: 'lines need' })} no treatment.`,

  totals: {
    loads: 'Loads',
    kg: 'Loaded',
    fill: 'Furnace fill',
    spreadC: 'Mean spread',
    dueDays: 'Due in, on average',
  },
  days: (days: number): string => measured(days, { one: 'day', other: 'days' }, 1),
  load: (load: number): string => `Load ${number(load)}`,
  timed: ({ from, to }: { from: Moment; to: Moment }): string =>
    `In at ${clockTime(from)} · out ${momentText(to)}`,
  setting: (setpointC: number, spreadC: number): string =>
    `Set to ${celsius(setpointC)} · spread ${celsius(spreadC)}`,
  light: (minKg: number): string => `Light load: the minimum is ${kg(minKg)}`,
  itemDetails: (alloy: string, pieceKg: number, soakC: number): string =>
    `${alloy} · ${kg(pieceKg)} each · asks for ${celsius(soakC)}`,

  chart: 'Why castings go together',
  chartHint:
    'Waiting work by soak temperature. Only one cooling method, and near temperatures, can share a load.',
  loaded: 'Coloured: in a load',
  waiting: 'Still waiting',
  bracket: 'Numbers: the loads',
  pile: (soakC: number, waitingKg: number, loadedKg: number): string =>
    `${celsius(soakC)}: ${kg(waitingKg)}, of which ${kg(loadedKg)} loaded`,
  windows: 'Best temperature windows',
  windowsHint: 'Ranked by weight and urgency, before loading.',

  shortfalls: 'Too light for a load',
  shortfall: (waitingKg: number, missingKg: number): string =>
    `${kg(waitingKg)} waiting, ${kg(missingKg)} short.`,
  runAnyway: 'Run it anyway',
  askedFor: (lines: number): string =>
    `You asked to run ${counted(lines, 'line')} even in a light load. They come before all other work.`,
  withoutRecipe: (alloys: string[]): string =>
    `${alloys.length > 3 ? counted(alloys.length, 'alloy') : allOf(alloys)} cannot be loaded without a recipe.`,
  enterRecipe: 'Enter the recipe',

  reasons: {
    noRecipe: (alloy: string): Words => ({
      why: `Neither the order nor a recipe for ${alloy} gives both cooling and soak temperature.`,
      remedy: 'Enter the recipe, or say that the alloy needs no treatment.',
    }),
    noFurnace: {
      why: 'No treatment furnace runs a load.',
      remedy: 'Add one, or give one a load, under Shop, Heat treatment.',
    },
    tooHeavy: (pieceKg: number, capacityKg: number): Words => ({
      why: `One piece weighs ${kg(pieceKg)}; the largest furnace takes ${kg(capacityKg)}.`,
      remedy: 'Check the weight, or add a larger furnace under Shop.',
    }),
    underMinimum: (window: string, waitingKg: number, missingKg: number): Words => ({
      why: `Only ${kg(waitingKg)} can go with it (${window}): ${kg(missingKg)} under the minimum load.`,
      remedy: 'Wait for more work, or run it anyway.',
    }),
    loadsTaken: (loads: number): Words => ({
      why: `${plural(loads, { 1: 'The one load', other: `All ${number(loads)} loads` })} that could take it ${plural(loads, { one: 'goes', other: 'go' })} to other work.`,
      remedy: 'It waits for the next plan; or plan more loads under Shop.',
    }),
    noLoadFound: {
      why: 'A furnace is free, but no load of such pieces was found between its minimum and its capacity.',
      remedy: 'Lower the minimum load under Shop, or search longer under Advanced.',
    },
  },

  planned: (loads: number, loadedKg: number, leftOut: number): string =>
    `Planned ${counted(loads, 'load')} of ${kg(loadedKg)} in all; ${counted(leftOut, 'line')} left out in whole or in part.`,
  typicalFurnace: (capacityKg: number, minKg: number, loads: number): string =>
    `A treatment furnace of ${kg(capacityKg)} runs ${counted(loads, 'load')} of at least ${kg(minKg)}.`,
  typicalRules: (spreadC: number, offC: number): string =>
    `A load’s soak temperatures lie within ${celsius(spreadC)}, and within ${celsius(offC)} of its setpoint.`,

  handout: {
    file: (day: Day): string => `heat-treatment plan ${day}`,
    aboutPaper: 'A summary, and a card for each load.',
    aboutFile:
      'The whole plan. The workbook has castings, loads, what is left out and a summary; CSV has the castings.',
    title: 'Heat-treatment plan',
    sheets: { castings: 'Castings', loads: 'Loads' },
    columns: {
      load: 'Load',
      setpoint: 'Setpoint',
      lowest: 'Lowest soak',
      highest: 'Highest soak',
      weight: 'Weight',
      light: 'Light load',
    },
    blanks: ['Loaded at (time)', 'Unloaded at (time)'],
  },
};

export const treatShop = {
  furnaceName: (number: number): string => `Oven ${number}`,
  minimum: 'Minimum load',
  loads: 'Loads a day',
  minimumWithinCapacity: 'a furnace whose minKg is at most its capacityKg',
  rules: 'What may share a load',
  spread: 'Widest spread',
  spreadHint: 'From the lowest soak temperature to the highest.',
  offSetpoint: 'Furthest from the setpoint',
  offSetpointHint: 'The setpoint is one casting’s own temperature.',
  dueWeight: 'Weight of urgency',
  get dueWeightHint(): string {
    return `At 3, a ${weightUnit()} due tomorrow counts four times.`;
  },
  spreadWeight: 'Cost of 10 °C off',
  get spreadWeightHint(): string {
    return `Of a ${weightUnit()}’s worth; it grows with the square.`;
  },
  recipes: 'Recipes',
  recipesHint: 'An order’s own cooling and soak temperature come first. A recipe fills in what it lacks.',
  searchAlloys: 'Search alloy',
  recipeOf: (alloy: string): string => `Recipe for ${alloy}`,
  noRecipe: 'No recipe',
  needsNone: 'Needs no treatment',
};
