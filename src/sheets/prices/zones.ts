// Time zones, by the device's own tables. Times are minutes since 1970.
import { remembering } from '../../foundry/remembering';
import { worded } from '../words';

const DAY = 24 * 60;
const CENTRAL_EUROPE = worded()`\b(${'cet'}|${'cest'})\b`;

export interface Clock {
  shows(utc: number): number;
  /** When it shows a time, in order: never in the hour that spring skips, and twice in the one that autumn repeats. */
  instantsOf(shown: number): number[];
}

export function clockIn(timeZone: string): Clock {
  const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  const lookUp = remembering((utc: number): number => {
    const [, sign, hours = 0, minutes = 0] =
      /GMT([+−-])(\d\d):(\d\d)/.exec(format.format(utc * 60_000)) ?? [];
    return (sign === '+' ? 1 : -1) * (60 * Number(hours) + Number(minutes));
  });
  /** Looking up is slow, so it is done by the minute only around a change. */
  const offsetsNear = (minute: number): Set<number> =>
    new Set([-1, 2].map((days) => lookUp(DAY * (Math.floor(minute / DAY) + days))));
  function shows(utc: number): number {
    const [offset, other] = offsetsNear(utc);
    return utc + (other === undefined ? offset! : lookUp(utc));
  }
  return {
    shows,
    instantsOf: (shown) =>
      [...offsetsNear(shown)].map((offset) => shown - offset).filter((utc) => shows(utc) === shown),
  };
}

/** The zone that the heading of a column of times names. */
export function zoneIn(heading: string): string | undefined {
  if (CENTRAL_EUROPE.test(heading)) return 'Europe/Berlin';
  if (/\bEES?T\b/.test(heading)) return 'Europe/Athens';
  if (/\bWET\b/.test(heading)) return 'Europe/Lisbon';
  if (/\bBST\b/.test(heading)) return 'Europe/London';
  return /(?<![a-z])(UTC|GMT)(?![a-z]| ?[+−-] ?\d)/i.test(heading) ? 'UTC' : undefined;
}
