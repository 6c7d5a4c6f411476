import type { Order } from '../../foundry/order';

const STEP_HOURS = 'For the schedule. If empty, the time comes from the weight.';

const WEIGHT = 'One of the two weights';

const needed: Partial<Record<keyof Order, string>> = {
  alloy: 'Always',
  quantity: 'Always',
  pieceKg: WEIGHT,
  pouredKg: WEIGHT,
};

const meanings: Record<keyof Order, string> = {
  id: 'Your order number, such as 00731. It may repeat.',
  line: 'The number of the line within its order.',
  part: 'The name or number of the casting.',
  customer: 'Who ordered it.',
  alloy: 'The material grade, such as GE240 or CF8M.',
  quantity: 'The pieces to make, as a whole number.',
  pieceKg: 'One casting, without gates and risers.',
  pouredKg: 'One casting with its gates and risers. If empty, it comes from the yield of the alloy family.',
  due: 'A date, such as 2027-03-15.',
  credit: 'The customer’s grade, from A (first) to E.',
  pourC: 'Shown on the heat card.',
  flask: 'The flask type, as it is named under Shop.',
  flasksPerPiece: 'The flasks that one piece takes. If empty, one.',
  mouldsPerDay: 'The most moulds that can be made for this line in a day.',
  piecesPerMould: 'If empty, one. Flasks per piece then counts for a mould.',
  earliest: 'A date. Nothing is moulded before it, as when the pattern is not ready.',
  scrapPercent: 'Spare pieces to pour, in per cent of the quantity. If empty, the shop’s figure.',
  shipsWhole: 'Yes or no. Yes on one line holds for all lines with its order number.',
  cooling: 'After heat treatment: air, furnace, oil, water, or a method of your own.',
  soakC: 'The temperature of the heat treatment.',
  finish: 'A, B, C or D.',
  pickling: 'Yes or no.',
  stage: 'What the work waits for, such as moulding or grinding. Lines past melting are not poured again.',
  mouldingHours: STEP_HOURS,
  shakeoutHours: STEP_HOURS,
  grindingHours: STEP_HOURS,
  cuttingHours: STEP_HOURS,
  blastingHours: STEP_HOURS,
};

/** The second sheet of the blank order book. */
export const template = {
  headings: { column: 'Column', needed: 'Needed', meaning: 'What to enter' },
  needed,
  meanings,
};
