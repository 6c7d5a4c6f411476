/** Input that cannot be used. The message is for the user: it names the place, the value and the remedy. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
}

/** Also knows a refusal that has crossed from a worker, where only its name and message survive. */
export function isRefusal(error: unknown): error is Refusal {
  return error instanceof Error && error.name === 'Refusal';
}
