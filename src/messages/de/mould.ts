import type { Messages } from '..';
import { allOf, briefDay, counted, duration, number, plural } from '../format';

const mouldCount = (moulds: number): string => counted(moulds, { one: 'Form', other: 'Formen' });

export const mould: Messages['mould'] = {
  none: 'Nichts wartet auf das Formen.',
  noneThatDay: 'An diesem Tag wird keine Form begonnen.',
  moulds: mouldCount,
  flasks: ({ type, count }) => `${counted(count, { one: 'Formkasten', other: 'Formkästen' })} ${type}`,
  summary: (moulds, hours) => `${mouldCount(moulds)} · ${duration(hours)}`,
  heats: (heats) =>
    `${plural(heats.length, { one: 'Charge', other: 'Chargen' })} ${allOf(heats.map((heat) => number(heat)))}`,
  pouredOn: (days) => `Abguss ${allOf(days.map((day) => briefDay(day)))}`,
  listOf: (place) => `Liste für ${place}`,
  handout: {
    file: (day) => `Formplan ${day}`,
    aboutPaper: 'Eine Karte zum Abhaken je Formlinie, für den angezeigten Tag.',
    aboutFile: 'Die Mappe enthält die Listen aller Tage und eine Übersicht, CSV nur die Listen.',
  },
  sheet: 'Listen',
  columns: {
    place: 'Formlinie',
    moulds: 'Formen',
    flasks: 'Formkästen',
    heat: 'Charge',
    pourDay: 'Gießtag',
  },
};
