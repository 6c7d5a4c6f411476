import type { About } from '..';

export const language: About = { name: 'English', usualRegion: 'en-GB' };
