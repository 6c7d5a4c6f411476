import { Arguments } from '../arguments';
import { BOOK_FLAGS, readBook } from '../book';
import { printResult } from '../output';

export async function run(words: string[]): Promise<void> {
  const { orders, problems, columns, notes, quantityKind } = await readBook(
    new Arguments(words, BOOK_FLAGS, 1),
  );
  printResult({ orders, problems, columns, notes, quantityKind });
}
