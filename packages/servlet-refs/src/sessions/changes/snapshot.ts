/** One object or array, and what it held. */
interface Layer {
  readonly container: object;
  /** `undefined` for an array. */
  readonly keys: readonly string[] | undefined;
  readonly items: readonly unknown[];
}

/**
 * Tells that a value has not been changed in place, for much less than encoding it again would
 * cost. It is for what `JSON.parse` has made: a tree of plain objects and arrays.
 */
export class Snapshot {
  readonly #layers: Layer[];

  constructor(value: object) {
    const layers = (this.#layers = [layerOf(value)]);
    // The list grows as it is read.
    for (const { items } of layers)
      for (const item of items)
        if (typeof item === 'object' && item !== null) layers.push(layerOf(item));
  }

  /** `false` only means that it may have changed: a part can be replaced by its equal. */
  get isIntact(): boolean {
    return this.#layers.every(isIntact);
  }
}

function layerOf(container: object): Layer {
  return Array.isArray(container)
    ? { container, keys: undefined, items: container.slice() }
    : { container, keys: Object.keys(container), items: Object.values(container) };
}

function isIntact({ container, keys, items }: Layer): boolean {
  if (Object.getPrototypeOf(container) !== (keys ? Object.prototype : Array.prototype))
    return false;
  if (!keys) {
    const now = container as unknown[];
    return now.length === items.length && items.every((item, at) => Object.is(item, now[at]));
  }
  let at = 0;
  for (const key in container) {
    if (key !== keys[at] || !Object.is(container[key as never], items[at])) return false;
    at++;
  }
  return at === keys.length && Object.getOwnPropertySymbols(container).length === 0;
}
