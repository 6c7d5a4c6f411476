import type { Day } from './calendar';
import type { Line } from './order';
import type { ScheduleMarks } from './schedule-marks';
import type { Shop } from './shop';
import type { DoneTicket, Pin, Ticket } from './tickets';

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

/** Few late lines, or the papers' priority × kg. */
export const MELT_AIMS = ['onTime', 'value'] as const;
export type MeltAim = (typeof MELT_AIMS)[number];

export interface MeltSettings extends SearchSettings {
  /** Missing where the user has never chosen, which means `value`. */
  aim?: MeltAim;
  question: MeltQuestion;
  /** Working days to plan for the question `days`. */
  days: number;
}

/** Which orders a schedule takes: those due within so long, or all. */
export type ScheduleScope = 'twoWeeks' | 'fourWeeks' | 'all';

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
  pins?: Pin[];
  /** Handed to the floor, and not yet done. A new plan keeps as much of it as it sensibly can. */
  issued?: Ticket[];
  /** In the order of recording. */
  done?: DoneTicket[];
  /** The ids of records and samples that were taken back, so that a merge with another device does not bring them again. */
  takenBack?: string[];
  /** The pins of the whole-shop schedule, and the schedule that was issued. */
  schedule?: ScheduleMarks;
  /** When the book was last brought up to date from a file, whose stages then count for more than the plan before. */
  importedOn?: Day;
}

/** What a plan can depend on. */
export const STATE_PARTS = [
  'book',
  'shop',
  'settings',
  'pins',
  'issued',
  'done',
  'takenBack',
  'schedule',
  'importedOn',
] as const;

/** Without the name and plans that a stored scenario carries. */
export function stateOf(scenario: Scenario): Scenario {
  return Object.fromEntries(STATE_PARTS.map((part) => [part, scenario[part]])) as unknown as Scenario;
}

export function defaultSettings(): Settings {
  return {
    melt: { aim: 'onTime', question: 'today', days: 5, method: 'auto', seed: 1 },
    treat: { method: 'auto', seed: 1 },
    grind: { method: 'auto', seed: 1 },
    schedule: { scope: 'all', choice: 'onTime', method: 'auto', seed: 1 },
  };
}
