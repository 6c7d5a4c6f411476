// Objections and notes in words.
import { t } from '../../../messages';
import { stageName } from '../../../foundry/shop/works';
import { castingName } from '../../label';
import type { HeatNote, Objection, TaskLabel, TaskTitle } from './objection';

export function titleOf({ stage, line, order, part, lots, heat }: TaskTitle): string {
  if (heat !== undefined) return t.tasks.heatTitle(heat);
  return t.tasks.title(stageName(stage), castingName({ line, part, order }), part && order, lots);
}

const spoken = (label: TaskLabel): TaskLabel & { title: string } => ({ ...label, title: titleOf(label) });

export function describeObjection(objection: Objection): string {
  const words = t.tasks.objections;
  switch (objection.kind) {
    case 'issuedHeat':
    case 'missesHeat':
      return words[objection.kind](objection.heat);
    case 'onTicket':
      return words.onTicket(objection.machines, objection.day);
    case 'noShift':
      return words.noShift(objection.machines, objection.to);
    case 'dayFull':
      return words.dayFull(objection.machines, objection.loads);
    case 'gone':
    case 'unable':
      return words[objection.kind](objection.machines);
    case 'pieceTooHeavy':
      return words.pieceTooHeavy(objection.machines, objection.pieceKg, objection.mostKg);
    case 'overCapacity':
      return words.overCapacity(objection.machines, objection.loadKg, objection.roomKg);
    case 'apart':
      return words.apart;
    case 'past':
    case 'crowded':
      return words[objection.kind](objection.first);
    case 'beyond':
      return words.beyond(objection.last);
    case 'offTime': {
      const { machines, from, to, batchHours } = objection;
      return batchHours
        ? words.batchInOffTime(machines, from, to, batchHours)
        : words.offTime(machines, from, to);
    }
    case 'busy':
      return words.busy(spoken(objection.other));
    case 'notReady':
    case 'unreachable':
      return words[objection.kind](objection.ready, objection.before && spoken(objection.before));
    case 'holdsUp':
    case 'holdsUpPin':
      return words[objection.kind](objection.ready, spoken(objection.next));
  }
}

export function describeHeatNote({ number, day, furnaces, note }: HeatNote): string {
  const words = t.tasks.heats;
  if (note.kind === 'overtime') return words.overtime(number, day, furnaces, note.until);
  return words[note.kind](number, day, furnaces);
}
