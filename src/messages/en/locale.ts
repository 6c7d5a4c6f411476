import { quoted } from '../format';

/** The device's language, number format and unit. */
export const locale = {
  title: 'Language and units',
  language: 'Language',
  region: 'Numbers and dates',
  automatic: (sample: string): string => `Automatic: ${sample}`,
  unit: 'Weights',
  units: { kg: 'Kilograms (kg)', lb: 'Pounds (lb)' },
  about: 'These hold for this device. Your orders and plans stay as they are.',
  modelMade: 'The translations were made by a language model. No native speaker has checked them.',
  notLoaded: (language: string): string =>
    `${language} could not be loaded. Check the connection and reload.`,
  unclearNumber: (text: string, thousands: string, fraction: string): string =>
    `${quoted(text)} can be read in two ways. Enter ${thousands} or ${fraction}.`,
};
