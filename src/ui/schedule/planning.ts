import { planning } from '../shell/planning.svelte';

export const schedulePlanning = planning.part(({ schedule }) => schedule, 'schedule');
