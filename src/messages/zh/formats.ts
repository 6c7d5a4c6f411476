import type { Messages } from '..';

export const formats: Messages['formats'] = {
  days: { other: '天' },
  hours: { other: '小时' },
  quoted: (text) => `“${text}”`,
};
