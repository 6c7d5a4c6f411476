// The French words that the import knows.
import type { Vocabulary } from '../vocabulary';

const DE = '(de|du|dela|del|d)?';
const NO = '(n|number|numero|code|ref|reference)';
const QTY = '(quantite|qte)';

export const vocabulary: Vocabulary = {
  dayFirst: true,
  decimal: 'comma',
  headings: {
    orderNumber: `${NO} ${DE} (commande|cde)|commande ${NO}`,
    order: 'commande|cde',
    salesOrder: `bon de commande|commande (client|${DE} vente)`,
    salesDocument: `document (${DE} vente|commercial)`,
    orderLine: `${NO}? ${DE} ligne`,
    position: 'poste',
    part: 'pièce',
    product: `produit|${NO} ${DE} (article|pièce|produit)`,
    description: 'désignation|libellé',
    customer: `nom ${DE} client|donneur d ordre`,
    alloy: 'alliage|nuance',
    alloyGrade: 'matière|matériau|matière de base',
    openQuantity: `${QTY} (restante|ouverte|en attente|(restante?)? à livrer)|reste à (livrer|produire|expédier)|reliquat`,
    toShip: `${QTY} à expédier`,
    quantity: `${QTY}`,
    orderedQuantity: `${QTY} (commandée|cdée|${DE} commande)`,
    pieces: `(nombre|nb) ${DE} pièces`,
    open: 'reste|solde',
    pieceWeight: '(poids|masse) (net|nette)? (unitaire|unit|(par|dela)? pièce)',
    netWeight: 'poids net',
    weight: 'poids',
    totalWeight: '(poids|masse) (net|nette)? totale?',
    pouredWeight: `poids (coulé|${DE} (coulée|grappe))`,
    grossWeight: 'poids brut',
    deliveryDate: `(date|délai) ${DE} livraison`,
    shippingDate: `date ${DE} (expédition|échéance)|délai|échéance`,
    plannedDate: `date ${DE} livraison (prévue|planifiée|confirmée)`,
    requestedDate: `livraison|date (${DE} livraison)? (demandée|souhaitée)`,
    pouringTemperature: `température ${DE} coulée`,
  },
  words: {
    status: '(statut|état) (de|dela)? (commande|ligne|livraison)?',
    endedFlag: '(annulé|soldé|clôturé)e?|motif de refus',
    delivered: '(quantité|qté|déjà)? (livré|expédié)e?',
    factor: 'facteur de conversion|(quantité|qté) par unité',
    unit: 'unité (de mesure)?|code unité',
    quantityUnit: 'unité de vente',
    weightUnit: 'unité de poids',
    otherDate: 'date (de|du|dela)? (commande|cde|création|facture|saisie)',
    telling: '.*(quantité|qté|poids).*',
    cancelled: '(annulé|refusé|supprimé)e?',
    closed: '(soldé|clôturé|fermé|livré|terminé|expédié)e?|close?',
    live: 'ouverte?|en cours',
    pieces: 'u|unités?',
    packs: 'paires?|boîtes?|caisses?|douzaines?|lots?|jeux?|colis',
    yes: 'oui|vrai',
    no: 'non|faux',
    week: 'semaine',
  },
  total: 'sous-total|total général|somme',
  months:
    'janv(ier)? févr?(ier)? mars avr(il)? mai juin juil(let)? août septembre octobre novembre déc(embre)?',
};
