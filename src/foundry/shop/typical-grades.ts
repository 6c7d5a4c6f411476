// Typical ranges of common grades, in per cent. They follow the named standards loosely and have not been
// checked against them. Where a standard gives only a maximum of C, Si or Mn, the minimum is a working aim.

/** A single figure is a maximum. */
export type Ranges = Record<string, number | [min: number, max: number]>;

export interface Grade {
  alloys: string[];
  ranges: Ranges;
}

const EN: Ranges = { Si: [0.3, 0.6], P: 0.025, S: 0.02, Cr: 0.3, Ni: 0.4, Mo: 0.12, V: 0.03, Cu: 0.3 };
const ASTM: Ranges = { Si: [0.3, 0.6], P: 0.035, S: 0.035, Cr: 0.5, Ni: 0.5, Mo: 0.2, V: 0.03, Cu: 0.3 };
const STAINLESS: Ranges = { C: 0.08, Si: [0.5, 1.5], Mn: [0.5, 1.5], P: 0.04, S: 0.04 };
const DUPLEX: Ranges = { ...STAINLESS, C: 0.03, Si: [0.4, 1] };
const MANGANESE: Ranges = { C: [1, 1.4], Si: [0.3, 1], Mn: [11, 14], P: 0.07 };
const HEAT: Ranges = { C: [0.3, 0.5], Si: [1, 2.5], Mn: [0.5, 2], P: 0.04, S: 0.03, Mo: 0.5 };
/** The iron in the furnace: the ladle's treatment adds the magnesium, and about 0.9% of silicon. */
const DUCTILE: Ranges = { C: [3.55, 3.8], Si: [1.7, 1.9], P: 0.04, S: 0.02, Cr: 0.06 };

const grade = (alloys: string, ranges: Ranges): Grade => ({ alloys: alloys.split(' '), ranges });

