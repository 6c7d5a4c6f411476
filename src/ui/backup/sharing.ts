/** Chromium's `canShare` says yes to a larger file, and its `share` then refuses. */
const MOST_SHARED_BYTES = 50 * 2 ** 20;

export function canShare(file: File): boolean {
  return file.size <= MOST_SHARED_BYTES && !!navigator.canShare?.({ files: [file] });
}
