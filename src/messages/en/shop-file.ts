import { counted, kg, quoted } from '../format';

export const shopFile = {
  save: 'Save as a file',
  load: 'Load a shop file',
  loaded: (newFamilies: number): string =>
    `The shop is loaded.${newFamilies > 0 ? ` It lacked ${counted(newFamilies, 'alloy')} of this book; each has a new family.` : ''}`,
  notLoaded: (file: string, fault: string): string =>
    `${quoted(file)} was not loaded, and the shop is unchanged. Choose a file made with “Save as a file”. ${fault}`,
  tooLarge: (megabytes: number): string => `It is over ${megabytes} MB, so it is no shop file.`,
  otherFormat: (format: string): string =>
    `This is not a Pourplan shop file: its "format" must be "${format}".`,
  newer: (version: number, known: number): string =>
    `The shop file is of version ${version}, and this Pourplan reads up to version ${known}. Update Pourplan.`,
  workingDays: 'a list of at least one day, from 1 (Monday) to 7 (Sunday)',
  weights: 'three weights that sum to 1',
  minimumOverCapacity: (furnace: string, minKg: number, capacityKg: number): string =>
    `The furnace ${quoted(furnace)} has a minKg of ${kg(minKg)}, above its capacityKg of ${kg(capacityKg)}. Correct one of them.`,
  unknownFamily: (furnace: string, family: string): string =>
    `The furnace ${quoted(furnace)} has a capacity for the family ${quoted(family)}, which the shop does not list. Add the family, or correct its name.`,
  week: 'a list of seven figures, Monday first, with null where the shop’s rounds hold',
  unknownLastFamily: (furnace: string, family: string): string =>
    `The furnace ${quoted(furnace)} has the lastFamily ${quoted(family)}, which the shop does not list. Add the family, or correct its name.`,
  unknownGroup: (field: string, group: string): string =>
    `${field} names the group ${quoted(group)}, which no family has. Give a family that group, or correct its name.`,
  twoFamilies: (alloy: string, first: string, second: string): string =>
    `The alloy ${quoted(alloy)} is in the families ${quoted(first)} and ${quoted(second)}. Keep it in one.`,
  flaskTwice: (type: string): string => `The flask type ${quoted(type)} is listed twice. Keep one entry.`,
};
