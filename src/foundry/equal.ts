/** Whether two pieces of plain data say the same. A field that is `undefined` counts as missing. */
export function equal(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  if (typeof first !== 'object' || typeof second !== 'object' || !first || !second) return false;
  if (Array.isArray(first) || Array.isArray(second))
    return (
      Array.isArray(first) &&
      Array.isArray(second) &&
      first.length === second.length &&
      first.every((item, index) => equal(item, second[index]))
    );
  const [ours, theirs] = [first, second] as [Record<string, unknown>, Record<string, unknown>];
  return Object.keys({ ...ours, ...theirs }).every((field) => equal(ours[field], theirs[field]));
}
