// Why a task cannot be where the user wants it, in a form that is stored with a report.
import type { Day, Moment } from '../../../foundry/calendar';
import type { TaskPin } from '../../../foundry/schedule-marks';

/** A task as people speak of it. */
export interface TaskTitle {
  stage: string;
  /** Of its first lot: the key of its line, its order number and its part. */
  line: string;
  order: string;
  part?: string;
  lots: number;
  /** The number of the heat that it is. */
  heat?: number;
}

export interface TaskLabel extends TaskTitle {
  machines: string[];
  start: Moment;
  end: Moment;
}

export type Objection =
  /** It is a heat of the melt plan, issued or not. Stored reports have this name. */
  | { kind: 'issuedHeat'; heat: number }
  /** The lot is on a settled load or grinding list. */
  | { kind: 'onTicket'; machines: string[]; day: Day }
  | { kind: 'gone'; machines: string[] }
  | { kind: 'unable'; machines: string[] }
  | { kind: 'pieceTooHeavy'; machines: string[]; pieceKg: number; mostKg: number }
  | { kind: 'overCapacity'; machines: string[]; loadKg: number; roomKg: number }
  | { kind: 'apart' }
  | { kind: 'past'; first: Moment }
  | { kind: 'beyond'; last: Moment }
  /** `batchHours` is given for a batch, which cannot pause. */
  | { kind: 'offTime'; machines: string[]; from: Moment; to: Moment; batchHours?: number }
  | { kind: 'noShift'; machines: string[]; to: Moment }
  /** Pins and settled work use up the day, which ends at `to`. An oven has `loads` a day. */
  | { kind: 'dayFull'; machines: string[]; loads?: number; to: Moment }
  | { kind: 'busy'; other: TaskLabel }
  | { kind: 'notReady'; ready: Moment; before?: TaskLabel }
  /** Even with its earlier steps as early as they can be, or after `before`, which is fixed. */
  | { kind: 'unreachable'; ready: Moment; before?: TaskLabel }
  | { kind: 'holdsUp' | 'holdsUpPin'; ready: Moment; next: TaskLabel }
  /** Only the search finds these two: other work leaves no way to keep the pin. */
  | { kind: 'missesHeat'; heat: number }
  | { kind: 'crowded'; first: Moment };

/** A pin that the schedule does not keep. */
export interface PinConflict {
  pin: TaskPin;
  objection: Objection;
}

/** A heat that strains its day. */
export interface HeatNote {
  number: number;
  day: Day;
  furnaces: string[];
  note: { kind: 'noTime' } | { kind: 'noMoulds' } | { kind: 'overtime'; until: Moment };
}
