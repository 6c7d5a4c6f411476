import { Knapsack } from '../../core/knapsack';
import { randomBelow } from '../../core/random';
import { Problem } from '../problem';
import { fewestHeats, neverSharedWeight } from './bound';
import { Chooser } from './chooser';
import { Family } from './family';
import { gathering, gatherPair } from './gather';
import { Greedy } from './greedy';
import { NONE, Packing } from './packing';
import { Pieces } from './pieces';
import { MOST_RELAXED_SIZES, Relaxation } from './relaxation';
import { Squeeze } from './squeeze';

/** The sweeps that the shortest try at one heat fewer gets. */
const LEAST_PATIENCE = 100;
/** The sweeps after which a try at several heats fewer keeps what it has gained. */
const BULK_PATIENCE = 8;
/** Gathering rests after this many draws a pair of taps without a gain. */
const IDLE_DRAWS = 4;

/** The search for one family. Families share no heats, so each keeps its own best packing and bound. */
export class FamilySearch {
  /** By order. */
  best: Packing;
  /** Of `best`; see gather.ts. */
  gathered: f64 = 0;
  /** No valid plan has fewer heats of the family. */
  fewest: i32;
  /** By order: where another worker's packing is put before `weighRival`. */
  rival: Packing;

  private readonly greedy: Greedy;
  private readonly squeeze: Squeeze;
  /** Made when first needed, as most families are proved without it. */
  private relaxation: Relaxation | null = null;
  /** Whether a furnace that is down lets a plan share pieces that this search keeps whole. */
  private readonly maySplitMore: bool;
  private turns: i32 = 0;
  private squeezing: bool = false;
  /** The heats that a try takes away at once; halved when that proves too many. */
  private stride: i32 = i32.MAX_VALUE;
  private tries: i32 = 0;
  private idleDraws: i64 = 0;
  // By size, while dealing: a place in `ordersBySize`, and the pieces of that order already dealt.
  private readonly dealAt: StaticArray<i32>;
  private readonly dealt: StaticArray<i32>;

  constructor(
    problem: Problem,
    readonly family: Family,
    private readonly chooser: Chooser,
    private readonly knapsack: Knapsack,
  ) {
    this.best = new Packing(family.orderWeight);
    this.rival = new Packing(family.orderWeight);
    this.greedy = new Greedy(family);
    this.squeeze = new Squeeze(family, chooser);
    this.dealAt = new StaticArray<i32>(family.sizeCount);
    this.dealt = new StaticArray<i32>(family.sizeCount);
    const neverShared = neverSharedWeight(problem, family);
    this.maySplitMore =
      family.sharedSizes < family.sizeCount && family.sizeWeight[family.sharedSizes] > neverShared;
    this.fewest = fewestHeats(family, neverShared);
  }

  get proved(): bool {
    return this.best.heats <= this.fewest;
  }

  get rested(): bool {
    const taps = i64(this.best.taps);
    return this.idleDraws >= IDLE_DRAWS * taps * (taps - 1);
  }

  packFirst(): void {
    const packing = this.squeeze.packing;
    const book = this.wholeBook();
    this.greedy.packUrgentFirst(book, packing);
    this.keep(packing);
    if (this.proved) return;
    packing.clear();
    this.greedy.packHeaviestFirst(book, packing);
    this.keep(packing);
  }

  /** Looks for fewer heats until the chooser's effort reaches `until`. */
  reduce(until: i64): void {
    if (this.proved) return;
    if (this.turns++ % 2 == 1 && this.family.sizeCount <= MOST_RELAXED_SIZES) this.relax(until);
    const squeeze = this.squeeze;
    while (!this.proved && this.chooser.effort < until) {
      if (!this.squeezing) {
        this.beginTry();
        continue;
      }
      squeeze.advance(until);
      const done = squeeze.waiting.length == 0;
      // Tries last 1, 2, 1, 4, 1, 2, 1, 8, … times the least patience, as the right length is unknown.
      const patience = this.stride > 1 ? BULK_PATIENCE : LEAST_PATIENCE * (this.tries & -this.tries);
      if (!done && squeeze.sweeps < patience) continue;
      this.squeezing = false;
      const heats = this.best.heats;
      this.greedy.packHeaviestFirst(squeeze.waiting, squeeze.packing);
      this.keep(squeeze.packing);
      if (2 * (heats - this.best.heats) < this.stride) this.stride = max(1, this.stride / 2);
    }
  }

