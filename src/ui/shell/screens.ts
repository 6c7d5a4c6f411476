import Box from '@lucide/svelte/icons/box';
import ChartGantt from '@lucide/svelte/icons/chart-gantt';
import ClipboardList from '@lucide/svelte/icons/clipboard-list';
import Columns from '@lucide/svelte/icons/columns-2';
import Disc from '@lucide/svelte/icons/disc-3';
import Factory from '@lucide/svelte/icons/factory';
import Flame from '@lucide/svelte/icons/flame';
import HardHat from '@lucide/svelte/icons/hard-hat';
import Sunrise from '@lucide/svelte/icons/sunrise';
import Thermometer from '@lucide/svelte/icons/thermometer';
import type { Component } from 'svelte';
import type { Messages } from '../../messages';
import type { SavedScenario } from '../../store/saved';

export interface ScreenEntry {
  route: keyof Messages['app']['screens'];
  icon: Component<{ size?: number }>;
  load(): Promise<{ default: Component<{ scenario: SavedScenario }> }>;
}

/** They share one entry of the navigation. */
export const DEPARTMENT_SCREENS: readonly ScreenEntry[] = [
  { route: 'mould', icon: Box, load: () => import('../mould/Mould.svelte') },
  { route: 'melt', icon: Flame, load: () => import('../melt/Melt.svelte') },
  { route: 'treat', icon: Thermometer, load: () => import('../treat/Treat.svelte') },
  { route: 'grind', icon: Disc, load: () => import('../grind/Grind.svelte') },
];

export function isDepartment(route: string): boolean {
  return DEPARTMENT_SCREENS.some((screen) => screen.route === route);
}

/** The screens of an open scenario, in the order of the navigation. */
export const SCREENS: readonly ScreenEntry[] = [
  { route: 'today', icon: Sunrise, load: () => import('../today/Today.svelte') },
  { route: 'orders', icon: ClipboardList, load: () => import('../orders/Orders.svelte') },
  ...DEPARTMENT_SCREENS,
  { route: 'schedule', icon: ChartGantt, load: () => import('../schedule/Schedule.svelte') },
  { route: 'compare', icon: Columns, load: () => import('../compare/Compare.svelte') },
  { route: 'floor', icon: HardHat, load: () => import('../floor/Floor.svelte') },
  { route: 'shop', icon: Factory, load: () => import('../shop/Shop.svelte') },
];
