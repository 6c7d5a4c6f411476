/** The words that format.ts needs. A figure comes written out. */
export const formats = {
  days: (figure: string): string => `${figure}\u00a0days`,
  hours: (figure: string): string => `${figure}\u00a0h`,
  quoted: (text: string): string => `"${text}"`,
};
