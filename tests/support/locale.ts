import { onTestFinished } from 'vitest';
import { setLocale, USUAL_LOCALE } from '../../src/messages';

/** Holds until the test ends. */
export async function useLocale(locale) {
  onTestFinished(() => setLocale(USUAL_LOCALE));
  await setLocale({ ...USUAL_LOCALE, ...locale });
}
