import type { About } from '..';

export const language: About = { name: 'Deutsch', usualRegion: 'de-DE' };
