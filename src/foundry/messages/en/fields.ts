import type { Order } from '../../order';

/** The fields of an order, without their units. */
export const fields: Record<keyof Order, string> = {
  id: 'Order',
  line: 'Line',
  part: 'Part',
  customer: 'Customer',
  alloy: 'Alloy',
  quantity: 'Quantity',
  pieceKg: 'Casting weight',
  pouredKg: 'Poured weight',
  due: 'Due date',
  credit: 'Credit grade',
  pourC: 'Pouring temperature',
  flask: 'Flask',
  flasksPerPiece: 'Flasks per piece',
  mouldsPerDay: 'Moulds per day',
  cooling: 'Cooling',
  soakC: 'Soak temperature',
  finish: 'Finish class',
  pickling: 'Pickling',
  stage: 'Stage',
  mouldingHours: 'Moulding hours per piece',
  shakeoutHours: 'Shakeout hours per piece',
  grindingHours: 'Grinding hours per piece',
  cuttingHours: 'Cutting hours per piece',
  blastingHours: 'Blasting hours per piece',
};
