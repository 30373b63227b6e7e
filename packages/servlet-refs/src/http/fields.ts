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

/** A short query with nothing to decode, as most are. One value is found without parsing the rest. */
export class PlainQuery implements Fields {
  readonly #text: string;

  /** `text` starts with its question mark. */
  constructor(text: string) {
    this.#text = text;
  }

  get(name: string): string | undefined {
    const text = this.#text;
    for (let start = 1; start < text.length;) {
      const end = indexOrEnd(text, '&', start);
      const nameEnd = Math.min(indexOrEnd(text, '=', start), end);
      if (end > start && nameEnd - start === name.length && text.startsWith(name, start)) {
        return text.slice(nameEnd + 1, end);
      }
      start = end + 1;
    }
    return undefined;
  }

  getAll(name: string): string[] {
    return new URLSearchParams(this.#text).getAll(name);
  }

  keys(): Iterable<string> {
    return new URLSearchParams(this.#text).keys();
  }
}

function indexOrEnd(text: string, character: string, from: number): number {
  const index = text.indexOf(character, from);
  return index === -1 ? text.length : index;
}
