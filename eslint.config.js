import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

// A folder of src may import only from folders in earlier rows, and from messages.
const LAYERS = [['foundry'], ['demos', 'planners'], ['plan'], ['store', 'sheets', 'engine'], ['ui', 'cli']];

// Which words go with a count is for `plural` to say, since languages have up to six forms.
const IS_ONE =
  'BinaryExpression:matches([operator=/^([!=]==?|>|<=)$/][right.value=1], [operator=/^(<|>=)$/][right.value=2])';
const WORDS =
  ':matches(Literal[value=/[a-z]|^$/i], TemplateLiteral:has(TemplateElement[value.raw=/[a-z]/i]), MemberExpression[object.object.name="t"])';
const byPluralRules = (selector) => ({
  selector,
  message: 'Choose words by count with `plural` or `counted`.',
});

const importDirections = LAYERS.flatMap((row, depth) =>
  row.map((folder) => {
    const barred = LAYERS.slice(depth)
      .flat()
      .filter((other) => other !== folder);
    const regex = `^(\\.\\.\\x2F)+(src\\x2F)?(${barred.join('|')})(\\x2F|$)`;
    const message = `${folder} may not import from ${barred.join(', ')}.`;
    return {
      files: [`src/${folder}/**`],
      rules: {
        'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
        'no-restricted-syntax': [
          'error',
          { selector: `ImportExpression[source.value=/${regex}/]`, message },
          byPluralRules(
            `ConditionalExpression:has(> ${IS_ONE}.test):has(> ${WORDS}.consequent):has(> :matches(Literal[raw=/^'/], TemplateLiteral, MemberExpression).alternate)`,
          ),
        ],
      },
    };
  }),
);

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['src/**/*.{ts,svelte}', 'assembly/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  // AssemblyScript's 64-bit integer literals are exact.
  {
    files: ['assembly/**'],
    rules: {
      'no-loss-of-precision': 'off',
      // An override must list the parameters that it does not use.
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  importDirections,
  {
    files: ['src/messages/**'],
    rules: {
      'no-restricted-syntax': ['error', byPluralRules(IS_ONE)],
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: `^(\\.\\./)+(${LAYERS.flat().join('|')})(/(?!lists$)|$)`,
              allowTypeImports: true,
              message: 'Messages may know the types of what they describe, and nothing more.',
            },
          ],
        },
      ],
    },
  },
);
