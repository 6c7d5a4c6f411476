import { t } from '../../messages';

/** At four bytes each, these leave room for the rest within the 255 bytes that file systems allow. */
const MOST_CHARACTERS = 48;

/** Safe on every system, whatever the scenario is called. `contents` comes from the catalogue. */
export function fileName(
  scenario: { name: string; demo?: boolean },
  contents: string,
  extension: string,
): string {
  const words = scenario.name
    .normalize()
    .replace(/[^\p{L}\p{M}\p{N}_()-]+/gu, ' ')
    .replace(/^[ -]+/, '');
  const name = [...words].slice(0, MOST_CHARACTERS).join('').trim() || t.app.name;
  return `${name} - ${scenario.demo ? t.exporting.files.madeUp(contents) : contents}.${extension}`;
}
