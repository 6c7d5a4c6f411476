import { LANGUAGES, type Language, type Locale } from '../../messages';
import { DEVICE_UNITS } from '../../messages/format';

/** The ways of writing numbers and dates that can be chosen. A browser may bring any other. */
export const REGIONS = [
  ...new Set([
    'en-GB',
    'en-US',
    'en-IN',
    'de-DE',
    'de-CH',
    'fr-FR',
    ...Object.values(LANGUAGES).map(({ usualRegion }) => usualRegion),
  ]),
];

/** What the user has chosen, as it is stored. Whatever is missing or unknown is automatic. */
export type Choice = Partial<Record<keyof Locale, string>>;

/** The closest folder: `pt-BR` before `pt`. */
const languageOf = (tag = ''): Language | undefined =>
  Object.keys(LANGUAGES)
    .sort()
    .findLast((language) => `${tag}-`.startsWith(`${language}-`));

/** Some systems give tags such as `en-US@posix`. */
function isWellFormed(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length > 0;
  } catch {
    return false;
  }
}

/** `browserTags` are the browser's languages, the dearest first. */
export function localeFor(choice: Choice, browserTags: readonly string[]): Locale {
  const tags = browserTags.filter(isWellFormed);
  const language = [choice.language, ...tags].map(languageOf).find(Boolean) ?? 'en';
  // Whoever switches an English device to German expects German numbers too.
  const isSwitched = (languageOf(tags[0]) ?? language) !== language;
  const automatic = (!isSwitched && tags[0]) || LANGUAGES[language]!.usualRegion;
  return {
    language,
    region: REGIONS.find((region) => region === choice.region) ?? automatic,
    unit: DEVICE_UNITS.find((unit) => unit === choice.unit) ?? 'kg',
  };
}
