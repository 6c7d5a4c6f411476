import type { Messages } from '..';
import { allOf, kg, number } from '../format';
import { isOrAre, loadCount } from './words';

const degrees = (value: number): string => `${number(value, 2)}\u00a0°C`;

export const treatRules: Messages['treatRules'] = {
  load: (place, furnace) => `Ladung ${place} von ${furnace}`,
  unknownFurnace: (load) => `${load}: Diesen Ofen gibt es nicht.`,
  unknownOrder: (load, order) => `${load}: Es gibt keinen Auftrag ${order}.`,
  notWhole: (load, order, pieces) =>
    `${load} enthält ${number(pieces, 3)} von ${order}; es muss mindestens ein ganzes Stück sein.`,
  mixedCooling: (load, methods) => `${load} mischt Abkühlarten: ${allOf(methods)}.`,
  strangeSetpoint: (load, setpointC) =>
    `${load} hat den Sollwert ${degrees(setpointC)}; keines ihrer Gussteile hat diese Haltetemperatur.`,
  overSpread: (load, spreadC, mostC) =>
    `${load} hat Haltetemperaturen im Abstand von ${degrees(spreadC)}; die Grenze ist ${degrees(mostC)}.`,
  offSetpoint: (load, order, offC, mostC) =>
    `${load}: ${order} liegt ${degrees(offC)} neben dem Sollwert; die Grenze ist ${degrees(mostC)}.`,
  overCapacity: (load, loadKg, capacityKg) =>
    `${load} enthält ${kg(loadKg)}; der Ofen fasst ${kg(capacityKg)}.`,
  underMinimum: (load, loadKg, minKg) =>
    `${load} enthält ${kg(loadKg)}; die Mindestbeladung beträgt ${kg(minKg)}.`,
  tooManyLoads: (furnace, loads, most) =>
    `Für ${furnace} ${isOrAre(loads)} ${loadCount(loads)} geplant; er schafft höchstens ${number(most)}.`,
};
