import { randomBelow, randomShare } from '../../core/random';
import { Problem } from '../problem';
import { NO_FAMILY } from './charge';
import { Day } from './day';
import { Refill } from './refill';

const MOST_MORE_CHARGES = 6;

/**
 * The ruin step of `Refill`: opens, that is empties, some charges, and changes their families and the
 * furnaces that work together.
 */
export class Moves {
  /** By the falling worth of their first heat. */
  readonly families: StaticArray<i32>;
  /** The slots in which a furnace works. */
  readonly working: i32[] = [];
  /** The family of each order that may have to be shared. */
  private readonly sharing: i32[] = [];
  /** Families that gain or lose room in this move. */
  private readonly touched: i32[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly day: Day,
    private readonly refill: Refill,
  ) {
    this.families = new StaticArray<i32>(problem.familyCount);
    for (let slot = 0; slot < day.slotCount; slot++) if (day.works(slot)) this.working.push(slot);
    for (let family = 0; family < problem.familyCount; family++) {
      this.families[family] = family;
      let alwaysFits = i32.MAX_VALUE;
      for (let round = 0; round <= min(problem.firstClearRound, problem.rounds - 1); round++) {
        const largest = problem.largestCapacity(round, family);
        if (largest > 0) alwaysFits = min(alwaysFits, largest);
      }
      for (let order = problem.familyStart[family]; order < problem.familyStart[family + 1]; order++)
        if (problem.weight[order] > alwaysFits && problem.furnaceCount > 1) this.sharing.push(family);
    }
  }

  /** Opens some charges for `Refill.close`. Most moves change their families or furnaces too. */
  make(): void {
    this.touched.length = 0;
    if (this.sharing.length > 0) this.swapRounds();
    if (randomBelow(3) == 0) this.open(this.anyLead());
    else
      do this.change();
      while (randomBelow(3) == 0);
    const moreCharges = randomBelow(MOST_MORE_CHARGES + 1);
    for (let index = 0; index < this.touched.length; index++)
      this.openMoreOf(this.touched[index], moreCharges);
    // Flasks pass between families only where both are open.
    if (this.problem.flaskCount > 0)
      for (let more = randomBelow(3); more > 0; more--) this.refill.open(this.anyLead());
  }

  promisingFamily(): i32 {
    return this.families[i32(randomShare() * randomShare() * this.families.length)];
  }

  private change(): void {
    const lead = this.anyLead();
    const kind = randomBelow(this.sharing.length > 0 ? 4 : 2);
    const family = this.open(lead);
    if (kind == 0) this.assign(lead, this.anyFamily());
    else if (kind == 1) {
      const other = this.anyLead();
      this.assign(lead, this.open(other));
      this.assign(other, family);
    } else if (kind == 2 && this.day.charges[lead].furnaces > 1) this.part(lead);
    else this.join(lead);
  }

  /** Joins some furnaces of the lead's round. */
  private join(lead: i32): void {
    const day = this.day;
    const end = day.roundEnd(lead);
    const furnaceCount = this.problem.furnaceCount;
    const family = randomBelow(2) ? this.sharing[randomBelow(this.sharing.length)] : day.charges[lead].family;
    if (family == NO_FAMILY) return;
    const partner = end - 1 - ((end - lead + randomBelow(furnaceCount - 1)) % furnaceCount);
    const chance = randomShare();
    let first = -1;
    for (let slot = end - furnaceCount; slot < end; slot++) {
      if (!day.works(slot) || (slot != lead && slot != partner && randomShare() >= chance)) continue;
      this.part(day.charges[slot].lead);
      if (first < 0) this.assign((first = slot), family);
      else day.join(slot, first);
    }
  }

  /** Opens a charge and makes each of its furnaces a charge of its own. */
  private part(lead: i32): void {
    const day = this.day;
    const family = this.open(lead);
    for (let slot = lead, end = day.roundEnd(lead); slot < end; slot++) {
      if (day.charges[slot].lead != lead) continue;
      this.refill.open(slot);
      const charge = day.edit(slot);
      charge.lead = slot;
      charge.furnaces = 1;
      this.assign(slot, randomBelow(2) ? family : this.anyFamily());
    }
  }

  /** Changes no value, but changes which heats a join would displace. */
  private swapRounds(): void {
    const day = this.day;
    const furnaceCount = this.problem.furnaceCount;
    const first = this.anyLead();
    const second = randomBelow(this.problem.rounds) * furnaceCount + (first % furnaceCount);
    if (!day.works(second) || day.charges[first].furnaces != 1 || day.charges[second].furnaces != 1) return;
    day.swapRounds(first, second);
    day.accept();
  }

  /** Opens up to `count` more charges of the family. */
  private openMoreOf(family: i32, count: i32): void {
    const day = this.day;
    for (let seen = 0, slot = randomBelow(day.slotCount); seen < day.slotCount && count > 0; seen++) {
      if (++slot == day.slotCount) slot = 0;
      const charge = day.charges[slot];
      if (charge.family != family || charge.furnaces == 0 || this.refill.opened.has(slot)) continue;
      if (randomBelow(8) == 0) continue;
      this.refill.open(slot);
      count--;
    }
  }

  /** Returns the charge's family. */
  private open(lead: i32): i32 {
    this.refill.open(lead);
    return this.touch(this.day.charges[lead].family);
  }

  private assign(lead: i32, family: i32): void {
    this.day.edit(lead).family = this.touch(family);
  }

  private touch(family: i32): i32 {
    if (family != NO_FAMILY && !this.touched.includes(family)) this.touched.push(family);
    return family;
  }

  private anyLead(): i32 {
    return this.day.charges[this.working[randomBelow(this.working.length)]].lead;
  }

  /** Mostly a promising one; now and then none, which frees a heat's pieces for the others. */
  private anyFamily(): i32 {
    if (randomBelow(32) == 0) return NO_FAMILY;
    if (randomBelow(4) == 0) return this.day.charges[this.anyLead()].family;
    return this.promisingFamily();
  }
}
