/** A record keyed by users' names. It has no prototype, so that `constructor` and `__proto__` are names like any other. */
export function dictionary<T>(entries: Iterable<readonly [string, T]>): Record<string, T> {
  const record = Object.create(null) as Record<string, T>;
  for (const [key, value] of entries) record[key] = value;
  return record;
}

/** Adds an ordinary, enumerable property whose value is worked out when it is first read. */
export function withLazy<T extends object, K extends string, V>(object: T, key: K, make: () => V): T & Record<K, V> {
  let made: { value: V } | undefined;
  return Object.defineProperty(object, key, {
    enumerable: true,
    configurable: true,
    get: () => (made ??= { value: make() }).value,
    set: (value: V) => (made = { value }),
  }) as T & Record<K, V>;
}
