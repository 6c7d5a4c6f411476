import { preference, setPreference } from '../../store/preferences';

export const THEMES = ['device', 'light', 'dark'] as const;
export type Theme = (typeof THEMES)[number];

let chosen = $state<Theme>('device');
apply(THEMES.find((theme) => theme === preference('theme')) ?? 'device');

function apply(next: Theme): void {
  chosen = next;
  document.documentElement.dataset.theme = next;
}

export function theme(): Theme {
  return chosen;
}

export function chooseTheme(next: Theme): void {
  apply(next);
  setPreference('theme', next);
}
