// The page imports this, so it must not pull in the readers.
import type { Mapping } from './reading';

/** Merges column by column. A field that the answer gives to a column is taken from any other. */
export function withAnswer(mapping: Mapping, answer: Mapping): Mapping {
  const given = Object.values(answer.columns ?? {}).flatMap(({ field }) => field ?? []);
  const columns: Mapping['columns'] = {};
  for (const [index, { field, ...rest }] of Object.entries(mapping.columns ?? {})) {
    const kept = field === 'ignored' || (field && !given.includes(field));
    columns[Number(index)] = kept ? { field, ...rest } : rest;
  }
  for (const [index, choice] of Object.entries(answer.columns ?? {}))
    columns[Number(index)] = { ...columns[Number(index)], ...choice };
  return { ...mapping, ...answer, columns };
}
