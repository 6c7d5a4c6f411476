// The German words that plans and the floor know.
import type { ShopWords } from '../shop-words';

export const shopWords: ShopWords = {
  stages: {
    moulding: 'Formen, Formerei, Einformen, Kernmacherei, neu',
    melting: 'Schmelzen, Schmelzerei, Schmelzbetrieb, Gießen, Abguss, Abgießen, geformt',
    shakeout: 'Auspacken, Ausleeren, Ausformen, Entsanden, Abkühlen, gegossen, abgegossen',
    grinding: 'Schleifen, Schleiferei, Putzen, Putzerei, Gussputzen',
    cutting: 'Trennen, Abtrennen, Brennen, Brennschneiden',
    blasting: 'Strahlen, Strahlerei, Sandstrahlen, Kugelstrahlen',
    treatment: 'Wärmebehandlung, Glühen, Glüherei, Vergüten',
    done: 'fertig, erledigt, abgeschlossen, Versand, geliefert',
  },
  waitingFor: 'wartet auf',
  cooling: {
    air: '(an )?luft((ab)?kühlung)?',
    furnace: '(im )?ofen((ab)?kühlung)?',
    oil: '(in )?(öl|oel)(abschreckung|kühlung)?',
    water: '(in )?wasser(abschreckung|kühlung)?',
  },
  noTreatment: 'keine?|ohne|nein|gusszustand',
  average: 'mittel(wert)?|mw',
};
