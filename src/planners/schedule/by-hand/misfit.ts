// Why machines cannot take a task, whatever the time.
import { greatest, least, own, sum } from '../../../foundry/lists';
import { fits } from '../../units';
import { mixOf, soakOf } from '../batch-steps';
import { batchKg, roomKg, type Placing } from '../problem';
import type { Setting } from '../setting/setting';
import type { Objection } from './objection';

export function misfitOf(
  { problem, equipment, names }: Setting,
  { steps, machines: ids }: Omit<Placing, 'start'>,
): Objection | undefined {
  const members = steps.map(({ job, step }) => ({ job: problem.jobs[Number(job)]!, step }));
  const { job, step } = members[0]!;
  const { batch, hours } = job.steps[step]!;
  const machines = names.machineNames(ids);
  const pieceKg = greatest(members, (member) => member.job.pieceKg ?? 0);
  const mostKg = equipment[Number(ids[0])]!.maxPieceKg;
  if (pieceKg > mostKg) return { kind: 'pieceTooHeavy', machines, pieceKg, mostKg };
  if (!batch) return own(hours, ids[0]!) === undefined ? { kind: 'unable', machines } : undefined;

  const rooms = ids.map((id) => roomKg(problem.machines[Number(id)]!, job));
  const isBound = members.some((each) => (each.job.steps[each.step]!.furnace ?? ids[0]) !== ids[0]);
  if (isBound || rooms.includes(0)) return { kind: 'unable', machines };
  const spread = batch === 'treat' ? greatest(members, soakOf, -Infinity) - least(members, soakOf) : 0;
  if (new Set(members.map(mixOf)).size > 1 || spread > (problem.maxSpreadC ?? Infinity))
    return { kind: 'apart' };
  const [loadKg, room] = [sum(members, (member) => batchKg(member.job, batch)), sum(rooms, Number)];
  return fits(loadKg, room) ? undefined : { kind: 'overCapacity', machines, loadKg, roomKg: room };
}
