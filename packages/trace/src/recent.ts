/** A map that keeps at least the `size` keys last written, and at most twice as many. */
export class RecentMap<K, V> {
  private young = new Map<K, V>();
  private old = new Map<K, V>();

  constructor(private readonly size = 50_000) {}

  get(key: K): V | undefined {
    return this.young.get(key) ?? this.old.get(key);
  }

  set(key: K, value: V): V {
    if (this.young.size >= this.size) [this.old, this.young] = [this.young, new Map()];
    this.young.set(key, value);
    return value;
  }

  delete(key: K): void {
    this.young.delete(key);
    this.old.delete(key);
  }
}
