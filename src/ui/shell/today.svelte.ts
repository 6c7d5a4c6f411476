import { dayOf, type Day } from '../../foundry/calendar';

const now = (): Day => dayOf(new Date());
let day = $state(now());

// A tablet in the shop stays open across midnight.
setInterval(() => (day = now()), 60_000);
document.addEventListener('visibilitychange', () => document.hidden || (day = now()));

export function today(): Day {
  return day;
}
