import * as en from './en';
import { setFormats, type WeightUnit } from './format';

/** The shape that every language's catalogue has. The command line speaks English only. */
export type Messages = Omit<typeof en, 'cli'>;

interface Catalogue {
  /** In the language itself. */
  name: string;
  /** How its speakers write numbers and dates, unless the device says otherwise. */
  usualRegion: string;
  load(): Promise<Messages>;
}

export const LANGUAGES = {
  en: { name: 'English', usualRegion: 'en-GB', load: async () => en },
  de: { name: 'Deutsch', usualRegion: 'de-DE', load: () => import('./de') },
  zh: { name: '中文', usualRegion: 'zh-CN', load: () => import('./zh') },
} satisfies Record<string, Catalogue>;
export type Language = keyof typeof LANGUAGES;

/** How a device shows things. It is plain data, so that a worker can be told. */
export interface Locale {
  language: Language;
  /** A BCP 47 tag, such as `de-CH`, for numbers and dates. */
  region: string;
  unit: WeightUnit;
}

/** What holds until `setLocale` is called, and so always on the command line. */
export const USUAL_LOCALE: Locale = { language: 'en', region: 'en-GB', unit: 'kg' };

/** All text that a user reads. Look a message up when it is needed, not when a module loads. */
export let t: typeof en = en;

let current = USUAL_LOCALE;
let wanted = current;

export function currentLocale(): Locale {
  return current;
}

/** Of calls that overlap, the last one wins. Rejects, and changes nothing, where the catalogue cannot be loaded. */
export async function setLocale(locale: Locale): Promise<void> {
  wanted = locale;
  const { load, usualRegion }: Catalogue = LANGUAGES[locale.language];
  const messages = await load();
  if (wanted !== locale) return;
  t = { ...en, ...messages };
  current = locale;
  setFormats(locale.region, usualRegion, locale.unit, t.formats);
}
