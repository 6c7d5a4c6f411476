import { currentLocale, LANGUAGES, setLocale, t, type Locale } from '../../messages';
import { preference, setPreference } from '../../store/preferences';
import { toasts } from '../shell/toasts.svelte';
import { localeFor, type Choice } from './choice';

/** This device's language, number format and unit. */
class Device {
  locale = $state.raw(currentLocale());
  choice = $state.raw<Choice>({
    language: preference('language'),
    region: preference('region'),
    unit: preference('unit'),
  });
  /** The dialog is open. It outlasts the screens, which are built anew on every change. */
  choosing = $state(false);

  /** Never rejects: without its catalogue, the app goes on in the language that it has. */
  async start(): Promise<void> {
    const locale = localeFor(this.choice, navigator.languages);
    try {
      await setLocale(locale);
    } catch {
      await setLocale({ ...locale, language: currentLocale().language });
      toasts.show({ text: t.locale.notLoaded(LANGUAGES[locale.language]!.name), lasting: true });
    }
    this.locale = currentLocale();
    document.documentElement.lang = this.locale.language;
  }

  choose(part: keyof Locale, value: string): Promise<void> {
    this.choice = { ...this.choice, [part]: value };
    setPreference(part, value);
    return this.start();
  }
}

export const device = new Device();
