// The Polish words that the import knows.
import type { Vocabulary } from '../vocabulary';

const NO = '(number|numer|kod)';

export const vocabulary: Vocabulary = {
  dayFirst: true,
  decimal: 'comma',
  headings: {
    orderNumber: `${NO} (zamówienia|zlecenia|zam)`,
    order: 'zamówienie|zlecenie',
    salesDocument: 'dokument sprzedaży',
    position: 'pozycja|poz',
    part: 'część|odlew|detal',
    partName: 'nazwa (części|odlewu|detalu|towaru|wyrobu)',
    product: 'wyrób|towar|artykuł',
    description: 'opis|nazwa',
    itemNumber: 'indeks',
    customer: 'klient|odbiorca|kontrahent|zamawiający|nabywca',
    alloy: 'stop|gatunek (materiału|stopu)?|tworzywo',
    alloyGrade: 'materiał podstawowy',
    openQuantity:
      'ilość (pozostała|otwarta|niezrealizowana)|(ilość|pozostało|pozostaje)? do (realizacji|dostarczenia|wydania|wysyłki)|pozostała ilość',
    quantity: 'ilość (szt|sztuk)?',
    orderedQuantity: 'ilość zamówiona|zamówiona ilość',
    pieces: '(liczba)? sztuk|sztuki|szt',
    open: 'pozostało',
    pieceWeight: '(masa|waga|ciężar) (netto)? (jednostkow[ay]|jedn|1?szt|sztuki|odlewu)',
    netWeight: '(masa|waga|ciężar) netto',
    weight: 'masa|waga|ciężar',
    totalWeight: '(masa|waga|ciężar) (całkowit[ay]|łączn[ay]|razem)',
    pouredWeight: '(masa|waga) (zalewania|z układem wlewowym)',
    grossWeight: '(masa|waga|ciężar) brutto',
    deliveryDate: '(termin|data) (dostawy|realizacji)',
    shippingDate: '(termin|data) wysyłki',
    pouringTemperature: '(temperatura|temperature) zalewania',
  },
  words: {
    status: '(status|stan) (zamówienia|pozycji|realizacji)|stan',
    delivered: '(ilość)? (dostarczon|wydan|zrealizowan|wysłan)[aoe]',
    factor: 'przelicznik',
    unit: 'jm|jednostka (miary)?',
    weightUnit: 'jednostka (wagi|masy)',
    otherDate: 'data (zamówienia|dokumentu|utworzenia|wystawienia)',
    telling: '.*(ilość|waga|masa).*',
    cancelled: '(anulowan|odrzucon|wycofan)[yaeo]',
    closed: '(zamknięt|zrealizowan|zakończon|dostarczon|wysłan)[yaeo]',
    live: 'otwart[yae]',
    ditto: 'jw|jak wyżej',
    pieces: 'szt|sztuk[ai]?',
    packs: 'par[ay]|kpl|komplety?|op|opak(owanie)?|palet[ay]|tuzin',
    yes: 'tak',
    no: 'nie',
    week: 'tydzień|tydz',
  },
  total: 'razem|ogółem',
  months:
    'sty(cznia)? lut(ego)? marca kwi(etnia)? maja? cze(rwca)? lip(ca)? sie(rpnia)? wrz(eśnia)? paź(dziernika)? lis(topada)? gru(dnia)?',
};
