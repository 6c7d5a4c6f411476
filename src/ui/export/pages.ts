import { range } from '../../foundry/lists';

const ROWS_A_PAGE = 40;
/** Beyond this, a tablet's print preview takes minutes. */
export const MOST_PAGES = 200;

/** The class of paper.css with the largest type at which so many rows fit a page. */
export function sizeFor(rows: number): 'large' | 'medium' | 'dense' {
  return rows <= 8 ? 'large' : rows <= 16 ? 'medium' : 'dense';
}

export function pagesFor(rows: number): number {
  return Math.max(1, Math.ceil(rows / ROWS_A_PAGE));
}

export function inPages<Row>(rows: readonly Row[]): Row[][] {
  return range(pagesFor(rows.length)).map((page) => rows.slice(page * ROWS_A_PAGE, (page + 1) * ROWS_A_PAGE));
}
