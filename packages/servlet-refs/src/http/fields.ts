/** The parameters of a query or a form. */
export interface Fields {
  get(name: string): string | undefined;
  getAll(name: string): string[];
  keys(): Iterable<string>;
}

/** URLSearchParams searches its whole list for each name, so reading them all would be quadratic. */
export class IndexedFields implements Fields {
  readonly #values = new Map<string, string[]>();

  constructor(pairs: Iterable<[string, string]> = []) {
    for (const [name, value] of pairs) this.append(name, value);
  }

  append(name: string, value: string): void {
    const values = this.#values.get(name);
    if (values) values.push(value);
    else this.#values.set(name, [value]);
  }

  get(name: string): string | undefined {
    return this.#values.get(name)?.[0];
  }

  getAll(name: string): string[] {
    return [...(this.#values.get(name) ?? [])];
  }

  keys(): Iterable<string> {
    return this.#values.keys();
  }
}

const EQUALS = 0x3d;

/** A short query with nothing to decode, as most are. One value is found without parsing the rest. */
export class PlainQuery implements Fields {
  readonly #url: string;
  readonly #start: number;

  /** `start` is the place of the question mark, or the end of a URL that has none. */
  constructor(url: string, start: number) {
    this.#url = url;
    this.#start = start;
  }

  get(name: string): string | undefined {
    const url = this.#url;
    for (let start = this.#start + 1; start < url.length;) {
      const end = indexOrEnd(url, '&', start);
      let at = start;
      while (
        at < end &&
        url.charCodeAt(at) !== EQUALS &&
        url.charCodeAt(at) === name.charCodeAt(at - start)
      )
        at++;
      const isWholeName = at === end ? end > start : url.charCodeAt(at) === EQUALS;
      if (isWholeName && at - start === name.length) return url.slice(at + 1, end);
      start = end + 1;
    }
    return undefined;
  }

  getAll(name: string): string[] {
    return new URLSearchParams(this.#url.slice(this.#start)).getAll(name);
  }

  keys(): Iterable<string> {
    return new URLSearchParams(this.#url.slice(this.#start)).keys();
  }
}

function indexOrEnd(text: string, character: string, from: number): number {
  const index = text.indexOf(character, from);
  return index === -1 ? text.length : index;
}
