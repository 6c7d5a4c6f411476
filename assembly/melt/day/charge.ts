export const NO_FAMILY = -1;

/**
 * What one furnace melts in one round. Furnaces that share castings make one charge between them:
 * each names the first as its `lead`, and the lead holds the family and all the pieces.
 */
export class Charge {
  family: i32 = NO_FAMILY;
  /** Of the charge that this one leads; 0 where it follows another. */
  furnaces: i32 = 1;
  load: i32 = 0;
  readonly orders: i32[] = [];
  readonly pieces: i32[] = [];

  /** `lead` is a slot: round × furnaces + furnace. */
  constructor(public lead: i32) {}

  copy(other: Charge): void {
    this.family = other.family;
    this.furnaces = other.furnaces;
    this.load = other.load;
    this.lead = other.lead;
    this.orders.length = this.pieces.length = 0;
    for (let entry = 0; entry < other.orders.length; entry++) {
      this.orders.push(other.orders[entry]);
      this.pieces.push(other.pieces[entry]);
    }
  }
}

export function emptyCharges(slots: i32): Charge[] {
  const charges: Charge[] = [];
  for (let slot = 0; slot < slots; slot++) charges.push(new Charge(slot));
  return charges;
}

/** A set of slots that is quick to list and to empty. */
export class SlotSet {
  count: i32 = 0;
  readonly slots: StaticArray<i32>;
  private readonly member: StaticArray<bool>;

  constructor(most: i32) {
    this.slots = new StaticArray<i32>(most);
    this.member = new StaticArray<bool>(most);
  }

  has(slot: i32): bool {
    return this.member[slot];
  }

  /** Returns whether the slot is new to the set. */
  add(slot: i32): bool {
    if (this.member[slot]) return false;
    this.member[slot] = true;
    this.slots[this.count++] = slot;
    return true;
  }

  clear(): void {
    while (this.count > 0) this.member[this.slots[--this.count]] = false;
  }
}
