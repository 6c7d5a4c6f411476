import { Planning } from '../shell/planning.svelte';

export const schedulePlanning = new Planning('shop', () => 'schedule');
