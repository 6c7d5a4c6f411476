import type { Line } from './order';
import type { Shop } from './shop';

/** How a planner searches. What is left out is the planner's, or the paper's, own choice. */
export interface SearchSettings {
  method: string;
  seed: number;
  /** The budget for one problem. */
  ms?: number;
  population?: number;
  generations?: number;
}

export const MELT_QUESTIONS = ['today', 'days', 'book'] as const;
export type MeltQuestion = (typeof MELT_QUESTIONS)[number];

export const MOST_DAYS = 60;

export interface MeltSettings extends SearchSettings {
  question: MeltQuestion;
  /** Working days to plan for the question `days`. */
  days: number;
}

/** Which orders a schedule takes: those due within so long, or all. */
export const SCHEDULE_SCOPES = ['twoWeeks', 'fourWeeks', 'all'] as const;
export type ScheduleScope = (typeof SCHEDULE_SCOPES)[number];

export const SCHEDULE_PICKS = ['fastest', 'onTime', 'leastCarbon', 'balanced'] as const;
export type SchedulePick = (typeof SCHEDULE_PICKS)[number];
/** A schedule of a front, by its name or by its scores. */
export type ScheduleChoice = SchedulePick | { makespan: number; penalty: number; carbon: number };

export interface ScheduleSettings extends SearchSettings {
  scope: ScheduleScope;
  choice: ScheduleChoice;
}

export interface Settings {
  melt: MeltSettings;
  treat: SearchSettings;
  grind: SearchSettings;
  schedule: ScheduleSettings;
}

/** What every planner reads. Never changed in place. Every alloy of the book has a family in the shop. */
export interface Scenario {
  book: Line[];
  shop: Shop;
  settings: Settings;
}

export function defaultSettings(): Settings {
  return {
    melt: { question: 'today', days: 5, method: 'auto', seed: 1 },
    treat: { method: 'auto', seed: 1 },
    grind: { method: 'auto', seed: 1 },
    schedule: { scope: 'all', choice: 'balanced', method: 'auto', seed: 1 },
  };
}
