/** A map that keeps at least its `size` latest entries, and at most twice as many. */
export class RecentMap<Key, Value> {
  private newer = new Map<Key, Value>();
  private older = new Map<Key, Value>();

  constructor(private readonly size = 20_000) {}

  get(key: Key): Value | undefined {
    return this.newer.get(key) ?? this.older.get(key);
  }

  set(key: Key, value: Value): Value {
    this.older.delete(key);
    this.newer.set(key, value);
    if (this.newer.size >= this.size) [this.older, this.newer] = [this.newer, new Map()];
    return value;
  }

  delete(key: Key): void {
    if (!this.newer.delete(key)) this.older.delete(key);
  }

  *entries(): Generator<[Key, Value]> {
    yield* this.older;
    yield* this.newer;
  }

  *values(): Generator<Value> {
    yield* this.older.values();
    yield* this.newer.values();
  }
}
