// MHTML (RFC 2557): web pages packed like an e-mail. SAP saves its lists so, and Excel a page for each sheet.
import { t } from '../../messages';
import { Refusal } from '../../foundry/refusal';
import type { Encoding } from '../reading';
import type { Contents } from './contents';
import { decode, decodeText, type Decoded } from './encoding';
import { decoding, inPieces, webPageTally } from './tallies';
import { findSeparator } from './text';
import { webPageGrid } from './web-page';

interface Part {
  headers: string;
  bytes: Uint8Array;
}

const header = (headers: string, name: string): string =>
  new RegExp(`^Content-${name}:[ \t]*(.*)`, 'im').exec(headers)?.[1]?.trim() ?? '';

function unquoted(body: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(body.length);
  let length = 0;
  for (let place = 0; place < body.length; place++) {
    const next =
      body[place] === 0x3d ? String.fromCharCode(body[place + 1] ?? 10, body[place + 2] ?? 10) : '';
    if (!next) bytes[length++] = body[place]!;
    else if (/^[\r\n]/.test(next)) place += next === '\r\n' ? 2 : 1;
    else if (/^[\da-f]{2}/i.test(next)) [bytes[length++], place] = [parseInt(next, 16), place + 2];
    else bytes[length++] = 0x3d;
  }
  return bytes.subarray(0, length);
}

function fromBase64(body: string): Uint8Array {
  try {
    const letters = atob(body);
    const bytes = new Uint8Array(letters.length);
    for (let place = 0; place < bytes.length; place++) bytes[place] = letters.charCodeAt(place);
    return bytes;
  } catch (cause) {
    throw new Refusal(t.sheets.damaged, { cause });
  }
}

/** The parts that hold text. */
function partsOf(file: Uint8Array): Part[] {
  // One letter for each byte, so that places agree.
  const text = new TextDecoder('latin1').decode(file);
  const boundaries = [...text.slice(0, 10_000).matchAll(/boundary=(?:"([^"]+)"|([^\s;]+))/gi)].map(
    ([, quoted, bare]) => (quoted ?? bare!).replace(/\W/g, '\\$&'),
  );
  const ends =
    boundaries.length > 0 ? [...text.matchAll(new RegExp(`^--(?:${boundaries.join('|')}).*`, 'gm'))] : [];
  return [0, ...ends.map((end) => end.index + end[0].length)].flatMap((start, place) => {
    const end = ends[place]?.index ?? text.length;
    const piece = text.slice(start, end);
    const gap = /\n\r?\n/.exec(piece);
    const headers = piece.slice(0, gap?.index).replace(/\r?\n[ \t]+/g, ' ');
    if (!gap || !/^text\/(html|css)|excel|xhtml/i.test(header(headers, 'Type'))) return [];
    const from = gap.index + gap[0].length;
    const transfer = header(headers, 'Transfer-Encoding').toLowerCase();
    if (transfer === 'base64') return { headers, bytes: fromBase64(piece.slice(from)) };
    const body = file.subarray(start + from, end);
    return { headers, bytes: transfer === 'quoted-printable' ? unquoted(body) : body };
  });
}

function textOf({ headers, bytes }: Part, chosen?: Encoding): Partial<Decoded> & { text: string } {
  const charset = /charset=["']?([\w-]+)/i.exec(header(headers, 'Type'))?.[1];
  // Excel says "us-ascii" here, and names the true one within the page.
  if (charset && !/ascii|utf-?8|unicode/i.test(charset))
    try {
      return { text: decode(bytes, new TextDecoder(charset).encoding) };
    } catch {
      // A name that the browser does not know says nothing.
    }
  const asTabText = (html: string): string =>
    html
      .replace(/<\/t[dh]>/gi, '\t')
      .replace(/\s*<\/tr>/gi, '\n')
      .replace(/<[^<>]*>/g, '');
  return decodeText(bytes, chosen, (head) => findSeparator(asTabText(head)).known);
}

export function webArchiveContents(file: Uint8Array, chosen?: Encoding): Contents {
  const parts = partsOf(file);
  for (const { bytes } of parts) inPieces(bytes, decoding(webPageTally()));
  const pages = parts.map((part) => ({ ...textOf(part, chosen), headers: part.headers }));
  const styles = pages
    .flatMap(({ headers, text }) => (/css/i.test(header(headers, 'Type')) ? text : []))
    .join('\n');
  const listed = pages.flatMap(
    ({ text }) => text.slice(0, 200_000).match(/<x:ExcelWorksheet>[^]*?<\/x:ExcelWorksheet>/gi) ?? [],
  );
  const named = listed.flatMap((entry) => {
    const source = /HRef=["']?(?:cid:)?([^"'>]+)/i.exec(entry)?.[1];
    const page = source && pages.find(({ headers }) => headers.includes(source));
    return page ? { ...page, name: /<x:Name>([^<]*)/i.exec(entry)?.[1] ?? source } : [];
  });
  const tables = (named.length > 0 ? named : pages.map((page) => ({ ...page, name: '' }))).filter(
    ({ text }) => /<table/i.test(text) && !/<x:Visible>Sheet\w*Hidden/i.test(text),
  );
  if (tables.length === 0) throw new Refusal(pages.length > 0 ? t.sheets.noTable : t.sheets.notASpreadsheet);
  const { encoding, inferred, question } = tables.find((page) => page.question) ?? tables[0]!;
  const grids = tables.map(({ text, name }, place) => ({
    ...webPageGrid(text, styles),
    name: name || (tables.length > 1 ? String(place + 1) : ''),
  }));
  return { grids, encoding, inferred, question };
}
