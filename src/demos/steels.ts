import type { COOLING_METHODS } from '../foundry/order';

/** The kind of work that a steel is cast for. */
export type Trade = 'general' | 'machinery' | 'pressure' | 'corrosion' | 'wear' | 'heat';

/** A family of the jobbing demo, named for its first alloy. The temperatures are typical, not specified. */
export type Steel = [
  alloys: string[],
  pourC: number,
  soakC: number,
  cooling: (typeof COOLING_METHODS)[number],
];

/** Within each trade, the commonest first. */
export const STEELS: Record<Trade, Steel[]> = {
  general: [
    [['G20Mn5', 'G20Mn5+N'], 1570, 920, 'air'],
    [['GE240', 'GS240'], 1575, 920, 'air'],
    [['GE300'], 1560, 900, 'air'],
    [['G17Mn5'], 1575, 930, 'water'],
    [['GE200', 'GS200'], 1580, 920, 'furnace'],
    [['G28Mn6'], 1560, 900, 'air'],
    [['G24Mn6'], 1565, 900, 'water'],
  ],
  machinery: [
    [['G42CrMo4'], 1550, 860, 'oil'],
    [['G34CrMo4'], 1555, 880, 'oil'],
    [['G26CrMo4'], 1560, 900, 'water'],
    [['G35CrNiMo6-6'], 1550, 880, 'oil'],
    [['G30CrMoV6-4'], 1555, 920, 'oil'],
    [['G32NiCrMo8-5-4'], 1550, 880, 'oil'],
    [['G10MnMoV6-3'], 1580, 960, 'water'],
  ],
  pressure: [
    [['WCB', 'WCC', 'GP240GH'], 1575, 920, 'air'],
    [['LCC', 'LCB'], 1575, 910, 'water'],
    [['WC6', 'G17CrMo5-5'], 1575, 940, 'air'],
    [['WC9', 'G17CrMo9-10'], 1575, 950, 'air'],
    [['G20Mo5'], 1575, 940, 'air'],
    [['G17CrMoV5-10'], 1575, 950, 'oil'],
    [['C5'], 1580, 960, 'air'],
    [['C12A'], 1585, 1060, 'air'],
    [['LC3'], 1575, 880, 'water'],
  ],
  corrosion: [
    [['CF8M', 'GX5CrNiMo19-11-2'], 1560, 1100, 'water'],
    [['CF8', 'GX5CrNi19-10'], 1560, 1080, 'water'],
    [['CA6NM', 'GX4CrNi13-4'], 1580, 1020, 'air'],
    [['CF3M'], 1565, 1100, 'water'],
    [['CD3MN'], 1560, 1130, 'water'],
    [['CF3'], 1565, 1080, 'water'],
    [['CA15'], 1580, 980, 'air'],
    [['CE3MN'], 1555, 1130, 'water'],
    [['CF8C'], 1560, 1080, 'water'],
    [['CG8M'], 1555, 1100, 'water'],
    [['CD4MCuN'], 1555, 1080, 'water'],
    [['CB7Cu-1'], 1570, 1050, 'air'],
  ],
  wear: [
    [['GX120Mn13', 'GX120Mn12'], 1450, 1060, 'water'],
    [['GX120MnCr13-2'], 1455, 1080, 'water'],
    [['GX120MnCr18-2'], 1445, 1100, 'water'],
  ],
  heat: [
    [['GX40CrNiSi25-20', 'HK40'], 1540, 1050, 'air'],
    [['GX40CrNiSi25-12'], 1545, 1050, 'air'],
    [['GX40CrNiSi27-4'], 1550, 850, 'furnace'],
    [['GX40NiCrSi38-19'], 1520, 1050, 'air'],
    [['GX40CrSi17'], 1560, 820, 'furnace'],
  ],
};

/** Only one small, late line asks for it: the case for "pour today". */
export const RARE_STEEL: Steel = [['CN7M'], 1540, 1140, 'water'];
