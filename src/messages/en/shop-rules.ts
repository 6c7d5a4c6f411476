import { allOf, kg, number, quoted } from '../format';

const hours = (value: number): string => `${number(value, 3)}\u00a0h`;
const step = (job: string, index: number): string => `Step ${index} of ${job}`;

export const shopRules = {
  someObjective: 'a list of at least one objective',
  window: 'a pair [from, to] of hours that begins no earlier than the one before it ends',
  risingSteps: '0 in the first step, and a later hour in each that follows',
  costOrCarbon: '"objectives" has both "cost" and "carbon". Keep one: every schedule states both.',
  weakSupply: (place: string, limit: number, id: string, kw: number): string =>
    `${place} is ${limit}, and ${quoted(id)} alone takes ${kw} kW. Raise the limit, or correct the machine's "kw".`,
  hoursOrBatch: (place: string): string => `${place} must have either "hours" or "batch". Give exactly one.`,
  noSuchMachine: (place: string, id: string): string =>
    `${place} names the machine ${quoted(id)}, which is not in "machines". Add it, or correct the name.`,

  inTask: (machines: string[], start: number, fault: string): string =>
    `The task on ${allOf(machines)} at ${hours(start)} ${fault}.`,
  unknown: 'names no known machine or step',
  mixedSteps: 'mixes kinds of step',
  notEligible: 'is not one step on one machine that can do it',
  wrongHours: (worked: number, needed: number): string =>
    `works ${hours(worked)}, and needs ${hours(needed)}`,
  edgeInOffTime: 'starts or ends in off time',
  wrongFurnace: 'is not in a furnace that can take it',
  batchInOffTime: 'is a batch that runs into off time',
  needlessSharing: 'takes several furnaces, and has no casting too heavy for one',
  overCapacity: (load: number, room: number): string => `holds ${kg(load)}, with room for ${kg(room)}`,
  underMinimum: (load: number, minimum: number): string =>
    `holds ${kg(load)}, under the minimum of ${kg(minimum)}`,
  mixedFamilies: 'mixes alloy families',
  mixedCooling: 'mixes cooling methods',
  overSpread: (spread: number, most: number): string =>
    `has soak temperatures ${number(spread, 1)}\u00a0°C apart, where ${number(most, 1)}\u00a0°C are allowed`,
  startsUnattended: 'starts when nobody is there to start it',
  overQuota: 'goes over the machine’s limit for the day',
  notAsFixed: (job: string, index: number): string => `${step(job, index)} does not run as it was fixed.`,
  overPower: (machines: string[], start: number, kw: number, limit: number): string =>
    `At ${hours(start)}, the supply of ${allOf(machines)} carries ${+kw.toFixed(3)} kW, over its limit of ${limit} kW.`,
  twoTasks: (machine: string, start: number): string => `${machine} has two tasks at ${hours(start)}.`,
  plannedTwice: (job: string, index: number): string => `${step(job, index)} is planned twice.`,
  notPlanned: (job: string, index: number): string => `${step(job, index)} is not planned.`,
  tooEarly: (job: string, index: number, start: number, ready: number): string =>
    `${step(job, index)} starts at ${hours(start)}, before it is ready at ${hours(ready)}.`,

  noJobs: 'The problem has no jobs, so the schedule is empty.',
  setAside: (job: string, index: number, why: string): string =>
    `${job} is set aside: for step ${index}, ${why}.`,
  reasons: {
    noMachine: 'there is no machine',
    tooHeavy: 'it is too heavy for the furnaces',
    underMinimum: 'no batch was found that reaches the minimum load',
  },
};
