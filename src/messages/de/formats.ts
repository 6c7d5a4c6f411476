import type { Messages } from '..';

export const formats: Messages['formats'] = {
  days: { one: 'Tag', other: 'Tage' },
  hours: { other: 'h' },
  quoted: (text) => `„${text}“`,
};
