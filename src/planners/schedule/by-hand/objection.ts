// Why a task cannot be where the user wants it, in a form that is stored with a report.
import type { Day, Moment } from '../../../foundry/calendar';
import type { TaskPin } from '../../../foundry/schedule-marks';

/** A task as people speak of it. */
export interface TaskTitle {
  stage: string;
  /** Of its first lot. */
  order: string;
  part?: string;
  lots: number;
  /** The number of the issued heat that it is. */
  heat?: number;
}

export interface TaskLabel extends TaskTitle {
  machines: string[];
  start: Moment;
  end: Moment;
}

export type Objection =
  | { kind: 'issuedHeat'; heat: number }
  | { kind: 'gone'; machines: string[] }
  | { kind: 'unable'; machines: string[] }
  | { kind: 'pieceTooHeavy'; machines: string[]; pieceKg: number; mostKg: number }
  | { kind: 'overCapacity'; machines: string[]; loadKg: number; roomKg: number }
  | { kind: 'apart' }
  | { kind: 'past'; first: Moment }
  | { kind: 'beyond'; last: Moment }
  /** `batchHours` is given for a batch, which cannot pause. */
  | { kind: 'offTime'; machines: string[]; from: Moment; to: Moment; batchHours?: number }
  | { kind: 'busy'; other: TaskLabel }
  | { kind: 'notReady'; ready: Moment; before?: TaskLabel }
  /** Even with its earlier steps as early as they can be, or after `before`, which is fixed. */
  | { kind: 'unreachable'; ready: Moment; before?: TaskLabel }
  | { kind: 'holdsUp' | 'holdsUpPin'; ready: Moment; next: TaskLabel };

/** A pin that the schedule does not keep. */
export interface PinConflict {
  pin: TaskPin;
  objection: Objection;
}

/** An issued heat that is not scheduled quite as it was issued. With an objection, it is not fixed at all. */
export interface HeatNote {
  number: number;
  day: Day;
  furnaces: string[];
  note:
    | Objection
    | { kind: 'noTime' }
    | { kind: 'noMoulds' }
    | { kind: 'overtime'; until: Moment }
    | { kind: 'short'; pieces: number };
}
