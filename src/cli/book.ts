// Reading the order book, for `import` and `plan`.
import { t } from '../foundry/messages';
import { readOrders } from '../sheets/read';
import type { Reading } from '../sheets/reading';
import type { Arguments, Flags } from './arguments';
import { fromFile } from './files';
import { say, saySome } from './output';

export const BOOK_FLAGS: Flags = { today: 'value' };

/** Also says what was not read. */
export async function readBook(given: Arguments): Promise<Reading> {
  const options = { today: given.today() };
  const reading = await fromFile(given.file, (bytes) => readOrders(bytes, options));
  const { orders, problems, columns } = reading;
  say(t.cli.read(orders.length, new Set(problems.map(({ row }) => row)).size));
  saySome(problems.map(({ row, column, message }) => t.cli.rowProblem(row, column, message)));
  const unread = columns.filter(({ field }) => !field).map(({ heading }) => heading);
  if (unread.length > 0) say(t.cli.unreadColumns(unread));
  return reading;
}
