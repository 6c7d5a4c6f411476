import ts from 'typescript';
import { expect, test } from 'vitest';
import { coolingOf } from '../../src/foundry/book/cooling';
import { LANGUAGES, setLocale, t, USUAL_LOCALE } from '../../src/messages';
import { paragraph } from '../../src/messages/format';
import { COOLING_METHODS } from '../../src/foundry/order';
import { stageOf, STAGES } from '../../src/foundry/book/stage';
import { useLocale } from '../support/locale';

const CATALOGUE = 'src/messages/index.ts';
const languages = Object.keys(LANGUAGES);

const program = ts.createProgram([CATALOGUE], { strict: true, types: [], lib: ['lib.es2023.d.ts'] });
const checker = program.getTypeChecker();
const messagesType = checker.getDeclaredTypeOfSymbol(
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(CATALOGUE)))
    .find(({ name }) => name === 'Messages'),
);

/** Text that only some values fit, by the name of its parameter. */
const SPECIAL = { encoding: 'big5' };

/** A value of the type. Variants differ in their counts, the lengths of their lists and their choices. */
function sample(symbol, variant, type = checker.getTypeOfSymbol(symbol)) {
  const written = symbol.valueDeclaration?.type?.getText() ?? '';
  if (type.isUnion()) return sample(symbol, variant, type.types[variant % type.types.length]);
  if (type.isLiteral()) return type.value;
  if (type.flags & ts.TypeFlags.Undefined) return undefined;
  if (type.flags & ts.TypeFlags.BooleanLiteral) return type.intrinsicName === 'true';
  if (type.flags & ts.TypeFlags.Number) return [0, 1, 2, 1200][variant];
  if (type.flags & ts.TypeFlags.String)
    return /\bDay\b/.test(written)
      ? '2027-03-09'
      : /\bMoment\b/.test(written)
        ? '2027-03-09T06:00'
        : (SPECIAL[symbol.name] ?? `${symbol.name.length}#`);
  if (checker.isTupleType(type))
    return checker.getTypeArguments(type).map((item) => sample(symbol, variant, item));
  if (checker.isArrayType(type))
    return Array.from({ length: [1, 1, 2, 25][variant] }, () =>
      sample(symbol, variant, checker.getTypeArguments(type)[0]),
    );
  return Object.fromEntries(type.getProperties().map((field) => [field.name, sample(field, variant)]));
}

/** Every text that a part of a catalogue can give, with its path. */
function textsOf(part, path, type) {
  if (typeof part === 'string') return [[path, part]];
  if (typeof part === 'function') {
    if (!type) throw new Error(`English has no function ${path}`);
    const { parameters } = checker.getNonNullableType(type).getCallSignatures()[0];
    return [0, 1, 2, 3].flatMap((variant) =>
      textsOf(part(...parameters.map((parameter) => sample(parameter, variant))), path),
    );
  }
  if (typeof part !== 'object') return [[path, String(part)]];
  return Object.entries(part).flatMap(([key, inner]) => {
    const field = type?.getProperty(key);
    return textsOf(
      inner,
      `${path}.${key}`,
      field ? checker.getTypeOfSymbol(field) : type?.getStringIndexType(),
    );
  });
}

async function textsIn(language, unit) {
  await useLocale({ language, region: LANGUAGES[language].usualRegion, unit });
  return textsOf({ ...t }, 't', messagesType);
}

/** A language has its own plural categories. */
const pathsOf = (texts) =>
  [...new Set(texts.map(([path]) => path.replace(/^(t\.formats\.\w+)\..*/, '$1')))].sort();

test.each(languages.filter((language) => language !== 'en'))(
  '%s has the keys of English',
  async (language) => {
    expect(pathsOf(await textsIn(language, 'kg'))).toEqual(pathsOf(await textsIn('en', 'kg')));
  },
);

test.each(languages)('every message in %s gives whole text', async (language) => {
  const texts = await textsIn(language, 'kg');
  expect(texts.length).toBeGreaterThan(1000);
  expect(texts.filter(([, text]) => /undefined|NaN|\[object/.test(text))).toEqual([]);
});

test.each([
  [
    'en',
    /(?<![\d.,]|of |to )\b1\s(more |other |working )?(?!(is|was|has|its|as|does)\b)[a-z]+[^s\W]s\b|(?<![\d.,]|of )\b1\s\w+ (are|have|were)\b/,
  ],
  [
    'de',
    /(?<![\d.,])\b1\s(Tagen?|Punkte|Pläne|Lose|Öfen|Zeichen\w|\p{Lu}\p{Ll}+(ungen|ionen|[gtlmdp]en))\b(?<!kasten)|\bsind (nur )?1 (?!von|kW)/u,
  ],
])('no message in %s puts a plural after 1', async (language, slip) => {
  expect((await textsIn(language, 'kg')).filter(([, text]) => slip.test(text))).toEqual([]);
});

/** These name a unit that a file has or that can be chosen, or describe a demo. */
const NAMES_A_UNIT =
  /^t\.(locale\.units|importing\.units|home\.demos|sheets\.(unit(Answer|Taken|Stated)|wrongUnit))|^t\.tariff\.sheet\.units\./;

test.each(languages)('no message in %s speaks of kg or tonnes to a user of pounds', async (language) => {
  const metric = (await textsIn(language, 'lb')).filter(([, text]) =>
    /\bkg\b|\d\st\b|tonne|千克|公斤/i.test(text),
  );
  expect(metric.filter(([path]) => !NAMES_A_UNIT.test(path))).toEqual([]);
});

test.each(languages)('the stages and cooling methods of %s are read back as themselves', async (language) => {
  await useLocale({ language });
  expect(STAGES.map((stage) => stageOf(t.stages[stage]))).toEqual(STAGES);
  expect(COOLING_METHODS.map((method) => coolingOf(t.treat.cooling(method)))).toEqual(COOLING_METHODS);
});

test('of two quick changes of language, the later one holds', async () => {
  await Promise.all([useLocale({ language: 'de' }), setLocale(USUAL_LOCALE)]);
  expect(t.app.save).toBe('Save');
});

test('Chinese has spaces around figures and Latin names, and none between sentences', async () => {
  await useLocale({ language: 'zh', region: 'zh-CN' });
  expect(paragraph(['GE240', '轮毂'].map(t.app.deleted))).toBe('已删除 GE240。已删除轮毂。');
  expect(t.byHand.reasons.later('treat', { day: '2027-03-09', lastDay: '2027-03-09', daysLate: 2 }).why).toBe(
    '3月9日装炉，该订单行延期 2 天。',
  );
  expect(paragraph(['One.', 'Two.'])).toBe('One. Two.');
});
