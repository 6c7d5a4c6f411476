/** The round counts next below and above `count`: by ones up to 20, then by fives, and by more from 100. */
export function countsAround(count: number, least: number, most: number): number[] {
  const stepAt = (size: number): number =>
    size < 20 ? 1 : size < 100 ? 5 : 10 ** Math.floor(Math.log10(size) - 1);
  const [down, up] = [stepAt(count - 1), stepAt(count)];
  return [down * Math.ceil(count / down - 1), up * Math.floor(count / up + 1)].filter(
    (other) => other >= least && other <= most,
  );
}
