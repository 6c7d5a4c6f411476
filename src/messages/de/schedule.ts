import type { Messages } from '..';
import { counted, duration, fullDay, kg, mass, number, percent, shortDay } from '../format';
import { dayCount, lineCount, linesThat, pieceCount } from './words';

const planCount = (schedules: number): string => counted(schedules, { one: 'Plan', other: 'Pläne' });

export const schedule: Messages['schedule'] = {
  noWork: 'Kein Auftrag hat noch einen offenen Arbeitsgang.',
  notBinding:
    'Dieser Terminplan bildet eigene Chargen. Formkästen, Formen je Tag und Chargen je Tag begrenzen ihn nicht.',
  scheduleIt: 'Damit planen',
  none: 'Aus dem Bestand lässt sich nichts einplanen.',

  overSupply: (machine, kw, supply, limitKw) =>
    `${machine} braucht ${number(kw)} kW, aber die Einspeisung ${supply} liefert nur ${number(limitKw)} kW. Berichtigen Sie unter „Betrieb“ einen der beiden Werte.`,
  beyondCalendar: (days) =>
    `Die Arbeit passt nicht in ${dayCount(days)}. Prüfen Sie unter „Betrieb“ Schichten, Stillstände und Vorgabezeiten.`,

  front: 'Zeit gegen CO₂',
  frontHint: (schedules) => `${planCount(schedules)}, jeder auf seine Art der beste. Tippen Sie einen an.`,
  timeAxis: 'Tage bis alles fertig ist',
  carbonAxis: 'CO₂ aus Energie',
  moreOnTime: 'Pünktlich',
  later: 'Spät',
  picks: {
    fastest: 'Schnellster',
    onTime: 'Pünktlichster',
    leastCarbon: 'Wenigstes CO₂',
    balanced: 'Ausgewogen',
  },
  pickGroup: 'Terminplan wählen',
  figures: (done, lateLines, energyCarbon, withYear = false, bill) =>
    [
      `Fertig ${(withYear ? fullDay : shortDay)(done)}`,
      lateLines === 0 ? 'kein Verzug' : lateLines && `${number(lateLines)} zu spät`,
      bill ?? `${mass(energyCarbon)} CO₂`,
    ]
      .filter(Boolean)
      .join(' · '),
  shownBelow: 'Unten gezeigt',
  trade(hours, lateHours, carbon, bill): string {
    const parts = [
      bill,
      Math.abs(hours) >= 0.5 && `${duration(Math.abs(hours))} ${hours > 0 ? 'länger' : 'kürzer'}`,
      Math.abs(carbon) >= 0.5 && `${mass(Math.abs(carbon))} ${carbon > 0 ? 'mehr' : 'weniger'} CO₂`,
      Math.abs(lateHours) >= 0.5 &&
        `${duration(Math.abs(lateHours))} ${lateHours > 0 ? 'mehr' : 'weniger'} Verzug`,
    ].filter(Boolean);
    return parts.length > 0 ? parts.join(', ') : 'Wie der gezeigte Plan';
  },

  viewGroup: 'Ansicht',
  views: { chart: 'Plantafel', orders: 'Termine', machines: 'Maschinen', carbon: 'CO₂' },
  lanesGroup: 'Zeilen der Plantafel',
  lanes: { machine: 'Nach Maschine', order: 'Nach Auftrag' },
  chart:
    'Plantafel. Die Pfeiltasten verschieben sie, Plus und Minus zoomen. Die Zahlen dazu stehen unter „Termine“ und „Maschinen“.',
  zoomIn: 'Vergrößern',
  zoomOut: 'Verkleinern',
  zoomAll: 'Alle Tage zeigen',
  key: {
    off: 'Arbeitsfrei',
    late: 'Verspätet',
    batch: 'Umrandet: Charge oder Ladung',
    due: 'Senkrechter Strich: Liefertermin',
    families: 'Farben sind Werkstoffgruppen; Antippen zeigt den Namen',
    hint: 'Antippen folgt dem Auftrag; danach Ziehen verschiebt den Balken.',
  },
  lot: (lot, lots) => `Los ${lot} von ${lots}`,
  lots: (lots) => counted(lots, { one: 'Los', other: 'Lose' }),
  stopFollowing: 'Nicht mehr folgen',
  steps: 'Arbeitsgänge',
  lotOf: (lot, lots, pieces, weightKg) => `Los ${lot} von ${lots}: ${pieceCount(pieces)}, ${kg(weightKg)}`,
  lightBatch: 'Teilfüllung',

  due: 'Termin',
  planned: 'Geplant',
  dates: (due, planned) => `${due ? `Termin ${fullDay(due)} · geplant` : 'Geplant'} ${fullDay(planned)}`,
  onTime: 'Pünktlich',
  estimate: 'Geschätzt',
  beyondTimed: 'Ein Teil der Arbeit liegt hinter den genau geplanten Wochen.',
  lastHeat: (day) => `Die letzten Stücke werden am ${shortDay(day)} gegossen.`,
  inLastStep: 'Der letzte Arbeitsgang läuft.',
  daysLate: (days) => `${dayCount(days)} Verzug`,
  delivery: (late, all) =>
    late === 0 ? `${lineCount(all)}, kein Verzug` : `${number(late)} von ${lineCount(all)} verspätet`,
  deliveryHint: 'Tippen Sie eine Position an, um ihr durch den Betrieb zu folgen.',
  delay: {
    overdue: 'Schon vor Planbeginn überfällig.',
    queue: (hours, stage) => `Die längste Wartezeit liegt vor „${stage}“: ${duration(hours)}.`,
    route: (hours) =>
      `Keine Wartezeit: Arbeitsgänge und Abkühlen dauern ${duration(hours)}, dazu kommt arbeitsfreie Zeit.`,
  },

  bottleneck: (stage, load) => `${stage} ist der Engpass, zu ${percent(load)} ausgelastet`,
  busiest: (machine) =>
    `Am stärksten belegt ist dort ${machine}. Auslastung ist der Anteil der Arbeitsstunden, bei Öfen auch der Chargen, der in den nächsten zwei Wochen belegt ist.`,

  carbonTotal: (carbon) => `Insgesamt ${mass(carbon)} CO₂`,
  carbonParts: (energy, material) =>
    `${mass(energy)} stammen aus Energie und hängen vom Plan ab. ${mass(material)} stammen aus dem Material; daran ändert kein Plan etwas.`,
  byStage: 'Energie nach Arbeitsgang',
  working: 'In Betrieb',
  idle: 'Leerlauf zwischen Vorgängen',
  byOrder: 'Nach Auftrag',
  byOrderHint: 'Chargen und Ladungen werden nach Gewicht umgelegt. Leerlauf gehört zu keinem Auftrag.',
  energy: 'Energie',
  material: 'Material',

  setAside: 'Nicht eingeplant',
  unpoured: 'In keiner Charge',
  setAsideAlert: (lines) =>
    `${linesThat(lines, { one: 'hat', other: 'haben' })} kein Fertigdatum. Die Gründe stehen am Ende dieser Seite.`,
  reasons: {
    noMachine: (stage, section) => ({
      why: `Der Betrieb hat keine Anlage für „${stage}“.`,
      remedy: `Legen Sie unter „Betrieb“, „${section}“ eine an, oder nehmen Sie den Arbeitsgang aus dem Arbeitsplan.`,
    }),
    tooHeavy: (stage, pieceKg, heaviestKg, section) => ({
      why: `Bei „${stage}“ wiegt ein Stück ${kg(pieceKg)}; der Betrieb schafft höchstens ${kg(heaviestKg)}.`,
      remedy: `Prüfen Sie das Gewicht, oder erhöhen Sie die Grenze unter „Betrieb“, „${section}“.`,
    }),
    noWindow: (stage, hours, windowHours, mayRunAlone) => ({
      why: `„${stage}“ dauert ${duration(hours)} am Stück, die längste Schicht ${duration(windowHours)}.`,
      remedy: `Verlängern Sie unter „Betrieb“, „Arbeitstage“ eine Schicht${mayRunAlone ? ', oder lassen Sie die Glühöfen unbeaufsichtigt laufen' : ''}.`,
    }),
    noShifts: {
      why: 'Kein Arbeitstag hat eine Schicht.',
      remedy: 'Legen Sie unter „Betrieb“, „Arbeitstage“ eine an.',
    },
    noGrinder: (effort) => ({
      why: `Kein Putzer ist für diese Putzklasse geeignet und darf ein Stück mit Aufwand ${number(effort)} an einem Tag putzen.`,
      remedy:
        'Geben Sie unter „Betrieb“, „Putzerei“ einen Putzer für Feinarbeit frei, oder erhöhen Sie eine Obergrenze.',
    }),
    held: {
      why: 'Die Position ist gesperrt.',
      remedy: 'Heben Sie die Sperre auf, damit sie eingeplant wird.',
    },
    tooManyLots: (most) => ({
      why: `Das ergäbe mehr als ${counted(most, { one: 'Los', other: 'Lose' })}.`,
      remedy: 'Prüfen Sie die Menge.',
    }),
  },
  gaps: {
    later: (lines) =>
      `${linesThat(lines, { one: 'ist', other: 'sind' })} später fällig oder ohne Termin und nicht in diesem Plan.`,
    done: (lines) => `${linesThat(lines, { one: 'hat', other: 'haben' })} keinen offenen Arbeitsgang mehr.`,
    noRecipe: (lines) =>
      `${linesThat(lines, { one: 'ist', other: 'sind' })} ohne Wärmebehandlung geplant, weil weder Auftrag noch Rezept eine angibt.`,
    unknownStage: (lines) =>
      `${linesThat(lines, { one: 'steht', other: 'stehen' })} an einem Arbeitsgang außerhalb des Arbeitsplans; geplant wird von dessen Anfang an.`,
  },
  handout: {
    file: (day) => `Terminplan ${day}`,
    aboutPaper: 'Eine Liste je Maschine, für den gezeigten Plan.',
    aboutFile:
      'Der gezeigte Plan. Die Mappe enthält Arbeitsgänge, Aufträge, Maschinen, nicht Eingeplantes und eine Übersicht; CSV enthält die Arbeitsgänge.',
    span: 'Zu druckende Tage',
    spans: { day: 'Erster Tag', week: 'Erste Woche', all: 'Alle Tage' },
    afterWash: 'Nach einer Spülcharge',
    sameBatch: '   im selben Ofen',
    sheets: { steps: 'Arbeitsgänge', orders: 'Aufträge', machines: 'Maschinen' },
    columns: {
      task: 'Vorgang',
      start: 'Beginn',
      end: 'Ende',
      working: 'Dauer',
      lot: 'Los',
      castings: 'Gussteile',
      light: 'Teilfüllung',
      daysLate: 'Tage Verzug',
      heldUp: 'Grund des Verzugs',
      tasks: 'Vorgänge',
      load: 'Auslastung',
      energyCarbon: 'CO₂ aus Energie',
      idleCarbon: 'CO₂ im Leerlauf',
      materialCarbon: 'CO₂ aus Material',
      makespan: 'Bis alles fertig ist',
      heat: 'Charge',
      hoursLate: 'Verzug aller Positionen',
      penalty: 'Verzug aller Lose',
    },
  },
  typicalFurnace: (capacityKg) => `Es gibt einen Glühofen mit ${kg(capacityKg)}.`,
  typical: 'Vorgabezeiten, Maschinen oder Emissionsfaktoren sind noch Richtwerte, nicht Ihre eigenen.',
};
