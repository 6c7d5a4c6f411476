/**
 * Reads a number as people type it. A browser's own number field would drop the comma of "13,75"
 * unseen. Commas between groups of three are thousands, as the app itself writes them.
 */
export function typedNumber(text: string): number | undefined {
  const bare = text.normalize('NFKC').replace(/\s/g, '');
  if (/^-?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(bare)) return Number(bare.replaceAll(',', ''));
  return /^-?(\d+[.,]?\d*|[.,]\d+)$/.test(bare) ? Number(bare.replace(',', '.')) : undefined;
}
