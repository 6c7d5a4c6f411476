import type { Messages } from '..';

const STEP_HOURS = 'Für den Terminplan. Wenn leer, folgt die Zeit aus dem Gewicht.';
const WEIGHT = 'Eines der beiden Gewichte';

export const template: Messages['template'] = {
  headings: { column: 'Spalte', needed: 'Nötig', meaning: 'Was einzutragen ist' },
  needed: { alloy: 'Immer', quantity: 'Immer', pieceKg: WEIGHT, pouredKg: WEIGHT },
  meanings: {
    id: 'Ihre Auftragsnummer, etwa 00731. Sie darf mehrfach vorkommen.',
    line: 'Die Nummer der Position im Auftrag.',
    part: 'Name oder Nummer des Gussteils.',
    customer: 'Wer bestellt hat.',
    alloy: 'Die Werkstoffsorte, etwa GE240 oder CF8M.',
    quantity: 'Die zu fertigende Stückzahl, als ganze Zahl.',
    pieceKg: 'Ein Gussteil ohne Anschnitte und Speiser.',
    pouredKg:
      'Ein Gussteil mit Anschnitten und Speisern. Wenn leer, folgt es aus dem Ausbringen der Werkstoffgruppe.',
    due: 'Ein Datum, etwa 15.03.2027.',
    credit: 'Die Stufe des Kunden, von A (zuerst) bis E.',
    pourC: 'Steht auf der Chargenkarte.',
    flask: 'Der Formkastentyp, wie er unter „Betrieb“ heißt.',
    flasksPerPiece: 'Die Formkästen, die ein Stück belegt. Wenn leer, einer.',
    mouldsPerDay: 'Wie viele Formen für diese Position am Tag höchstens möglich sind.',
    piecesPerMould: 'Wenn leer, eines. Die Formkästen je Stück gelten dann für eine Form.',
    earliest: 'Ein Datum. Vorher wird nicht geformt, etwa weil das Modell fehlt.',
    scrapPercent: 'Zusätzlich zu gießende Stücke, in Prozent der Menge. Wenn leer, der Wert des Betriebs.',
    shipsWhole: 'Ja oder nein. Ein Ja in einer Position gilt für den ganzen Auftrag.',
    cooling: 'Nach der Wärmebehandlung: Luft, Ofen, Öl, Wasser oder ein eigenes Verfahren.',
    soakC: 'Die Temperatur der Wärmebehandlung.',
    finish: 'A, B, C oder D.',
    pickling: 'Ja oder nein.',
    stage:
      'Worauf die Arbeit wartet, etwa Formen oder Putzen. Positionen nach dem Schmelzen werden nicht noch einmal gegossen.',
    mouldingHours: STEP_HOURS,
    shakeoutHours: STEP_HOURS,
    grindingHours: STEP_HOURS,
    cuttingHours: STEP_HOURS,
    blastingHours: STEP_HOURS,
  },
};
