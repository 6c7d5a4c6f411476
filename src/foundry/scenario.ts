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

export interface Settings {
  melt: MeltSettings;
  treat: SearchSettings;
  grind: SearchSettings;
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
  };
}
