/** The numbers in one pour of a plan: round, furnace, order, units of weight. */
export const POUR_SIZE = 4;

/**
 * Writes a plan as the host reads it: a count of numbers, then pours in any order. The pours of
 * one round and furnace make a heat, and an order may stand in a heat more than once. A shared
 * casting has a pour in each of its furnaces.
 */
export class PlanWriter {
  numbers: StaticArray<i32> = new StaticArray<i32>(1 + 256 * POUR_SIZE);

  clear(): void {
    this.numbers[0] = 0;
  }

  pour(round: i32, furnace: i32, order: i32, units: i32): void {
    const at = 1 + this.numbers[0];
    if (at + POUR_SIZE > this.numbers.length) this.grow();
    const numbers = this.numbers;
    numbers[at] = round;
    numbers[at + 1] = furnace;
    numbers[at + 2] = order;
    numbers[at + 3] = units;
    numbers[0] += POUR_SIZE;
  }

  // Doubling keeps the waste of a runtime that never frees below the final size.
  private grow(): void {
    const larger = new StaticArray<i32>(2 * this.numbers.length);
    memory.copy(changetype<usize>(larger), changetype<usize>(this.numbers), 4 * this.numbers.length);
    this.numbers = larger;
  }
}
