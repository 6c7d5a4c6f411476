// A code page does not say which it is. The headings show it, or else which reading gives words.
import { t } from '../../messages';
import { Refusal } from '../../foundry/refusal';
import { ENCODINGS, type Encoding, type Question } from '../reading';

export interface Decoded {
  text: string;
  encoding: Encoding;
  /** The encoding was told from the look of the words alone. */
  inferred?: boolean;
  question?: Question;
}

const CODE_PAGES = ENCODINGS.filter((encoding) => !encoding.startsWith('utf'));
const HEAD_BYTES = 16_384;
const MOST_WORDS = 500;

/** The letters beyond ASCII of each language that a code page serves. */
const ALPHABETS: Partial<Record<Encoding, string[]>> = {
  'windows-1252': ['äöüßé', 'àâçéèêëîïôùûüœ', 'áéíóúñüç', 'áàâãçéêíóôõú', 'àèéìòù', 'åäöæøé', 'šžáéíý'],
  'windows-1250': ['ąćęłńóśźż', 'áčďéěíňóřšťúůýžľôä', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž', 'äöüß'],
  'windows-1254': ['çğıöşüâ\u0307'],
};
const SIGNS = /[\u00a0°º€–—‘’‚“”„«»…•·×±µØø§®©™½¼¾²´]|(?<=\d|\b[cd]?m)³|(?<![a-z])£(?![a-z])/gi;

export function decode(bytes: Uint8Array, encoding: string): string {
  // Unless it streams, Node takes windows-1252 for Latin-1, and loses € and the dashes.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: encoding === 'windows-1252' });
}

export function markedEncoding(bytes: Uint8Array): Encoding | undefined {
  const start = bytes.subarray(0, 3).join();
  if (start === '239,187,191') return 'utf-8';
  if (start.startsWith('255,254')) return 'utf-16le';
  if (start.startsWith('254,255')) return 'utf-16be';
  const head = bytes.subarray(0, 2000);
  const zeros = (side: number): number => head.filter((byte, place) => !byte && place % 2 === side).length;
  if (zeros(1) > head.length / 8 && zeros(1) > 8 * zeros(0)) return 'utf-16le';
  if (zeros(0) > head.length / 8 && zeros(0) > 8 * zeros(1)) return 'utf-16be';
  return undefined;
}

/** Whether the file starts with more control characters than any text has. */
export function isBinary(bytes: Uint8Array): boolean {
  if (markedEncoding(bytes)?.startsWith('utf-16')) return false;
  const head = bytes.subarray(0, HEAD_BYTES);
  return head.filter((byte) => byte < 9).length > head.length / 200;
}

function declaredEncoding(head: string): Encoding | undefined {
  const label = /^\s*</.test(head) && /(?:charset|encoding)=["']?([\w-]+)/i.exec(head)?.[1];
  if (!label) return undefined;
  const name = label
    .toLowerCase()
    .replace(/^gb.*/, 'gb18030')
    .replace('iso-8859-1', 'windows-1252')
    .replace(/^ks_c.*|^cp949$/, 'euc-kr');
  return CODE_PAGES.find((encoding) => encoding === name);
}

function foreignWords(text: string): string[] {
  const words = new Set<string>();
  for (const [word] of text.matchAll(/[a-z\u0080-\uffff\d]+/gi))
    if (/[\u0080-\uffff]/.test(word) && words.add(word).size >= MOST_WORDS) break;
  return [...words];
}

function givesWords(bytes: Uint8Array, encoding: Encoding, alphabets = ALPHABETS[encoding]): boolean {
  if (encoding === 'gb18030') return isCommonChinese(bytes);
  if (encoding === 'euc-kr') return isKorean(bytes);
  const isWord = (word: string): boolean => {
    if (/\p{Ll}(?![A-Z])\p{Lu}/u.test(word)) return false;
    if (encoding === 'windows-1251') return /^[а-яёіїє№\d]*$|^[a-z\d]*$/i.test(word);
    const letters = [...word.toLowerCase().replace(/[a-z\d]/g, '')];
    if (letters.length > 1 && !/[a-z]/i.test(word)) return false;
    return !!alphabets?.some((alphabet) => letters.every((letter) => alphabet.includes(letter)));
  };
  return foreignWords(decode(bytes, encoding)).every((word) => word.split(SIGNS).every(isWord));
}

/** Everyday characters take two bytes from the upper range, which no European text does throughout. */
function isCommonChinese(bytes: Uint8Array): boolean {
  let [common, rare] = [0, 0];
  for (let place = 0; place < bytes.length; place++) {
    const lead = bytes[place]!;
    if (lead < 0x80) continue;
    if ((bytes[++place] ?? 0) >= 0xa1 && lead >= 0xa1 && lead <= 0xf7) common++;
    else rare++;
  }
  return common > 20 * rare;
}

/** Korean shares its bytes with the first half of everyday Chinese, which soon strays into the other half. */
function isKorean(bytes: Uint8Array): boolean {
  const letters = decode(bytes, 'euc-kr').match(/[\p{L}\ufffd](?<![a-z])/giu) ?? [];
  const syllables = letters.filter((letter) => /\p{sc=Hangul}/u.test(letter));
  return isCommonChinese(bytes) && syllables.length > 0.9 * letters.length;
}

/** A code page's bytes seldom happen to form UTF-8, so such a text has stray bytes, and no code page reads it right. */
function isMostlyUtf8(text: string): boolean {
  let [whole, flawed] = [0, 0];
  for (const [character] of text.matchAll(/[\u0080-\uffff]/g))
    if (character === '\ufffd') flawed++;
    else whole++;
  return whole > 3 * flawed;
}

function encodingQuestion(bytes: Uint8Array, encodings: Encoding[]): Question {
  const start = Math.max(
    0,
    bytes.findIndex((byte) => byte >= 0x80),
  );
  const line = decode(bytes.subarray(0, start), 'utf-8').split(/\r\n?|\n/).length;
  const answers = encodings.map((encoding) => {
    const words = foreignWords(decode(bytes.subarray(Math.max(0, start - 30), start + HEAD_BYTES), encoding));
    return { label: t.sheets.encodingAnswer(words.slice(0, 3), encoding), mapping: { encoding } };
  });
  return { kind: 'encoding', text: t.sheets.whichEncoding(line), answers };
}

/**
 * A byte-order mark wins over `chosen`, and so does sound UTF-8 over a Windows code page: the choice may be
 * remembered from another file. `knownHeadings` counts the fields that the start of a text names.
 */
export function decodeText(
  bytes: Uint8Array,
  chosen: Encoding | undefined,
  knownHeadings: (head: string) => number,
): Decoded {
  const as = (encoding: Encoding): Decoded => ({ text: decode(bytes, encoding), encoding });
  const marked = markedEncoding(bytes);
  if (marked?.startsWith('utf-16')) return as(marked);
  const head = bytes.subarray(0, HEAD_BYTES);

  const unicode = as('utf-8');
  const flaw = unicode.text.indexOf('\ufffd');
  const sound = flaw < 0 || new TextEncoder().encode(unicode.text).length === bytes.length - (marked ? 3 : 0);
  const broken = (): Refusal =>
    new Refusal(t.sheets.brokenText(unicode.text.slice(0, flaw).split('\n').length));
  if (marked && !sound) throw broken();
  const codePage = CODE_PAGES.find((encoding) => encoding === chosen);
  if (
    marked ||
    (sound && (!codePage || (codePage.startsWith('windows') && bytes.some((byte) => byte >= 0x80))))
  )
    return unicode;
  const told = codePage ?? declaredEncoding(decode(head, 'utf-8'));
  if (told) return as(told);

  const known = CODE_PAGES.map((encoding) => knownHeadings(decode(head, encoding)));
  const fitting = CODE_PAGES.filter((_, index) => known[index] === Math.max(...known));
  if (fitting.length === 1) return as(fitting[0]!);
  const likely = fitting.filter((encoding) => givesWords(bytes, encoding));
  // Names may mix the letters of several Western languages.
  if (likely.length === 0 && givesWords(bytes, 'windows-1252', [ALPHABETS['windows-1252']!.join('')]))
    likely.push('windows-1252');
  if (likely.length === 1 || likely[0] === 'windows-1252') return { ...as(likely[0]!), inferred: true };
  if (likely.length === 0 && isMostlyUtf8(unicode.text)) throw broken();
  const offered = [...new Set([...likely, ...fitting])];
  return { ...as(offered[0]!), question: encodingQuestion(bytes, offered) };
}
