import { allOf, bareNumber, kg, mass, number } from '../format';

/** Four significant digits, so that a trace element's miss still shows. */
const content = (percent: number): string => `${bareNumber(Number(percent.toPrecision(4)))}%`;

/** The charge planner: why there is no mix, and what is wrong with a problem. */
export const mix = {
  none: 'No mix meets the limits.',
  low: (name: string, value: number, min: number): string =>
    `The nearest has ${content(value)} ${name}, which is ${content(min - value)} under the minimum of ${content(min)}.`,
  high: (name: string, value: number, max: number): string =>
    `The nearest has ${content(value)} ${name}, which is ${content(value - max)} over the maximum of ${content(max)}.`,
  stock: (material: string, mostKg: number): string =>
    `There is too little ${material}: ${kg(mostKg)} can be used. Get more, or correct its stock.`,
  forced: (material: string, leastKg: number): string =>
    `At least ${kg(leastKg)} of ${material} must be used. Lower that amount.`,
  units: (materials: string[]): string =>
    `Whole ingots or bags of ${allOf(materials)} are too coarse. Use smaller ones, or weigh it loose.`,
  noSource: (name: string, richest?: string): string =>
    richest
      ? `Even ${richest}, the richest material, brings too little ${name}. Add a richer one.`
      : `No material brings ${name}. Add one that does.`,
  noDiluent: (name: string): string => `No material dilutes ${name} enough. Add a purer one.`,
  carried: (name: string, material: string): string =>
    `Most of the ${name} comes from ${material}. Add a purer material.`,
  conflict: (name: string, other: string): string =>
    `With these materials, the limits on ${name} and ${other} exclude each other. Add a purer material, or check both limits.`,
  room: (neededKg: number): string =>
    `The corrected bath would weigh ${kg(neededKg)}, which the furnace does not hold. Tap some off first.`,
  weight: (reachedKg: number, wantedKg: number): string =>
    `The materials give ${kg(reachedKg)} of metal instead of ${kg(wantedKg)}. Check their amounts.`,
  outOfTime: 'The time ended before a mix was found. Allow more with --ms.',
  crossed: (low: string, least: number, high: string, most: number): string =>
    `${low} is ${bareNumber(least)}, which is above ${high}, ${bareNumber(most)}. Correct one of them.`,
  overHundred: (field: string, total: number): string =>
    `${field} adds up to ${content(total)}. Correct it to 100% at most.`,
  noElement: (field: string): string => `${field} names no element. Add one, such as {"C": 1}.`,
  total: (metalKg: number, cost: number, currency: string, co2Kg: number): string =>
    `The materials for ${mass(metalKg)} of metal cost ${number(cost)}\u00a0${currency} and carry ${mass(co2Kg)} of CO₂.`,
  typical: 'The charges rest on typical materials and limits, not yet your own.',
  rules: {
    listed: (material: string): string => `${material} is unknown, or listed twice.`,
    amount: (material: string, usedKg: number): string =>
      `${kg(usedKg)} of ${material} is outside its limits, or not whole units.`,
    weight: (metalKg: number): string => `${kg(metalKg)} of metal is not the weight that was asked for.`,
    limit: (name: string, value: number): string => `${content(value)} ${name} is outside its limit.`,
  },
};
