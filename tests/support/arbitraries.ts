import fc from 'fast-check';

export const between = (min, max) => fc.integer({ min, max });

/** Missing about every other time. */
export const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
