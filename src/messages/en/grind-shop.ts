import type { Finish } from '../../foundry/order';
import { counted, kg, quoted } from '../format';

export const grindShop = {
  grinder: (count: number): string => `Grinder ${count}`,
  mostGrinders: (most: number): string => `a list of at most ${counted(most, 'grinder')}`,
  risingBands: 'a list of bands whose fromKg starts at 0 and rises',
  unknownFamily: (family: string): string =>
    `Grinding has a material factor for the family ${quoted(family)}, which the shop does not list. Add the family, or correct its name.`,
  addGrinder: 'Add a grinder',
  inToday: 'In today',
  backlogEffort: 'Backlog, points',
  backlogPieces: 'Backlog, pieces',
  maxEffort: 'Limit, points',
  maxPieces: 'Limit, pieces',
  noLimit: 'None',
  factors: 'Effort factors',
  aboutFactors:
    'A piece’s effort, in points, is weight × finish × material × pickling. Pourplan’s factors are starting values, not measurements: set them from your own times.',
  weight: 'Casting weight',
  from: 'From',
  get lightest(): string {
    return kg(0);
  },
  factor: 'Factor',
  band: (fromKg: number): string => `The band from ${kg(fromKg)}`,
  addBand: 'Add a weight band',
  finishAndPickling: 'Finish and pickling',
  finish: (finish: Finish, fine: boolean): string => `Finish ${finish}${fine ? ' (fine work)' : ''}`,
  usualFinish: 'If an order has no finish',
  pickling: 'Pickled castings',
  material: 'Material',
  otherMaterial: 'All other families',
  aboutMaterial: 'Clear a factor to give its family the common one.',
  addMaterial: 'Add a family',
  evenness: 'What to keep even',
  aboutEvenness: 'How much each counts, from 0 to 1.',
  effortWeight: 'Even effort',
  countWeight: 'Even numbers of pieces',
};
