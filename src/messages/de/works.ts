import type { Messages } from '..';
import { insteadOfTonne, kg, quoted, weightUnit } from '../format';

const aTonne = (): string => insteadOfTonne() ?? 'Tonne';

export const works: Messages['works'] = {
  stepTime: 'Ein Los dauert',
  hoursPerLot: 'Je Los',
  hoursPerPiece: 'Plus je Stück',
  get hoursPerTonne(): string {
    return `Plus je ${aTonne()}`;
  },
  speed: 'Tempo',
  kw: 'In Betrieb',
  idleKw: 'Leerlauf',
  maxPiece: 'Schwerstes Stück',
  noLimit: 'Beliebig',
  addMachine: 'Maschine hinzufügen',
  stageGroup: 'Arbeitsgang',
  addStage: 'Neuer Arbeitsgang',
  stageName: 'Name des Arbeitsgangs',
  stageAdded: (stage) =>
    `${stage} steht jetzt am Ende des Standardarbeitsplans. Verschieben können Sie es unter „Arbeitspläne“.`,
  setupHours: 'Rüsten',
  get meltPerTonne(): string {
    return `Plus je ${aTonne()} Einsatz`;
  },
  get treatPerTonne(): string {
    return `Plus je ${aTonne()} des schwersten Stücks`;
  },
  fuel: 'Gas',
  furnace: (name, capacityKg) => `${name} · ${kg(capacityKg)}`,
  furnacesElsewhere: (section) => `Öfen und ihre Größe legen Sie unter „${section}“ an.`,

  usualRoute: 'Standardarbeitsplan',
  routeHint:
    'Was keine Wärmebehandlung braucht, überspringt sie. Nach dem Schmelzen kühlt ein Los für die Kühltage seiner Gruppe ab.',
  routeOf: (family) => `Arbeitsplan für ${family}`,
  ownRoute: 'Eigener Arbeitsplan für eine Gruppe',
  appendStage: 'Arbeitsgang anhängen',
  earlier: (stage) => `${stage} nach vorn schieben`,
  earlyWeight: 'Eine Stunde zu früh zählt',
  earlyHint: 'Im Verhältnis zu einer Stunde Verzug. Über 0 hält der Plan letzte Arbeitsgänge zurück.',

  shifts: 'Schichten',
  shiftsHint:
    'Für den Terminplan. Ein Arbeitsgang ruht zwischen Schichten; eine Charge muss innerhalb einer Schicht enden. Endet eine Schicht vor ihrem Beginn, läuft sie über Nacht.',
  from: 'Von',
  to: 'Bis',
  shiftTime: (end, weekday, shift) => `${weekday}, Schicht ${shift}: ${end}`,
  addShift: (weekday) => `Schicht am ${weekday} hinzufügen`,
  shiftNamed: (weekday, shift) => `Schicht ${shift} am ${weekday}`,
  enterTime: 'Geben Sie eine Uhrzeit ein.',
  unattended: 'Glühöfen laufen nachts und an freien Tagen unbeaufsichtigt weiter',
  downtime: 'Geplante Stillstände',
  downtimeHint: 'Der Terminplan hält diese Zeiten frei.',
  machine: 'Maschine',
  addDowntime: 'Stillstand hinzufügen',
  enterMoment: 'Geben Sie Tag und Uhrzeit ein.',
  endsTooEarly: 'Das Ende muss nach dem Beginn liegen.',

  factors: { material: 'Material', grid: 'Strom', fuel: 'Gas' },
  get factorUnits(): Record<'material' | 'grid' | 'fuel', string> {
    const unit = weightUnit();
    return { material: `${unit} CO₂ je ${unit} Guss`, grid: `${unit} CO₂ je kWh`, fuel: `${unit} CO₂ je m³` };
  },
  source: 'Quelle',
  ownFigure: 'Von Hand eingetragen',
  takeGrid: 'Strommix übernehmen',
  grids: { china: 'China', germany: 'Deutschland', eu: 'EU', india: 'Indien', france: 'Frankreich' },

  typical:
    'Arbeitsgänge, Maschinen, Vorgabezeiten, Schichten (06:00 bis 22:00) und Emissionsfaktoren haben Richtwerte.',
  file: {
    moment: 'ein Tag mit Uhrzeit, geschrieben wie 2027-03-09T06:00',
    shift: 'eine Schicht, deren "to" höchstens 24 Stunden nach ihrem "from" liegt',
    week: 'eine Woche aus sieben Schichtlisten, Montag zuerst',
    unknownStage: (stage) =>
      `Eine Maschine oder ein Arbeitsplan nennt den Arbeitsgang ${quoted(stage)}, der in shop.works.stages fehlt. Ergänzen Sie ihn oder berichtigen Sie den Namen.`,
  },
};
