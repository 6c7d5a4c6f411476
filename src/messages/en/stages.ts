import type { Stage } from '../../foundry/book/stage';

/** Each is a word that the import knows for its stage. */
export const stages: Record<Stage, string> = {
  moulding: 'Moulding',
  melting: 'Melting',
  shakeout: 'Shakeout',
  grinding: 'Grinding',
  cutting: 'Cutting',
  blasting: 'Blasting',
  treatment: 'Heat treatment',
  done: 'Done',
};
