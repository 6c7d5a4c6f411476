// Building blocks for schemas whose errors name the field, its value and what it should be.
import * as v from 'valibot';
import { t } from '../messages';
import { Refusal } from './refusal';

export type Schema<Value> = v.GenericSchema<Value>;

export const text: Schema<string> = v.string(() => t.schema.text);
export const name: Schema<string> = v.pipe(
  text,
  v.nonEmpty(() => t.schema.text),
);
export const flag: Schema<boolean> = v.boolean(() => t.schema.flag);

function numberWhere(holds: (value: number) => boolean, wanted: () => string): Schema<number> {
  return v.custom<number>(
    (value) => typeof value === 'number' && Number.isFinite(value) && holds(value),
    wanted,
  );
}

export const anyNumber: Schema<number> = numberWhere(
  () => true,
  () => t.schema.number,
);

export function numberBetween(least: number, most: number): Schema<number> {
  return numberWhere(
    (value) => value >= least && value <= most,
    () => t.schema.numberBetween(least, most),
  );
}

export function numberAboveZero(most: number): Schema<number> {
  return numberWhere(
    (value) => value > 0 && value <= most,
    () => t.schema.numberAboveZero(most),
  );
}

export function wholeBetween(least: number, most: number): Schema<number> {
  return numberWhere(
    (value) => Number.isInteger(value) && value >= least && value <= most,
    () => t.schema.wholeBetween(least, most),
  );
}

export function oneOf<const Option extends string>(options: readonly Option[]): Schema<Option> {
  return v.picklist(options, () => t.schema.oneOf(options));
}

export function listOf<Item>(item: Schema<Item>): Schema<Item[]> {
  return v.array(item, () => t.schema.list);
}

export function fields<const Entries extends v.ObjectEntries>(
  entries: Entries,
): v.ObjectSchema<Entries, () => string> {
  return v.object(entries, () => t.schema.object);
}

/** A list in which no two items have the same `field`. */
export function uniqueList<Item>(item: Schema<Item>, field: keyof Item & string): Schema<Item[]> {
  return v.pipe(
    listOf(item),
    v.rawCheck(({ dataset, addIssue }) => {
      if (!dataset.typed) return;
      const seen = new Set<unknown>();
      for (const [index, value] of dataset.value.entries()) {
        const id = value[field];
        if (seen.has(id))
          return addIssue({
            input: id,
            message: t.schema.unique,
            path: [
              { type: 'unknown', origin: 'value', input: dataset.value, key: index, value },
              { type: 'unknown', origin: 'value', input: value, key: field, value: id },
            ],
          });
        seen.add(id);
      }
    }),
  );
}

/** Amounts by a user's text. Valibot's own record would drop a key such as "constructor" unseen. */
export function amountsByName(amount: Schema<number>): Schema<Record<string, number>> {
  return v.pipe(
    v.custom<Record<string, number>>(
      (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
      () => t.schema.object,
    ),
    v.rawCheck(({ dataset, addIssue }) => {
      if (!dataset.typed) return;
      for (const [key, value] of Object.entries(dataset.value)) {
        const issue = v.safeParse(amount, value).issues?.[0];
        if (issue)
          addIssue({
            input: value,
            message: issue.message,
            path: [{ type: 'unknown', origin: 'value', input: dataset.value, key, value }],
          });
      }
    }),
  );
}

/** @throws Refusal that names the first bad field of `input`, such as `orders[3].pouredKg`. */
export function parse<Value>(schema: v.GenericSchema<unknown, Value>, input: unknown): Value {
  const result = v.safeParse(schema, input, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const steps = issue.path?.map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  const field = steps?.join('').replace(/^\./, '') ?? t.schema.topLevel;
  if (issue.input === undefined) throw new Refusal(t.schema.missing(field));
  throw new Refusal(t.schema.wrong(field, JSON.stringify(issue.input).slice(0, 60), issue.message));
}
