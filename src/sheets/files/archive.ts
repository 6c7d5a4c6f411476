// xlsx and ods files are zip archives, and a small one can unpack to gigabytes.
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { t } from '../../foundry/messages';
import { Refusal } from '../../foundry/refusal';
import { checkSheetSize, MEGABYTE, MOST_UNPACKED_MEGABYTES } from '../limits';

const isNeeded = (name: string): boolean => /(\.(xml|rels|bin|rdf|vml)|^mimetype)$/i.test(name);

/** The same workbook without compression or pictures. No part is unpacked beyond the size that was checked. */
export function unpacked(bytes: Uint8Array): Uint8Array {
  const names: string[] = [];
  let size = 0;
  unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      names.push(name);
      if (isNeeded(name)) size += originalSize;
      return false;
    },
  });
  if (!names.some((name) => /^(xl[/\\]|content\.xml$)/i.test(name)))
    throw new Refusal(t.sheets.notASpreadsheet);
  if (size > MOST_UNPACKED_MEGABYTES * MEGABYTE)
    throw new Refusal(t.sheets.tooLargeUnpacked(Math.ceil(size / MEGABYTE), MOST_UNPACKED_MEGABYTES));

  const parts = unzipSync(bytes, { filter: ({ name }) => isNeeded(name) });
  const { 'META-INF/manifest.xml': manifest, 'content.xml': content } = parts;
  if (manifest && strFromU8(manifest).includes('encryption-data')) throw new Refusal(t.sheets.encrypted);
  if (content) checkRepeats(strFromU8(content));
  return zipSync(parts, { level: 0 });
}

/** An ods file can say in a few bytes that a value fills a million rows. */
function checkRepeats(content: string): void {
  let [rowRepeats, cells] = [1, 0];
  for (const [tag, kind] of content.matchAll(/<table:(?:covered-)?table-(row|cell)[\s>][^<>]*/g)) {
    const repeats = Number(/-repeated="(\d+)"/.exec(tag)?.[1] ?? 1);
    if (kind === 'row') rowRepeats = repeats;
    else if (tag.includes('value-type')) checkSheetSize(rowRepeats, (cells += rowRepeats * repeats));
  }
}
