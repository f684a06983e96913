/** A map that starts afresh when it is full, so that a hit costs no bookkeeping. */
export class BoundedCache<Key, Value> extends Map<Key, Value> {
  readonly #capacity: number;

  constructor(capacity: number) {
    super();
    this.#capacity = capacity;
  }

  /** Stores the value and hands it back: `cache.get(key) ?? cache.keep(key, compute())`. */
  keep(key: Key, value: Value): Value {
    if (this.size >= this.#capacity) this.clear();
    this.set(key, value);
    return value;
  }
}
