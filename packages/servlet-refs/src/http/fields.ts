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
