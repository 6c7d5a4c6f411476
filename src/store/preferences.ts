// Small choices that belong to the device, not to a scenario. Losing one does no harm.
type Preference =
  'theme' | 'language' | 'region' | 'unit' | 'scenario' | 'station' | 'backups' | 'quietUntil' | 'tour';

export function preference(name: Preference): string | undefined {
  try {
    return localStorage.getItem(`pourplan.${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function setPreference(name: Preference, value: string): void {
  try {
    localStorage.setItem(`pourplan.${name}`, value);
  } catch {
    // Storage is barred or full; the choice then lasts until the page closes.
  }
}
