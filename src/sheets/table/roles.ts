// Columns that fill no field, but say whether a row is to be made, and how many pieces it means.
import { t } from '../../messages';
import type { Feedback } from '../feedback';
import { cellAt, type Row } from '../grid';
import { ROLES } from '../reading';
import { says } from '../words';
import type { Column } from './columns';

export type Ending = 'cancelled' | 'closed';

/** An empty flag, as ERP systems write it. */
const UNSET = /^[-–—/0\s]*$/;

export const isUntouched = ({ field, role, choice }: Column): boolean => !field && !role && !choice.field;

export function assignRoles(columns: Column[], rows: Row[]): void {
  for (const column of columns) column.role ??= ROLES.find((role) => role === column.choice.field);
  for (const column of columns.filter(isUntouched)) {
    const { heading, index, samples } = column;
    if (samples.length === 0) continue;
    const role = (['delivered', 'factor'] as const).find((word) => says(heading, word));
    if (role && samples.every((text) => /^[-\d]/.test(text))) {
      if (!columns.some((other) => other.role === role)) column.role = role;
    } else if (
      says(heading, 'status') ||
      says(heading, 'endedFlag') ||
      [...new Set(rows.map((row) => cellAt(row, index).text))].some((text) => says(text, 'cancelled'))
    )
      column.role = 'status';
  }
  // Delivered pieces have come off an open quantity already.
  if (
    columns.some(({ field, meaning, role }) => role === 'callOff' || (field === 'quantity' && meaning?.open))
  )
    for (const column of columns) if (column.role === 'delivered') column.role = undefined;
}

function endingIn({ heading, choice }: Column, text: string): Ending | undefined {
  if (UNSET.test(text)) return undefined;
  if (says(text, 'cancelled')) return 'cancelled';
  if (says(heading, 'endedFlag')) {
    if (says(text, 'no') || says(text, 'live')) return undefined;
    return says(heading, 'cancelled') ? 'cancelled' : 'closed';
  }
  // Under another heading, "done" may speak of the pattern or the drawing.
  return (choice.field || says(heading, 'status')) && says(text, 'closed') ? 'closed' : undefined;
}

/** How each row that is not to be made has ended. */
export function endings(columns: Column[], rows: Row[], feedback: Feedback): Map<Row, Ending> {
  const ended = new Map<Row, Ending>();
  for (const column of columns.filter(({ role }) => role === 'status')) {
    const texts = rows.map((row) => cellAt(row, column.index).text);
    const meanings = new Map([...new Set(texts)].map((text) => [text, endingIn(column, text)]));
    const numbers = rows.flatMap((row, place) => {
      const ending = meanings.get(texts[place]!);
      if (!ending || ended.has(row)) return [];
      ended.set(row, ending);
      return row.number;
    });
    const planned = [...meanings].flatMap(([text, ending]) =>
      text && !ending && !says(text, 'live') ? text : [],
    );
    if (numbers.length > 0) feedback.note(t.sheets.ended(column.heading, [...new Set(numbers)]));
    if (planned.length > 0) feedback.note(t.sheets.statusesPlanned(column.heading, planned));
  }
  return ended;
}
