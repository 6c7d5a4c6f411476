import * as en from './en';
import { setFormats, type WeightUnit } from './format';

/** The shape that every language's catalogue has. The command line speaks English only, and loads en/cli.ts itself. */
export type Messages = typeof en;

/** What a folder's language.ts says. It makes the folder a language that can be chosen. */
export interface About {
  /** In the language itself. */
  name: string;
  /** A tag with a country. It gives the plural rules, and numbers and dates unless the device says otherwise. */
  usualRegion: string;
}

/** The name of a folder here, which is a BCP 47 tag such as `de` or `pt-BR`. */
export type Language = string;

const abouts = import.meta.glob<About>('./*/language.ts', { eager: true, import: 'language' });
const catalogues = import.meta.glob<Messages>(['./*/index.ts', '!./en/index.ts']);

export const LANGUAGES: Record<Language, About & { load(): Promise<Messages> }> = Object.fromEntries(
  Object.entries(abouts).map(([path, about]) => {
    const language = path.split('/')[1]!;
    return [
      language,
      { ...about, load: language === 'en' ? async () => en : catalogues[`./${language}/index.ts`]! },
    ];
  }),
);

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
export let t: Messages = en;

let current = USUAL_LOCALE;
let wanted = current;

export function currentLocale(): Locale {
  return current;
}

/** Of calls that overlap, the last one wins. Rejects, and changes nothing, where the catalogue cannot be loaded. */
export async function setLocale(locale: Locale): Promise<void> {
  wanted = locale;
  const { load, usualRegion } = LANGUAGES[locale.language]!;
  const messages = await load();
  if (wanted !== locale) return;
  t = messages;
  current = locale;
  setFormats(locale.region, usualRegion, locale.unit, t.formats);
}
