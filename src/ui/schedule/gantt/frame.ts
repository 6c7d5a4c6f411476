// The stretch of hours that the chart shows.

export interface Frame {
  from: number;
  to: number;
}

const FEWEST_HOURS = 3;

/** Keeps the frame's length where it can, and its ends inside `whole`. */
export function within({ from, to }: Frame, whole: Frame): Frame {
  const hours = Math.min(whole.to - whole.from, to - from);
  const start = Math.max(whole.from, Math.min(whole.to - hours, from));
  return { from: start, to: start + hours };
}

/** `share` is of the frame's width. */
export function moved({ from, to }: Frame, share: number): Frame {
  return { from: from + share * (to - from), to: to + share * (to - from) };
}

/** The hour at `share` of the width stays where it is. */
export function zoomed({ from, to }: Frame, factor: number, share: number): Frame {
  const hours = Math.max(FEWEST_HOURS, (to - from) / factor);
  const start = from + share * (to - from - hours);
  return { from: start, to: start + hours };
}
