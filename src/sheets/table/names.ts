// The kinds of heading. Each language words them in its own vocabulary.ts, under src/messages.
import type { OrderField } from '../reading';

export interface Traits {
  /** It counts what is still to be made, not what was ordered. */
  open?: true;
  /** The weight of all pieces of the line. */
  total?: true;
  /** Other firms mean something else by it, so the user is told how it was taken. */
  vague?: true;
  /** Bare numbers under it are calendar weeks. */
  weeks?: true;
  /** Over single letters from A to E, it is a class and no alloy. */
  orClass?: true;
  /** Over article numbers, it is the part: SAP's "Material". */
  orPart?: true;
  /** Over 10, 20, 30, it is the line's number: SAP's "Item". */
  orLine?: true;
  /** It marks a list from SAP, whose net and gross weights are those of whole lines. */
  weighsLines?: true;
}

export type Name = Traits & { field: OrderField };

/** Where a file has several columns for one field, the one that is listed first is read. */
export const NAMES = {
  orderNumber: { field: 'id' },
  order: { field: 'id' },
  salesOrder: { field: 'id' },
  salesDocument: { field: 'id', weighsLines: true },
  workOrder: { field: 'id' },
  purchaseOrder: { field: 'id' },
  document: { field: 'id', vague: true },
  orderLine: { field: 'line' },
  position: { field: 'line', vague: true },
  part: { field: 'part' },
  partName: { field: 'part' },
  partNumber: { field: 'part' },
  product: { field: 'part' },
  description: { field: 'part' },
  itemNumber: { field: 'part', orLine: true },
  drawing: { field: 'part' },
  customerName: { field: 'customer' },
  customer: { field: 'customer' },
  buyer: { field: 'customer' },
  customerNumber: { field: 'customer' },
  alloy: { field: 'alloy' },
  alloyGrade: { field: 'alloy' },
  alloyNumber: { field: 'alloy' },
  grade: { field: 'alloy', orClass: true },
  material: { field: 'alloy', orPart: true },
  openQuantity: { field: 'quantity', open: true },
  // In Business Central, what the next shipment will take: as a rule, all that is open.
  toShip: { field: 'quantity', open: true, vague: true },
  quantity: { field: 'quantity' },
  orderedQuantity: { field: 'quantity' },
  pieces: { field: 'quantity' },
  open: { field: 'quantity', open: true, vague: true },
  castingWeight: { field: 'pieceKg' },
  pieceWeight: { field: 'pieceKg' },
  netWeight: { field: 'pieceKg', vague: true },
  weight: { field: 'pieceKg', vague: true },
  openWeight: { field: 'pieceKg', total: true, open: true },
  totalWeight: { field: 'pieceKg', total: true },
  pouredWeight: { field: 'pouredKg' },
  grossWeight: { field: 'pouredKg', vague: true },
  totalPouredWeight: { field: 'pouredKg', total: true },
  dueDate: { field: 'due' },
  promisedDate: { field: 'due' },
  deliveryDate: { field: 'due' },
  shippingDate: { field: 'due' },
  plannedDate: { field: 'due' },
  requestedDate: { field: 'due' },
  expectedDate: { field: 'due', vague: true },
  dueWeek: { field: 'due', weeks: true },
  week: { field: 'due', weeks: true, vague: true },
  credit: { field: 'credit' },
  pouringTemperature: { field: 'pourC' },
  flask: { field: 'flask' },
  flasksPerPiece: { field: 'flasksPerPiece' },
  mouldsPerDay: { field: 'mouldsPerDay' },
  piecesPerMould: { field: 'piecesPerMould' },
  // Only names that speak of the start: an earliest delivery is no such day.
  earliestStart: { field: 'earliest' },
  earliest: { field: 'earliest', vague: true },
  // A bare "Scrap" counts pieces that were lost.
  scrapAllowance: { field: 'scrapPercent' },
  scrapRate: { field: 'scrapPercent', vague: true },
  shipsWhole: { field: 'shipsWhole' },
  cooling: { field: 'cooling' },
  soakTemperature: { field: 'soakC' },
  finish: { field: 'finish' },
  pickling: { field: 'pickling' },
  stage: { field: 'stage' },
  // Only headings that say hours: a bare "time" may be in minutes.
  mouldingHoursEach: { field: 'mouldingHours' },
  mouldingHours: { field: 'mouldingHours', vague: true },
  shakeoutHoursEach: { field: 'shakeoutHours' },
  shakeoutHours: { field: 'shakeoutHours', vague: true },
  grindingHoursEach: { field: 'grindingHours' },
  grindingHours: { field: 'grindingHours', vague: true },
  cuttingHoursEach: { field: 'cuttingHours' },
  cuttingHours: { field: 'cuttingHours', vague: true },
  blastingHoursEach: { field: 'blastingHours' },
  blastingHours: { field: 'blastingHours', vague: true },
} satisfies Record<string, Name>;
