/** Seeded draws, the same on every machine. */
export class Dice {
  constructor(private state: number) {}

  /** From 0 up to, but not including, 1. The Park–Miller generator. */
  share(): number {
    this.state = (this.state * 48_271) % 2_147_483_647;
    return this.state / 2_147_483_647;
  }

  between(least: number, most: number): number {
    return least + Math.floor(this.share() * (most - least + 1));
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)]!;
  }

  /** Like `pick`, but the first items come far more often than the last. */
  favour<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.share() ** 2.5 * items.length)]!;
  }
}
