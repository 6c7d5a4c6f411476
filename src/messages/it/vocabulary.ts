// The Italian words that the import knows. Those that it shares with Spanish stand there.
import type { Vocabulary } from '../vocabulary';

const DE = '(di|del|della|dell|d)?';
const NO = '(n|number|numero|codice|cod)';
const QTY = '(quantita|qta)';

export const vocabulary: Vocabulary = {
  dayFirst: true,
  decimal: 'comma',
  headings: {
    orderNumber: `${NO} ${DE} ordine|ordine ${NO}|riferimento ordine`,
    order: 'ordine',
    salesOrder: `ordine (cliente|${DE} vendita)`,
    salesDocument: `documento ${DE} vendita`,
    workOrder: 'commessa',
    orderLine: `${NO}? riga`,
    position: 'posizione',
    part: 'pezzo|getto|particolare',
    product: `${NO}? (articolo|prodotto)`,
    description: 'descrizione',
    customer: 'ragione sociale|committente',
    alloy: 'lega',
    material: 'materiale',
    openQuantity: `${QTY} (residua|aperta|inevasa|da (consegnare|evadere))|da (consegnare|evadere)`,
    toShip: `${QTY} da spedire`,
    quantity: `${QTY}`,
    orderedQuantity: `${QTY} (ordinata|ordine)`,
    pieces: `${NO}? pezzi`,
    open: 'residuo',
    pieceWeight: 'peso (netto)? ((al|per|del)? (pezzo|getto|pz)|cad)|peso netto unitario',
    netWeight: 'peso netto',
    totalWeight: 'peso (netto)? (totale|complessivo)',
    pouredWeight: `peso (colato|${DE} (colata|grappolo))`,
    grossWeight: 'peso lordo',
    deliveryDate: `(data|termine) ${DE} consegna`,
    shippingDate: `(data)? ${DE} scadenza|data ${DE} spedizione`,
    plannedDate: `data ${DE} consegna (prevista|pianificata|confermata)`,
    requestedDate: `consegna|data (${DE} consegna)? richiesta`,
    pouringTemperature: `(temperatura|temperature) ${DE} colata`,
  },
  words: {
    maybeOpen: '.*(residu|evadere|inevas).*',
    status: 'stato (ordine|riga|consegna|evasione)?',
    endedFlag: 'annullato|chiuso|evaso',
    delivered: '(quantità|qtà)? (consegnat|spedit|evas)[oa]',
    factor: 'fattore di conversione|pezzi per (scatola|confezione)',
    unit: 'unità (di misura)?',
    weightUnit: 'unità di peso',
    otherDate: 'data (di|dell)? (ordine|documento|creazione|fattura)',
    telling: '.*(quantità|qtà).*',
    cancelled: '(annullat|cancellat|stornat)[oa]',
    closed: '(chius|evas|consegnat|completat|spedit|saldat)[oa]',
    live: 'apert[oa]',
    pieces: 'pz|pezz[oi]|nr|n',
    packs: 'scatol[ae]|pai[oa]|coppi[ae]|cass[ae]|confezion[ei]|conf|cf|dozzin[ae]|carton[ei]',
    week: 'settimana|sett',
  },
  total: '(?:sub)?totale|totale (?:generale|complessivo)|somma',
  months:
    'gen(naio)? febbraio marzo aprile mag(gio)? giu(gno)? lug(lio)? agosto settembre ott(obre)? novembre dicembre',
};
