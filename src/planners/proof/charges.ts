// What the models of melting and treatment share: whole pieces in the heats or loads of one furnace.
import { range, sum } from '../../foundry/lists';
import { fits, piecesThatFit } from '../units';
import { termsOf, type Model, type Term } from './model';

export interface Member {
  id: string;
  kg: number;
  /** The most pieces in the whole plan. */
  limit: number;
  gain: number;
  /** Its pieces come before all others, and their charge may be light. */
  asked: boolean;
}

/** Work that may go together, in a furnace that is free for it `turns` times. */
export interface Kind {
  members: readonly Member[];
  capacityKg: number;
  minKg: number;
  turns: number;
  /** Columns of kilograms that a kind with one turn takes beside its whole pieces. */
  shares?: readonly { column: number; asked: boolean }[];
}

export interface Charge {
  /** The column that says whether it is run. */
  used: number;
  /** The columns of its pieces, by order. */
  pieces: Map<string, number>;
}

/** Any share of an asked casting lifts the minimum. The model sees shares from a ten-thousandth of it. */
const SHARE_LEVER = 1e4;

/** Which orders may go to which furnace, beyond what the problem says. */
export type Admits = (order: string, furnace: string) => boolean;

/**
 * Charges are numbered within their kind and used in that order, so the solver
 * never tries the same plan again with its turns swapped.
 */
export function addCharges(model: Model, kind: Kind): Charge[] {
  const { capacityKg, minKg, shares = [] } = kind;
  const members = kind.members.filter(({ kg, limit }) => limit > 0 && fits(kg, capacityKg));
  const mostOf = ({ kg, limit }: Member): number => Math.min(limit, piecesThatFit(kg, capacityKg));
  const waitingKg = sum(members, ({ kg, limit }) => kg * limit);
  const roomKg = shares.length > 0 ? capacityKg : Math.min(capacityKg, waitingKg);

  const charges = range(shares.length > 0 ? 1 : mostCharges(kind, members, waitingKg)).map((): Charge => {
    const used = model.column(1);
    const columns = members.map((member) => model.column(mostOf(member), member.gain));
    model.asked.push(...columns.filter((_, index) => members[index]!.asked));
    const weight = (lifts: boolean): Term[] => [
      ...members.map(({ kg, asked }, index): Term => [columns[index]!, lifts && asked ? minKg : kg]),
      ...shares.map(({ column, asked }): Term => [column, lifts && asked ? SHARE_LEVER : 1]),
    ];
    model.row(-Infinity, [...weight(false), [used, -roomKg]], 0);
    if (minKg > 0) model.row(0, [...weight(true), [used, -minKg]], Infinity);
    return { used, pieces: new Map(members.map(({ id }, index) => [id, columns[index]!])) };
  });

  for (const [index, { used }] of charges.slice(1).entries())
    model.row(0, [...termsOf([charges[index]!.used]), [used, -1]], Infinity);
  // Without this, a fraction of a charge could take all of its kind's best pieces.
  for (const member of charges.length > 0 ? members : []) {
    const columns = charges.map(({ pieces }) => pieces.get(member.id)!);
    const most = mostOf(member);
    const allowances = charges
      .map(({ used }, index): Term => [used, -Math.min(most, member.limit - index * most)])
      .filter(([, factor]) => factor < 0);
    model.row(-Infinity, [...termsOf(columns), ...allowances], 0);
  }
  return charges;
}

/** Two charges that fit one can be joined at no loss, so some best plan fills them more than half on average. */
function mostCharges({ turns, capacityKg, minKg }: Kind, members: Member[], waitingKg: number): number {
  const mayBeLight = minKg === 0 || members.some(({ asked }) => asked);
  if (!mayBeLight && !fits(minKg, capacityKg)) return 0;
  return Math.min(
    turns,
    sum(members, ({ limit }) => limit),
    Math.max(1, Math.floor((2 * waitingKg) / capacityKg)),
    mayBeLight ? Infinity : piecesThatFit(minKg, waitingKg),
  );
}

/** The columns of each order's pieces. */
export function columnsByOrder(holders: readonly Pick<Charge, 'pieces'>[]): Map<string, number[]> {
  const columns = new Map<string, number[]>();
  for (const { pieces } of holders)
    for (const [id, column] of pieces)
      if (columns.has(id)) columns.get(id)!.push(column);
      else columns.set(id, [column]);
  return columns;
}

export function piecesIn({ pieces }: Charge, values: Float64Array): { order: string; pieces: number }[] {
  return [...pieces]
    .map(([order, column]) => ({ order, pieces: Math.round(values[column]!) }))
    .filter((item) => item.pieces > 0);
}
