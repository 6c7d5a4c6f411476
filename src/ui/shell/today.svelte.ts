import { dayOf, type Day } from '../../foundry/calendar';

const now = (): Day => dayOf(new Date());
let day = $state(now());

// A tablet in the shop stays open across midnight.
setInterval(() => (day = now()), 60_000);
document.addEventListener('visibilitychange', () => (day = now()));

export function today(): Day {
  return day;
}
