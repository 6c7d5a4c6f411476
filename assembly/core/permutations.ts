// Genetic operators on permutations of 0 … `count` − 1. The caller draws the stretch, `from` up to `to`.

/** Reverses the stretch in place. */
export function invert(genes: StaticArray<i32>, from: i32, to: i32): void {
  for (to--; from < to; from++, to--) swap(genes, from, to);
}

export function swap(genes: StaticArray<i32>, first: i32, second: i32): void {
  const gene = genes[first];
  genes[first] = genes[second];
  genes[second] = gene;
}

/** Moves the gene at `place` to `newPlace`; those between close up. */
export function insert(genes: StaticArray<i32>, place: i32, newPlace: i32): void {
  const step = newPlace > place ? 1 : -1;
  for (; place != newPlace; place += step) swap(genes, place, place + step);
}

/** Makes a child that has the stretch of its `mother` in place. The child must be neither parent. */
export class Crossover {
  /** By gene: its place in the mother's stretch, or −1. */
  private readonly places: StaticArray<i32>;

  constructor(mostGenes: i32) {
    this.places = new StaticArray<i32>(mostGenes);
  }

  /** Order crossover: the other genes fill the other places from the left, in the father's order. */
  ordered(
    mother: StaticArray<i32>,
    father: StaticArray<i32>,
    child: StaticArray<i32>,
    count: i32,
    from: i32,
    to: i32,
  ): void {
    this.inherit(mother, child, count, from, to);
    for (let source = 0, place = 0; source < count; source++) {
      if (this.places[father[source]] >= 0) continue;
      if (place == from) place = to;
      child[place++] = father[source];
    }
  }

  /** PMX: the other places keep the father's genes, and those now doubled are mapped through the stretch. */
  partlyMapped(
    mother: StaticArray<i32>,
    father: StaticArray<i32>,
    child: StaticArray<i32>,
    count: i32,
    from: i32,
    to: i32,
  ): void {
    this.inherit(mother, child, count, from, to);
    for (let place = 0; place < count; place++) {
      if (place >= from && place < to) continue;
      let gene = father[place];
      while (this.places[gene] >= 0) gene = father[this.places[gene]];
      child[place] = gene;
    }
  }

  private inherit(mother: StaticArray<i32>, child: StaticArray<i32>, count: i32, from: i32, to: i32): void {
    memory.fill(changetype<usize>(this.places), 0xff, 4 * count);
    for (let place = from; place < to; place++) {
      child[place] = mother[place];
      this.places[mother[place]] = place;
    }
  }
}
