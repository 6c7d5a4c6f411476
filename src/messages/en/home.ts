import type { Day } from '../../foundry/calendar';
import { counted, fullDay } from '../format';

export const home = {
  promise: 'From the day’s order spreadsheet to a plan that delivers on time.',
  ownOrders: 'Plan your own orders',
  ownOrdersHint: 'An Excel or CSV file with alloy, quantity and weight is enough. You can also drop it here.',
  open: 'Open a spreadsheet',
  template: 'Get a blank template',
  tryDemo: 'Try a made-up foundry',
  demos: {
    jobbing: {
      name: 'Jobbing steel foundry',
      about: '44 alloy families, many small orders and one 4 t furnace.',
    },
    wind: {
      name: 'Wind-turbine iron foundry',
      about: 'Two 20 t furnaces, and hubs so heavy that they need both.',
    },
  },
  scenarios: 'Your scenarios',
  isOpen: 'Open now',
  about: (lines: number, changed: Day): string =>
    `${counted(lines, 'order line')} · changed ${fullDay(changed)}`,
  rename: (name: string): string => `Rename ${name}`,
  renameTitle: 'Rename the scenario',
  deleteWarning: (lines: number): string =>
    `Its ${counted(lines, 'order line')}, its shop and its plans will be deleted from this device.`,
  offlineReady: 'Ready to work offline',
  private: 'Your orders never leave this device.',
  theme: 'Appearance',
  themes: { device: 'Auto', light: 'Light', dark: 'Dark' },
};
