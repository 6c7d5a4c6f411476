import { Knapsack } from '../../core/knapsack';
import { randomBelow } from '../../core/random';
import { Problem } from '../problem';
import { fewestHeats, neverSharedWeight } from './bound';
import { Chooser } from './chooser';
import { Family } from './family';
import { scoreUrgency, improvePair } from './urgency';
import { Greedy } from './greedy';
import { NONE, Packing } from './packing';
import { Pieces } from './pieces';
import { MOST_RELAXED_SIZES, Relaxation } from './relaxation';
import { EjectionSearch } from './ejection';

/** The sweeps that the shortest try at one heat fewer gets. */
const LEAST_PATIENCE = 100;
/** The sweeps after which a try at several heats fewer keeps what it has gained. */
const BULK_PATIENCE = 8;
/** Urgency has converged after this many draws a pair of taps without a gain. */
const IDLE_DRAWS = 4;

/**
 * Bin packing for one family. A greedy packing comes first: most urgent first and, if that misses the
 * bound, heaviest first. Ejection search then tries for fewer heats, with restarts. In turns with it,
 * the linear programme of relaxation.ts raises the bound, and is rounded to packings to restart from.
 */
export class FamilySearch {
  /** By order. */
  best: Packing;
  /** Of `best`; see urgency.ts. */
  urgencyScore: f64 = 0;
  /** No valid plan has fewer heats of the family. */
  fewest: i32;
  /** By order: where another worker's packing is put before `considerCandidate`. */
  candidate: Packing;

  private readonly greedy: Greedy;
  private readonly ejection: EjectionSearch;
  /** Made when first needed, as most families are proved without it. */
  private relaxation: Relaxation | null = null;
  /** Whether a furnace that is down lets a plan share pieces that this search keeps whole. */
  private readonly maySplitMore: bool;
  private turns: i32 = 0;
  private isEjecting: bool = false;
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
    this.candidate = new Packing(family.orderWeight);
    this.greedy = new Greedy(family);
    this.ejection = new EjectionSearch(family, chooser);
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

  get hasConverged(): bool {
    const taps = i64(this.best.taps);
    return this.idleDraws >= IDLE_DRAWS * taps * (taps - 1);
  }

  packFirst(): void {
    const packing = this.ejection.packing;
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
    const ejection = this.ejection;
    while (!this.proved && this.chooser.effort < until) {
      if (!this.isEjecting) {
        this.beginTry();
        continue;
      }
      ejection.advance(until);
      const done = ejection.waiting.length == 0;
      // Tries last 1, 2, 1, 4, 1, 2, 1, 8, … times the least patience, as the right length is unknown.
      const patience = this.stride > 1 ? BULK_PATIENCE : LEAST_PATIENCE * (this.tries & -this.tries);
      if (!done && ejection.sweeps < patience) continue;
      this.isEjecting = false;
      const heats = this.best.heats;
      this.greedy.packHeaviestFirst(ejection.waiting, ejection.packing);
      this.keep(ejection.packing);
      if (2 * (heats - this.best.heats) < this.stride) this.stride = max(1, this.stride / 2);
    }
  }

  /** Improves urgency until the chooser's effort reaches `until`. */
  improveUrgency(until: i64): void {
    let gained = false;
    while (!this.hasConverged && this.chooser.effort < until) {
      const gain = improvePair(this.family, this.best, this.chooser);
      this.idleDraws = gain > 0 ? 0 : this.idleDraws + 1;
      this.urgencyScore += gain;
      if (gain > 0) gained = true;
    }
    if (!gained) return;
    const heats = this.best.heats;
    this.narrow(this.best);
    if (this.best.heats == heats) return;
    this.urgencyScore = scoreUrgency(this.family, this.best);
    this.isEjecting = false;
  }

  /** Takes `candidate` for the best packing if it has fewer heats, or as many and a higher urgency score. */
  considerCandidate(): void {
    const candidate = this.candidate;
    const best = this.best;
    const urgencyScore = scoreUrgency(this.family, candidate);
    if (best.taps == 0 || candidate.heats < best.heats) this.isEjecting = false;
    else if (candidate.heats > best.heats || urgencyScore <= this.urgencyScore) return;
    this.best = candidate;
    this.candidate = best;
    this.urgencyScore = urgencyScore;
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
    this.isEjecting = false;
  }

  private packByPatterns(relaxation: Relaxation): void {
    const packing = this.ejection.packing;
    const left = this.wholeBook();
    packing.clear();
    relaxation.round(left, packing);
    this.greedy.packHeaviestFirst(left, packing);
    this.keep(packing);
  }

  private wholeBook(): Pieces {
    const pieces = this.ejection.waiting;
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
    const dualRates = solved && randomBelow(2) == 0 ? relaxation!.rates : null;
    this.ejection.begin(this.ejection.packing.heats - this.best.heats + this.stride, dualRates);
    this.isEjecting = true;
  }

  private copyBest(): void {
    const best = this.best;
    const packing = this.ejection.packing;
    packing.clear();
    for (let tap = 0; tap < best.taps; tap++) {
      packing.open(best.width[tap]);
      for (let lot = best.firstLot[tap]; lot != NONE; lot = best.nextLot[lot])
        packing.add(tap, this.family.sizeOf[best.item[lot]], best.count[lot]);
    }
    this.chooser.effort += 4 * packing.item.length;
  }

  private narrow(packing: Packing): void {
    for (let tap = packing.taps - 1; tap >= 0; tap--)
      this.chooser.allocator.narrow(this.family, packing, tap);
    this.chooser.effort += packing.taps;
  }

  /**
   * Makes a complete packing by size the candidate. Of each size, the earlier taps get the more urgent
   * orders.
   */
  private keep(packing: Packing): void {
    const family = this.family;
    this.narrow(packing);
    if (this.best.taps > 0 && packing.heats > this.best.heats) return;
    for (let size = 0; size < family.sizeCount; size++) {
      this.dealAt[size] = family.sizeStart[size];
      this.dealt[size] = 0;
    }
    this.candidate.clear();
    for (let tap = 0; tap < packing.taps; tap++) {
      this.candidate.open(packing.width[tap]);
      for (let lot = packing.firstLot[tap]; lot != NONE; lot = packing.nextLot[lot])
        this.deal(tap, packing.item[lot], packing.count[lot]);
    }
    this.chooser.effort += 6 * this.candidate.item.length;
    this.considerCandidate();
  }

  private deal(tap: i32, size: i32, count: i32): void {
    while (count > 0) {
      const order = this.family.ordersBySize[this.dealAt[size]];
      const pieces = min(count, this.family.orderPieces[order] - this.dealt[size]);
      this.candidate.add(tap, order, pieces);
      count -= pieces;
      this.dealt[size] += pieces;
      if (this.dealt[size] < this.family.orderPieces[order]) continue;
      this.dealAt[size]++;
      this.dealt[size] = 0;
    }
  }
}