// prettier-ignore
export const GRADES: Grade[] = [
  // EN 10293 and EN 10213.
  grade('GE200 GS200', { ...EN, C: [0.12, 0.18], Mn: [0.5, 1.2] }),
  grade('GE240 GS240', { ...EN, C: [0.17, 0.23], Mn: [0.6, 1.2] }),
  grade('GE300', { ...EN, C: [0.3, 0.4], Mn: [0.6, 1] }),
  grade('G17Mn5', { ...EN, C: [0.15, 0.2], Mn: [1, 1.6] }),
  grade('G20Mn5 G20Mn5+N', { ...EN, C: [0.17, 0.23], Mn: [1, 1.6], Ni: 0.8 }),
  grade('G24Mn6', { ...EN, C: [0.2, 0.25], Mn: [1.5, 1.8] }),
  grade('G28Mn6', { ...EN, C: [0.25, 0.32], Mn: [1.2, 1.8] }),
  grade('G26CrMo4', { ...EN, C: [0.22, 0.29], Mn: [0.5, 0.8], Cr: [0.8, 1.2], Mo: [0.15, 0.3] }),
  grade('G34CrMo4', { ...EN, C: [0.3, 0.37], Mn: [0.5, 0.8], Cr: [0.8, 1.2], Mo: [0.15, 0.3] }),
  grade('G42CrMo4', { ...EN, C: [0.38, 0.45], Mn: [0.6, 1], Cr: [0.8, 1.2], Mo: [0.15, 0.3] }),
  grade('G35CrNiMo6-6', { ...EN, C: [0.32, 0.38], Mn: [0.6, 1], Cr: [1.4, 1.7], Ni: [1.4, 1.7], Mo: [0.15, 0.35] }),
  grade('G30CrMoV6-4', { ...EN, C: [0.27, 0.34], Mn: [0.6, 1], Cr: [1.3, 1.7], Mo: [0.3, 0.5], V: [0.05, 0.15] }),
  grade('G32NiCrMo8-5-4', { ...EN, C: [0.28, 0.35], Mn: [0.6, 1], Cr: [1, 1.4], Ni: [1.6, 2.1], Mo: [0.3, 0.5] }),
  grade('G10MnMoV6-3', { ...EN, C: [0.06, 0.12], Mn: [1.2, 1.8], Mo: [0.2, 0.4], V: [0.05, 0.1] }),
  grade('G20Mo5', { ...EN, C: [0.15, 0.23], Mn: [0.5, 1], Mo: [0.4, 0.6] }),
  grade('G17CrMoV5-10', { ...EN, C: [0.15, 0.2], Mn: [0.5, 0.9], Cr: [1.2, 1.5], Mo: [0.9, 1.1], V: [0.2, 0.3] }),
  // ASTM A216, A217 and A352.
  grade('WCB', { ...ASTM, C: [0.18, 0.3], Mn: [0.6, 1], 'Cu+Ni+Cr+Mo+V': 1 }),
  grade('WCC', { ...ASTM, C: [0.17, 0.25], Mn: [0.8, 1.2], 'Cu+Ni+Cr+Mo+V': 1 }),
  grade('GP240GH', { ...EN, C: [0.18, 0.23], Mn: [0.5, 1.2], 'Cu+Ni+Cr+Mo+V': 1 }),
  grade('LCC', { ...ASTM, C: [0.15, 0.25], Mn: [0.8, 1.2], 'Cu+Ni+Cr+Mo+V': 1 }),
  grade('LCB', { ...ASTM, C: [0.15, 0.3], Mn: [0.6, 1], 'Cu+Ni+Cr+Mo+V': 1 }),
  grade('LC3', { ...ASTM, C: [0.07, 0.15], Mn: [0.5, 0.8], Ni: [3, 4] }),
  grade('WC6', { ...ASTM, C: [0.12, 0.2], Mn: [0.5, 0.8], Cr: [1, 1.5], Mo: [0.45, 0.65] }),
  grade('WC9', { ...ASTM, C: [0.1, 0.18], Mn: [0.4, 0.7], Cr: [2, 2.75], Mo: [0.9, 1.2] }),
  grade('C5', { ...ASTM, C: [0.1, 0.2], Mn: [0.4, 0.7], Cr: [4, 6.5], Mo: [0.45, 0.65] }),
  grade('C12A', { C: [0.08, 0.12], Si: [0.2, 0.5], Mn: [0.3, 0.6], P: 0.025, S: 0.01, Cr: [8, 9.5], Ni: 0.4,
    Mo: [0.85, 1.05], V: [0.18, 0.25], Nb: [0.06, 0.1], N: [0.03, 0.07] }),
  // ASTM A743, A747 and A890.
  grade('CF8', { ...STAINLESS, Si: [0.5, 2], Cr: [18, 21], Ni: [8, 11], Mo: 0.5 }),
  grade('CF8M', { ...STAINLESS, Cr: [18, 21], Ni: [9, 12], Mo: [2, 3] }),
  grade('CF3', { ...STAINLESS, C: 0.03, Cr: [17, 21], Ni: [8, 12], Mo: 0.5 }),
  grade('CF3M', { ...STAINLESS, C: 0.03, Cr: [17, 21], Ni: [9, 13], Mo: [2, 3] }),
  grade('CF8C', { ...STAINLESS, Cr: [18, 21], Ni: [9, 12], Mo: 0.5, Nb: [0.64, 1] }),
  grade('CG8M', { ...STAINLESS, Cr: [18, 21], Ni: [9, 13], Mo: [3, 4] }),
  grade('CN7M', { ...STAINLESS, C: 0.07, Cr: [19, 22], Ni: [27.5, 30.5], Mo: [2, 3], Cu: [3, 4] }),
  grade('CA15', { ...STAINLESS, C: [0.08, 0.15], Mn: [0.4, 1], Cr: [11.5, 14], Ni: 1, Mo: 0.5 }),
  grade('CA6NM', { ...DUPLEX, C: 0.06, Mn: [0.4, 1], Cr: [11.5, 14], Ni: [3.5, 4.5], Mo: [0.4, 1] }),
  grade('CB7Cu-1', { ...DUPLEX, C: 0.07, Mn: [0.3, 0.7], Cr: [15.5, 17.7], Ni: [3.6, 4.6], Cu: [2.5, 3.2], Nb: [0.15, 0.35] }),
  grade('CD3MN', { ...DUPLEX, Cr: [21, 23.5], Ni: [4.5, 6.5], Mo: [2.5, 3.5], Cu: 1, N: [0.1, 0.3] }),
  grade('CE3MN', { ...DUPLEX, Cr: [24, 26], Ni: [6, 8], Mo: [4, 5], N: [0.1, 0.3] }),
  grade('CD4MCuN', { ...DUPLEX, C: 0.04, Mn: [0.4, 1], Cr: [24.5, 26.5], Ni: [4.7, 6], Mo: [1.7, 2.3], Cu: [2.7, 3.3], N: [0.1, 0.25] }),
  // EN 10349 and EN 10295.
  grade('GX120Mn13 GX120Mn12', MANGANESE),
  grade('GX120MnCr13-2', { ...MANGANESE, Cr: [1.5, 2.5] }),
  grade('GX120MnCr18-2', { ...MANGANESE, Mn: [16, 19], Cr: [1.5, 2.5] }),
  grade('GX40CrNiSi25-20', { ...HEAT, Cr: [24, 27], Ni: [19, 22] }),
  grade('GX40CrNiSi25-12', { ...HEAT, Cr: [24, 27], Ni: [11, 14] }),
  grade('GX40CrNiSi27-4', { ...HEAT, Mn: [0.5, 1.5], Cr: [25, 28], Ni: [3, 6] }),
  grade('GX40NiCrSi38-19', { ...HEAT, Cr: [18, 21], Ni: [36, 39] }),
  grade('GX40CrSi17', { ...HEAT, Mn: [0.4, 1], Cr: [16, 19], Ni: 1 }),
  // The standards for irons leave the analysis to the foundry. The first two follow Fonderie Soliman's aims.
  grade('EN-GJL-250 GJL-250 GG25 HT250',
    { C: [3.2, 3.45], Si: [1.9, 2.1], Mn: [0.65, 0.8], P: 0.1, S: 0.12, CE: [3.85, 4.1] }),
  grade('EN-GJS-400-15 GJS-400-15 GGG40 QT400-15', { ...DUCTILE, 'Mn+Cu': 0.3, CE: [4.15, 4.4] }),
  grade('EN-GJS-400-18-LT QT400-18L', { ...DUCTILE, Si: [1.1, 1.4], Mn: 0.2, Cu: 0.05, CE: [4, 4.25] }),
  grade('EN-GJS-500-14', { ...DUCTILE, C: [3, 3.25], Si: [2.7, 3], Mn: 0.4, Cu: 0.1, CE: [3.95, 4.2] }),
  grade('EN-GJS-700-2 GGG70 QT700-2', { ...DUCTILE, Si: [1.3, 1.6], Mn: [0.3, 0.5], Cu: [0.7, 1], CE: [4.05, 4.3] }),
];
