// SheetJS tells neither what is struck through nor which formula lacks its value. So marks are put into the
// text before it reads a file, and taken out here. They are Unicode's non-characters, which no user's text has.
import { textCell, type Cell } from '../grid';

export const MARK = {
  /** The cell's own font is struck through. */
  struckCell: '\ufdd0',
  /** These three each start a run of text. */
  struck: '\ufdd1',
  standing: '\ufdd2',
  asCell: '\ufdd3',
  /** Stands for the value that a formula lacks. */
  uncalculated: '\ufdd4',
};

export function markedCell(written: string): Cell {
  if (!/[\ufdd0-\ufdd4]/.test(written)) return textCell(written);
  if (written.includes(MARK.uncalculated)) return { text: '=…', fault: 'uncalculated' };
  const byDefault = written.includes(MARK.struckCell);
  let [all, standing] = ['', ''];
  for (const run of written.replaceAll(MARK.struckCell, '').split(/(?=[\ufdd1-\ufdd3])/)) {
    const text = run.replace(/^[\ufdd1-\ufdd3]/, '');
    all += text;
    if (run[0] === MARK.standing || (run[0] !== MARK.struck && !byDefault)) standing += text;
  }
  const [whole, rest] = [textCell(all), textCell(standing)];
  if (rest.text === whole.text) return whole;
  // An arrow may lead from the old value to the new.
  const text = rest.text.replace(/^(→|[-=]+>) ?/, '');
  return text ? { text, altered: 'partlyStruck' } : { ...whole, fault: 'struck' };
}
