// Brings a stored scenario of any earlier format up to the current one, for the database and backups alike.

/** A scenario as some format had it. It has not been checked, and may be damaged. */
type Stored = Record<string, unknown>;

/**
 * The first leads from format 1 to 2, and so on. Add one whenever a stored record would no longer open
 * as it is, or an earlier release would plan it wrongly. None changes its argument.
 */
const STEPS: ((scenario: Stored) => Stored)[] = [
  // Format 2 adds the melt shop's rules, moulding, promises and the one plan. Each is optional,
  // and its absence means what format 1 did.
  (scenario) => scenario,
];

export const FORMAT_VERSION = STEPS.length + 1;

/** What is too damaged to migrate comes back as it is, so that the check of its shape can name the field. */
export function migrated(stored: unknown, format: number): unknown {
  try {
    return STEPS.slice(format - 1).reduce((scenario, step) => step(scenario), stored as Stored);
  } catch {
    return stored;
  }
}
