import type { Messages } from '..';

export const formats: Messages['formats'] = {
  days: (figure) => `${figure}\u00a0Tage`,
  hours: (figure) => `${figure}\u00a0h`,
  quoted: (text) => `„${text}“`,
};
