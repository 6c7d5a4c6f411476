// xlsx and ods files are zip archives, and a small one can unpack to gigabytes.
import { read } from '@e965/xlsx';
import { strFromU8, strToU8, Unzip, UnzipInflate, unzipSync, zipSync } from 'fflate';
import { t } from '../../messages';
import { isRefusal, Refusal } from '../../foundry/refusal';
import { MEGABYTE, MOST_UNPACKED_MEGABYTES } from '../limits';
import { markedFormulas, markedOds, markedRuns, markedStyles } from './mark-xml';
import { withPlainReferences } from './references';
import { decoding, inPieces, odsTally, xlsbTally, xlsxTally, type Tally } from './tallies';

const isNeeded = (name: string): boolean => /(\.(xml|rels|bin|rdf|vml)|^mimetype)$/i.test(name);
const isSheet = (name: string): boolean =>
  /(^|[/\\])(worksheets[/\\][^/\\]+|sheet\d*)\.(xml|bin)$|^content\.xml$/i.test(name);
/** The records that begin and end a sheet. */
const EMPTY_BINARY_SHEET = Uint8Array.of(0x81, 1, 0, 0x82, 1, 0);

/** The same workbook without compression or pictures. No part is unpacked beyond the size that was checked. */
export function unpacked(bytes: Uint8Array): Uint8Array {
  const sizes = new Map<string, number>();
  let size = 0;
  unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      sizes.set(name, originalSize);
      if (isNeeded(name)) size += originalSize;
      return false;
    },
  });
  if (![...sizes.keys()].some((name) => /^xl[/\\]|^content\.xml$|workbook\d*\.(xml|bin)$/i.test(name)))
    throw new Refusal(t.sheets.notASpreadsheet);
  if (size > MOST_UNPACKED_MEGABYTES * MEGABYTE)
    throw new Refusal(t.sheets.tooLargeUnpacked(Math.ceil(size / MEGABYTE), MOST_UNPACKED_MEGABYTES));

  // The sheets go first, so that refusing one does not wait for the shared texts.
  survey(bytes, sizes, (name) => (isSheet(name) ? sheetTally(bytes, name) : undefined));
  survey(bytes, sizes, (name) => (isNeeded(name) && !isSheet(name) ? () => {} : undefined));

  const parts = unzipSync(bytes, { filter: ({ name }) => isNeeded(name) });
  const { 'META-INF/manifest.xml': manifest, 'content.xml': content } = parts;
  if (manifest && strFromU8(manifest).includes('encryption-data')) throw new Refusal(t.sheets.encrypted);
  // Nothing else stops an ods file's repeats, and the survey may have lost its way.
  if (content) inPieces(content, decoding(odsTally()));
  prepare(parts);
  return zipSync(parts, { level: 0 });
}

/** Rewrites in place what SheetJS would misread or pass over. */
function prepare(parts: Record<string, Uint8Array>): void {
  const names = Object.keys(parts).filter((name) => /\.xml$/i.test(name));
  const rewrite = (fits: (name: string) => boolean, change: (xml: string) => string): boolean =>
    names.filter(fits).filter((name) => {
      const xml = strFromU8(parts[name]!);
      const changed = change(xml);
      if (changed !== xml) parts[name] = strToU8(changed);
      return changed !== xml;
    }).length > 0;
  if (parts['content.xml']) return void rewrite(isSheet, markedOds);
  const awaitsCalculation = names.some(
    (name) => /workbook\.xml$/i.test(name) && /fullCalcOnLoad=["'](1|true)/.test(strFromU8(parts[name]!)),
  );
  const hasStruckStyles = rewrite((name) => /styles\.xml$/i.test(name), markedStyles);
  rewrite(
    (name) => /sharedStrings\.xml$/i.test(name),
    (xml) => markedRuns(xml, hasStruckStyles),
  );
  rewrite(isSheet, (xml) =>
    markedFormulas(markedRuns(withPlainReferences(xml), hasStruckStyles), awaitsCalculation),
  );
}

/** Streams each part that has a tally through it, and keeps nothing. `sizes` are those that the archive declares. */
function survey(
  bytes: Uint8Array,
  sizes: Map<string, number>,
  tallyFor: (name: string) => Tally<Uint8Array> | undefined,
): void {
  let fault: unknown;
  const archive = new Unzip((part) => {
    let room = sizes.get(part.name);
    const tally = tallyFor(part.name);
    if (room === undefined || !tally) return;
    // fflate would hand what is thrown here back to this very listener.
    part.ondata = (error, piece) => {
      try {
        if (error) throw error;
        if ((room! -= piece.length) < 0) throw new Refusal(t.sheets.damaged);
        tally(piece);
      } catch (cause) {
        fault ??= cause;
      }
    };
    part.start();
  });
  archive.register(UnzipInflate);
  try {
    inPieces(bytes, (piece, last) => {
      archive.push(piece, last);
      if (fault) throw fault;
    });
  } catch (cause) {
    // A stream must guess where some parts end. `unzipSync` has the directory, and judges what is damaged.
    if (isRefusal(cause)) throw cause;
  }
}

/** A hidden sheet is never read, so it may have any number of rows. */
function sheetTally(bytes: Uint8Array, name: string): Tally<Uint8Array> {
  if (name === 'content.xml') return decoding(odsTally());
  let tally: Tally<Uint8Array> | undefined = /\.bin$/i.test(name) ? xlsbTally() : decoding(xlsxTally());
  return (piece) => {
    try {
      tally?.(piece);
    } catch (refusal) {
      if (!isHidden(bytes, name)) throw refusal;
      tally = undefined;
    }
  };
}

/** Asks SheetJS about a copy of the workbook that has only this sheet, and that one empty. */
function isHidden(bytes: Uint8Array, sheetPart: string): boolean {
  const frame = unzipSync(bytes, {
    filter: ({ name }) =>
      isNeeded(name) && !isSheet(name) && !/sharedStrings|calcChain|pivotCache/i.test(name),
  });
  frame[sheetPart] = /\.bin$/i.test(sheetPart) ? EMPTY_BINARY_SHEET : strToU8('<worksheet></worksheet>');
  const { SheetNames, Sheets, Workbook } = read(zipSync(frame, { level: 0 }));
  return SheetNames.some((name, index) => Sheets[name] && Workbook?.Sheets?.[index]?.Hidden);
}
