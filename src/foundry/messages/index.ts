import * as en from './en';

/** The shape that every language's catalogue has. */
export type Messages = typeof en;

/** All text that a user reads. Look a message up when it is needed, not when a module loads. */
export const t: Messages = en;
