import { MediaQuery } from 'svelte/reactivity';

/** Narrower than any tablet. The style sheets use the same width. */
export const phone = new MediaQuery('max-width: 699px');
