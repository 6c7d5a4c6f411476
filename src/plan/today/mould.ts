import type { Day } from '../../foundry/calendar';

export interface MouldReport {
  today: Day;
}
