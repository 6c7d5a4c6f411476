import type { Messages } from '..';

/** Each is a word that the import knows for its stage. */
export const stages: Messages['stages'] = {
  moulding: 'Formen',
  melting: 'Schmelzen',
  shakeout: 'Auspacken',
  grinding: 'Putzen',
  cutting: 'Trennen',
  blasting: 'Strahlen',
  treatment: 'Wärmebehandlung',
  done: 'Fertig',
};
