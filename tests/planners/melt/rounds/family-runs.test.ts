import { expect, test } from 'vitest';
import { inFamilyRuns } from '../../../../src/planners/melt/rounds/family-runs';

/** A letter is a heat of that family, a dot an idle round, and a small letter a shared heat. A day has five rounds, and A is the most urgent. */
function regrouped(plan, { washes = [], fixedRounds = [], lastFamily, downRounds } = {}) {
  const heats = [...plan].flatMap((letter, round) =>
    letter === '.' ? [] : { round, furnace: 'F', family: letter.toUpperCase(), letter },
  );
  const problem = {
    rounds: 5,
    furnaces: [{ id: 'F', lastFamily, downRounds }],
    washes: washes.map(([from, to]) => ({ from: [from], to: [to] })),
    fixed: heats.filter(({ round }) => fixedRounds.includes(round)),
  };
  const after = inFamilyRuns(
    problem,
    heats,
    ({ letter, family }) => letter !== family,
    (some) => some.toSorted((a, b) => a.family.localeCompare(b.family)),
  );
  return [...plan].map((_, at) => after.find(({ round }) => round === at)?.letter ?? '.').join('');
}

test.each([
  ['a family’s heats come together, the most urgent first', 'CBABA', {}, 'AABBC'],
  ['no heat leaves its day', 'ABBBBA', {}, 'ABBBBA'],
  ['idle rounds come last', '.B.AB', {}, 'ABB..'],
  ['a wash heat keeps a round', '.B..A', { washes: ['AB', 'BA'] }, 'A.B..'],
  ['no wash heat is added for urgency', 'B.A', { washes: ['AB'] }, 'BA.'],
  ['a shared heat keeps its wash heat', 'BA.c', { washes: ['AC', 'BC'] }, 'AB.c'],
  ['no heat goes where the furnace is down', '..AB', { downRounds: [1] }, 'A.B.'],
  ['a shared heat keeps its round', 'BBaBA', {}, 'BBaAB'],
  ['a settled heat keeps its round', 'BBAB', { fixedRounds: [0] }, 'BABB'],
  ['the next day needs no new wash heat', 'ABABAC', { washes: ['BC'] }, 'BBAAAC'],
  ['nor does the first heat', 'ABABAC', { washes: ['BC', 'DB'], lastFamily: 'D' }, 'ABABAC'],
])('%s', (_, plan, options, expected) => {
  expect(regrouped(plan, options)).toBe(expected);
});
