const END = Symbol('end');

/**
 * Tells that a value has not been changed in place, for much less than encoding it again would
 * cost. It is for what `JSON.parse` has made: a tree of plain objects and arrays.
 */
export class Snapshot {
  /** Each object and array of the tree. */
  readonly #containers: object[];
  /** For each of them in turn: its items, or its keys and values, and then `END`. */
  readonly #contents: unknown[] = [];

  constructor(value: object) {
    this.#containers = [value];
    // The list grows as it is read.
    for (const container of this.#containers) {
      if (Array.isArray(container)) for (const item of container) this.#add(item);
      else {
        for (const key in container) {
          if (!Object.prototype.hasOwnProperty.call(container, key)) continue;
          this.#contents.push(key);
          this.#add(container[key as never]);
        }
      }
      this.#contents.push(END);
    }
  }

  /** `false` only means that it may have changed: a part can be replaced by its equal. */
  get isIntact(): boolean {
    const contents = this.#contents;
    let at = 0;
    for (const container of this.#containers) {
      if (Array.isArray(container)) {
        if (Object.getPrototypeOf(container) !== Array.prototype) return false;
        for (const item of container) if (!Object.is(item, contents[at++])) return false;
      } else {
        if (Object.getPrototypeOf(container) !== Object.prototype) return false;
        for (const key in container) {
          if (key !== contents[at++] || !Object.is(container[key as never], contents[at++]))
            return false;
        }
        if (Object.getOwnPropertySymbols(container).length > 0) return false;
      }
      if (contents[at++] !== END) return false;
    }
    return true;
  }

  #add(item: unknown): void {
    this.#contents.push(item);
    if (typeof item === 'object' && item !== null) this.#containers.push(item);
  }
}
