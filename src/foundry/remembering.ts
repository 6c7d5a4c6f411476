/** Works each input out once. A book repeats few alloys, dates and words many times. */
export function remembering<Input, Output>(work: (input: Input) => Output): (input: Input) => Output {
  const known = new Map<Input, Output>();
  return (input) => {
    let output = known.get(input);
    if (output === undefined && !known.has(input)) known.set(input, (output = work(input)));
    return output!;
  };
}
