// The content security policy, for the build, `pourplan serve` and the browser tests' host.

const SOURCES = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";

/** Built into the page, since a static host cannot be asked for headers. */
export const PAGE_POLICY = `${SOURCES}; object-src 'none'; base-uri 'none'; form-action 'none'`;

/** A worker gets a policy only from a header. */
export const POLICY_HEADER = ['Content-Security-Policy', SOURCES] as const;
