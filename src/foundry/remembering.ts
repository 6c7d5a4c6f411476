/** Works each input out once. A book repeats few alloys, dates and words many times. */
export function remembering<Input, Output>(work: (input: Input) => Output): (input: Input) => Output {
  const known = new Map<Input, Output>();
  return (input) => {
    if (!known.has(input)) known.set(input, work(input));
    return known.get(input)!;
  };
}
