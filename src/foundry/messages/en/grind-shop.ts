import { number, quoted } from '../format';

export const grindShop = {
  grinder: (count: number): string => `Grinder ${count}`,
  mostGrinders: (most: number): string => `a list of at most ${number(most)} grinders`,
  risingBands: 'a list of bands whose fromKg starts at 0 and rises',
  unknownFamily: (family: string): string =>
    `Grinding has a material factor for the family ${quoted(family)}, which the shop does not list. Add the family, or correct its name.`,
};
