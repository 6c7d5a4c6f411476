import { allOf, counted, kg, number } from '../format';

const degrees = (value: number): string => `${number(value, 2)}\u00a0°C`;

export const treatRules = {
  load: (place: number, furnace: string): string => `Load ${place} of ${furnace}`,
  unknownFurnace: (load: string): string => `${load}: there is no such furnace.`,
  unknownOrder: (load: string, order: string): string => `${load}: there is no order ${order}.`,
  notWhole: (load: string, order: string, pieces: number): string =>
    `${load} holds ${pieces} of ${order}; pieces must be whole, and at least 1.`,
  mixedCooling: (load: string, methods: string[]): string =>
    `${load} mixes cooling methods: ${allOf(methods)}.`,
  strangeSetpoint: (load: string, setpointC: number): string =>
    `${load} is set to ${degrees(setpointC)}, which is the soak temperature of none of its castings.`,
  overSpread: (load: string, spreadC: number, mostC: number): string =>
    `${load} has soak temperatures ${degrees(spreadC)} apart; the limit is ${degrees(mostC)}.`,
  offSetpoint: (load: string, order: string, offC: number, mostC: number): string =>
    `${load}: ${order} is ${degrees(offC)} from the setpoint; the limit is ${degrees(mostC)}.`,
  overCapacity: (load: string, loadKg: number, capacityKg: number): string =>
    `${load} holds ${kg(loadKg)}; the furnace takes ${kg(capacityKg)}.`,
  underMinimum: (load: string, loadKg: number, minKg: number): string =>
    `${load} holds ${kg(loadKg)}; the minimum load is ${kg(minKg)}.`,
  tooManyLoads: (furnace: string, loads: number, most: number): string =>
    `${furnace} has ${counted(loads, 'load')} planned; it runs at most ${most}.`,
};
