/** A cache that starts afresh when full, which keeps a hit as cheap as one `Map.get`. */
export class BoundedCache<Key, Value> {
  readonly #entries = new Map<Key, Value>();
  readonly #capacity: number;
  readonly #weigh: (value: Value) => number;
  #weight = 0;

  constructor(capacity: number, weigh: (value: Value) => number = () => 1) {
    this.#capacity = capacity;
    this.#weigh = weigh;
  }

  peek(key: Key): Value | undefined {
    return this.#entries.get(key);
  }

  get(key: Key, compute: (key: Key) => Value): Value {
    if (this.#entries.has(key)) return this.#entries.get(key) as Value;
    const value = compute(key);
    const weight = this.#weigh(value);
    if (this.#weight + weight > this.#capacity) this.clear();
    this.#entries.set(key, value);
    this.#weight += weight;
    return value;
  }

  clear(): void {
    this.#entries.clear();
    this.#weight = 0;
  }
}
