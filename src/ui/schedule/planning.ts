import type { ScheduleSettings } from '../../foundry/scenario';
import { Planning } from '../shell/planning.svelte';
import { workspace } from '../shell/workspace.svelte';

export const schedulePlanning = new Planning('shop', () => 'schedule');

export function changeSettings(change: Partial<ScheduleSettings>): void {
  const { settings } = workspace.current!;
  workspace.change({ settings: { ...settings, schedule: { ...settings.schedule, ...change } } });
}

export function planWith(change: Partial<ScheduleSettings>): void {
  changeSettings(change);
  void schedulePlanning.start();
}
