// The English words that plans and the floor know.
import type { ShopWords } from '../shop-words';

export const shopWords: ShopWords = {
  stages: {
    moulding: 'moulding, molding, mould, mold, core making, pattern, new, not started',
    melting: 'melting, melt, smelting, pouring, pour, melting and pouring, moulded, molded',
    shakeout: 'shakeout, knockout, sand removal, sand cleaning, cooling, poured',
    grinding: 'grinding, grind, fettling, dressing, finishing, cleaning, polishing',
    cutting: 'cutting, cut-off, gas cutting, riser removal, degating',
    blasting: 'blasting, shot blasting, shot blast, sand blasting, grit blasting',
    treatment:
      'treatment, heat treatment, heat treat, heat treating, annealing, normalising, normalizing, tempering, quenching',
    done: 'done, finished, complete, completed, machining, shipping, shipped, dispatch, despatch, delivered',
  },
  waitingFor: 'waiting for, awaiting, ready for',
  cooling: {
    air: '(still )?air([ -]cool(ed|ing)?)?',
    furnace: '(in )?furnace([ -]cool(ed|ing)?)?',
    oil: 'oil([ -](quench(ed)?|cool(ed|ing)?))?',
    water: 'water([ -](quench(ed)?|cool(ed|ing)?))?',
  },
  noTreatment: 'none|no|as[ -]cast|untreated',
  notSaid: 'n/?a',
  average: 'av(g|e|erage)?|mean',
};
