// bytes → sheets (files/) → the table and its columns (table/) → values (values/) → orders (orders.ts).
import { t } from '../messages';
import { mayMatter } from './table/strays';
import { deliveredColumn } from './values/quantity';
import { markUnitColumns } from './values/row-units';
import { lackingIn } from './table/columns';
import { contentsOf, type Contents } from './files/contents';
import { readRows } from './orders';
import type { Encoding, ReadOptions, Reading } from './reading';
import { Feedback } from './feedback';
import { findTable } from './table';

/** A file that can be read again with other options, without being unpacked again. */
export class OrderFile {
  private readonly bytes: Uint8Array;
  private opened?: { chosen?: Encoding; contents: Contents };

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  /** @throws Refusal where no answer can make the file usable. */
  async read(options: ReadOptions): Promise<Reading> {
    const { grids, encoding, inferred, question } = await this.contents(options.encoding);
    const feedback = new Feedback();
    if (question) feedback.ask(question);
    if (inferred) feedback.note(t.sheets.encodingTaken(encoding!));

    const table = findTable(grids, options, feedback);
    const { grid, header, columns, fields } = table;
    const quantityKind = deliveredColumn(table)?.choice.field
      ? 'open'
      : (options.quantityKind ?? (fields.quantity?.meaning?.open ? 'open' : 'ordered'));
    const complete = lackingIn(columns).length === 0;
    const rows = complete ? readRows({ table, options, feedback }, quantityKind) : undefined;
    markUnitColumns(table);
    // What else is in doubt depends on the sheet.
    const questions = feedback.questions.slice(0, feedback.questions[0]?.kind === 'sheet' ? 1 : undefined);
    return {
      ...(rows && questions.length === 0 ? rows : { orders: [], problems: [], unfinished: [], finished: [] }),
      questions,
      notes: [...feedback.notes],
      columns: columns.map((column) => {
        const { index, heading, field, role, total, unit, samples } = column;
        return {
          index,
          heading,
          field,
          role,
          total,
          unit,
          samples,
          mayMatter: mayMatter(table, column, options) || undefined,
        };
      }),
      signature: signatureOf(
        header.rows.length > 0 ? header.headings : columns.map(({ heading }) => heading),
      ),
      sheets: grids.flatMap(({ name }) => name || []),
      sheet: grid.name || undefined,
      encoding,
      headerRow: header.rows[0]?.number ?? 0,
      quantityKind,
    };
  }

  private async contents(chosen: Encoding | undefined): Promise<Contents> {
    if (!this.opened || (this.opened.contents.encoding && this.opened.chosen !== chosen))
      this.opened = { chosen, contents: await contentsOf(this.bytes, chosen) };
    return this.opened.contents;
  }
}

function signatureOf(headings: string[]): string {
  return JSON.stringify(
    headings.slice(0, headings.findLastIndex(Boolean) + 1).map((heading) => heading.toLowerCase()),
  );
}
