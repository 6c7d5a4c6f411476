import type { Messages } from '..';

export const formats: Messages['formats'] = {
  days: (figure) => `${figure}\u00a0天`,
  hours: (figure) => `${figure}\u00a0小时`,
  quoted: (text) => `“${text}”`,
};
