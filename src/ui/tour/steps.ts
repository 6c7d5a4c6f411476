import { t, type Messages } from '../../messages';
import type { ScreenEntry } from '../shell/screens';
import type { Role } from './scenarios';

export interface Step {
  name: keyof Messages['tour']['steps'];
  scenario: Role;
  path: [screen: ScreenEntry['route'], section?: string];
  /** A selector for what the step talks about. The first match counts. */
  target(): string;
}

const labelled = (label: string): string => `section[aria-label="${CSS.escape(label)}"]`;

export const STEPS: readonly Step[] = [
  { name: 'today', scenario: 'demo', path: ['today'], target: () => '.card' },
  { name: 'melt', scenario: 'demo', path: ['melt'], target: () => `${labelled(t.melt.weeks)}, article` },
  { name: 'treat', scenario: 'demo', path: ['treat'], target: () => 'article' },
  { name: 'grind', scenario: 'demo', path: ['grind'], target: () => labelled(t.grind.workloads) },
  { name: 'schedule', scenario: 'demo', path: ['schedule'], target: () => '.choosing' },
  {
    name: 'change',
    scenario: 'whatIf',
    path: ['compare', 'changes'],
    target: () => labelled(t.whatIf.effect),
  },
  { name: 'compare', scenario: 'whatIf', path: ['compare', 'side'], target: () => '.figures' },
];
