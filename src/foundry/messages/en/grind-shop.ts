import type { Finish } from '../../order';
import { kg, number, quoted } from '../format';

export const grindShop = {
  grinder: (count: number): string => `Grinder ${count}`,
  mostGrinders: (most: number): string => `a list of at most ${number(most)} grinders`,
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
  parts: { roster: 'Grinders', factors: 'Effort factors' },
  aboutRoster: 'Only a grinder marked for fine work gets finish D. Limits count the backlog too.',
  aboutFactors:
    'A piece’s effort, in points, is weight × finish × material × pickling. Pourplan’s factors are starting values, not measurements: set them from your own times.',
  weight: 'Casting weight',
  from: 'From',
  factor: 'Factor',
  band: (fromKg: number): string => `From ${kg(fromKg)}`,
  addBand: 'Add a weight band',
  finishAndPickling: 'Finish and pickling',
  finish: (finish: Finish, fine: boolean): string => `Finish ${finish}${fine ? ' (fine work)' : ''}`,
  usualFinish: 'Where an order names none',
  pickling: 'Pickled castings',
  material: 'Material',
  otherMaterial: 'All other families',
  aboutMaterial: 'Clear a factor to give its family the common one.',
  addMaterial: 'Give a family its own factor',
  evenness: 'What to keep even',
  effort: 'Effort',
  pieces: 'Pieces',
};
