import type { Messages } from '..';

/** Each is a heading that the import knows for its field. */
export const fields: Messages['fields'] = {
  id: 'Auftrag',
  line: 'Auftragsposition',
  part: 'Teil',
  customer: 'Kunde',
  alloy: 'Werkstoff',
  quantity: 'Menge',
  pieceKg: 'Stückgewicht',
  pouredKg: 'Gießgewicht',
  due: 'Liefertermin',
  credit: 'Bonität',
  pourC: 'Gießtemperatur',
  flask: 'Formkasten',
  flasksPerPiece: 'Formkästen je Stück',
  mouldsPerDay: 'Formen je Tag',
  cooling: 'Abkühlung',
  soakC: 'Haltetemperatur',
  finish: 'Putzklasse',
  pickling: 'Beizen',
  stage: 'Arbeitsgang',
  mouldingHours: 'Formstunden je Stück',
  shakeoutHours: 'Auspackstunden je Stück',
  grindingHours: 'Putzstunden je Stück',
  cuttingHours: 'Trennstunden je Stück',
  blastingHours: 'Strahlstunden je Stück',
};
