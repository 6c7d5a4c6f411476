import { planning } from '../shell/planning.svelte';

export const mouldPlanning = planning.part(({ mould }) => mould, 'mould');
