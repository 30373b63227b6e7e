export interface ServletContextOptions {
  readonly serverInfo?: string;
  readonly initParameters?: Readonly<Record<string, string>>;
}

/** What the whole application shares, within one process. It needs no request. */
export class ServletContext {
  readonly serverInfo: string;
  readonly #initParameters: ReadonlyMap<string, string>;
  readonly #attributes = new Map<string, unknown>();

  constructor(options: ServletContextOptions = {}) {
    this.serverInfo = options.serverInfo ?? `Node.js/${process.versions.node}`;
    this.#initParameters = new Map(Object.entries(options.initParameters ?? {}));
  }

  getInitParameter(name: string): string | undefined {
    return this.#initParameters.get(name);
  }

  getInitParameterNames(): string[] {
    return [...this.#initParameters.keys()];
  }

  getAttribute<T = unknown>(name: string): T | undefined {
    return this.#attributes.get(name) as T | undefined;
  }

  getAttributeNames(): string[] {
    return [...this.#attributes.keys()];
  }

  setAttribute(name: string, value: unknown): void {
    this.#attributes.set(name, value);
  }

  removeAttribute(name: string): void {
    this.#attributes.delete(name);
  }
}
