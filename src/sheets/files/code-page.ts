// Excel 95 and its forerunners write text in a code page. SheetJS hands on each byte as a letter.
import type { CellObject, WorkBook } from '@e965/xlsx';
import type { Encoding } from '../reading';
import { decode, decodeText, type Decoded } from './encoding';
import { findSeparator } from './text';

const LABELS: Record<number, string> = {
  866: 'ibm866',
  874: 'windows-874',
  932: 'shift_jis',
  936: 'gb18030',
  949: 'euc-kr',
  950: 'big5',
  10_000: 'macintosh',
  32_768: 'macintosh',
};

const bytesOf = (text: string): Uint8Array => Uint8Array.from(text, (letter) => letter.charCodeAt(0));

/** Decodes the book's texts in place. Many programs name 1252 whatever they write, so that is judged as text is. */
export function decodeBook(book: WorkBook, codePage = 0, chosen?: Encoding): Partial<Omit<Decoded, 'text'>> {
  const rows = Object.values(book.Sheets).flatMap((sheet): CellObject[][] => sheet['!data'] ?? []);
  const named =
    codePage >= 1250 && codePage <= 1258 && codePage !== 1252 ? `windows-${codePage}` : LABELS[codePage];
  let found: Partial<Decoded> = {};
  if (!named) {
    const text = rows.map((row) => row?.map((cell) => cell?.w ?? cell?.v).join('\t')).join('\n');
    if (!/[\x80-\xff]/.test(text)) return {};
    found = decodeText(bytesOf(text), chosen, (head) => findSeparator(head).known);
  }
  const decoded = (text: string): string =>
    /[\x80-\xff]/.test(text) && !/[\u0100-\uffff]/.test(text)
      ? decode(bytesOf(text), named ?? found.encoding!)
      : text;
  for (const cell of rows.flat()) {
    if (typeof cell?.v === 'string') cell.v = decoded(cell.v);
    if (cell?.w) cell.w = decoded(cell.w);
  }
  book.Sheets = Object.fromEntries(
    Object.entries(book.Sheets).map(([name, sheet]) => [decoded(name), sheet]),
  );
  book.SheetNames = book.SheetNames.map(decoded);
  return { encoding: found.encoding, inferred: found.inferred, question: found.question };
}
