/** A seeded stream of random numbers (sfc32). Streams with one seed and different names are independent. */
export class Random {
  private a: number;
  private b: number;
  private c = 0x9e3779b9 | 0;
  private counter = 1;

  constructor(seed: number, name = "") {
    this.a = seed | 0;
    this.b = Math.floor(seed / 2 ** 32) | 0;
    for (let at = 0; at < name.length; at++) this.c = Math.imul(this.c ^ name.charCodeAt(at), 0x01000193);
    // Neighbouring seeds give related numbers until the state is mixed.
    for (let round = 0; round < 15; round++) this.word();
  }

  /** From 0 to 2^32 - 1. */
  word(): number {
    const result = (this.a + this.b + this.counter) | 0;
    this.counter = (this.counter + 1) | 0;
    this.a = this.b ^ (this.b >>> 9);
    this.b = (this.c + (this.c << 3)) | 0;
    this.c = (((this.c << 21) | (this.c >>> 11)) + result) | 0;
    return result >>> 0;
  }

  /** At least 0 and less than 1. */
  fraction(): number {
    return this.word() / 2 ** 32;
  }

  /** From 0 to `count` - 1. */
  below(count: number): number {
    return Math.floor(this.fraction() * count);
  }

  shuffled<T>(items: readonly T[]): T[] {
    return items
      .map((item) => ({ item, rank: this.word() }))
      .sort((one, other) => one.rank - other.rank)
      .map(({ item }) => item);
  }
}