  /** Gathers urgent work until the chooser's effort reaches `until`. */
  gather(until: i64): void {
    let gained = false;
    while (!this.rested && this.chooser.effort < until) {
      const gain = gatherPair(this.family, this.best, this.chooser);
      this.idleDraws = gain > 0 ? 0 : this.idleDraws + 1;
      this.gathered += gain;
      if (gain > 0) gained = true;
    }
    if (!gained) return;
    const heats = this.best.heats;
    this.narrow(this.best);
    if (this.best.heats == heats) return;
    this.gathered = gathering(this.family, this.best);
    this.squeezing = false;
  }

  /** Takes `rival` for the best packing if it has fewer heats, or as many and is better gathered. */
  weighRival(): void {
    const rival = this.rival;
    const best = this.best;
    const gathered = gathering(this.family, rival);
    if (best.taps == 0 || rival.heats < best.heats) this.squeezing = false;
    else if (rival.heats > best.heats || gathered <= this.gathered) return;
    this.best = rival;
    this.rival = best;
    this.gathered = gathered;
    this.idleDraws = 0;
  }

  private relax(until: i64): void {
    if (!this.relaxation) this.relaxation = new Relaxation(this.family, this.chooser, this.knapsack);
    const relaxation = this.relaxation!;
    if (relaxation.finished) return;
    relaxation.advance(until);
    if (!relaxation.finished) return;
    if (!this.maySplitMore) this.fewest = max(this.fewest, relaxation.fewest);
    this.packByPatterns(relaxation);
    this.squeezing = false;
  }

  private packByPatterns(relaxation: Relaxation): void {
    const packing = this.squeeze.packing;
    const left = this.wholeBook();
    packing.clear();
    relaxation.round(left, packing);
    this.greedy.packHeaviestFirst(left, packing);
    this.keep(packing);
  }

  private wholeBook(): Pieces {
    const pieces = this.squeeze.waiting;
    pieces.clear();
    for (let size = 0; size < this.family.sizeCount; size++) pieces.add(size, this.family.sizePieces[size]);
    return pieces;
  }

  private beginTry(): void {
    const relaxation = this.relaxation;
    const solved = relaxation != null && relaxation.finished;
    if (solved && randomBelow(2) == 0) this.packByPatterns(relaxation!);
    else this.copyBest();
    if (this.proved) return;
    this.stride = min(this.stride, (this.best.heats - this.fewest + 1) / 2);
    if (this.stride == 1) this.tries++;
    const guide = solved && randomBelow(2) == 0 ? relaxation!.rates : null;
    this.squeeze.begin(this.squeeze.packing.heats - this.best.heats + this.stride, guide);
    this.squeezing = true;
  }

  private copyBest(): void {
    const best = this.best;
    const packing = this.squeeze.packing;
    packing.clear();
    for (let tap = 0; tap < best.taps; tap++) {
      packing.open(best.width[tap]);
      for (let lot = best.firstLot[tap]; lot != NONE; lot = best.nextLot[lot])
        packing.add(tap, this.family.sizeOf[best.item[lot]], best.count[lot]);
    }
    this.chooser.effort += 4 * packing.item.length;
  }

  private narrow(packing: Packing): void {
    for (let tap = packing.taps - 1; tap >= 0; tap--) this.chooser.seating.narrow(this.family, packing, tap);
    this.chooser.effort += packing.taps;
  }

  /** Weighs a complete packing by size. Of each size, the earlier taps get the more urgent orders. */
  private keep(packing: Packing): void {
    const family = this.family;
    this.narrow(packing);
    if (this.best.taps > 0 && packing.heats > this.best.heats) return;
    for (let size = 0; size < family.sizeCount; size++) {
      this.dealAt[size] = family.sizeStart[size];
      this.dealt[size] = 0;
    }
    this.rival.clear();
    for (let tap = 0; tap < packing.taps; tap++) {
      this.rival.open(packing.width[tap]);
      for (let lot = packing.firstLot[tap]; lot != NONE; lot = packing.nextLot[lot])
        this.deal(tap, packing.item[lot], packing.count[lot]);
    }
    this.chooser.effort += 6 * this.rival.item.length;
    this.weighRival();
  }

  private deal(tap: i32, size: i32, count: i32): void {
    while (count > 0) {
      const order = this.family.ordersBySize[this.dealAt[size]];
      const pieces = min(count, this.family.orderPieces[order] - this.dealt[size]);
      this.rival.add(tap, order, pieces);
      count -= pieces;
      this.dealt[size] += pieces;
      if (this.dealt[size] < this.family.orderPieces[order]) continue;
      this.dealAt[size]++;
      this.dealt[size] = 0;
    }
  }
}
