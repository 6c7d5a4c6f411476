// The page imports this, so it must not pull in the import's words.
import { KG_PER_LB } from '../messages/format';
import type { Unit } from './reading';

/** Turns a figure into kilograms or °C. */
export const CONVERSIONS: Record<Unit, (figure: number) => number> = {
  kg: (kg) => kg,
  g: (grams) => grams / 1000,
  t: (tonnes) => tonnes * 1000,
  lb: (pounds) => pounds * KG_PER_LB,
  C: (celsius) => celsius,
  F: (fahrenheit) => (fahrenheit - 32) / 1.8,
};

/** Twelve digits drop the noise of conversions and formulas. */
export const withoutNoise = (value: number): number => Number(value.toPrecision(12));
