import type { BeanDefinition } from './decorators.ts';

export interface BeanEntry {
  readonly bean: BeanDefinition;
  /** Set once it is ready. */
  instance: object | undefined;
  /** Set while it is being built asynchronously. */
  pending: Promise<object> | undefined;
}

/** The scoped beans that one request has made. It makes few, so a list is quicker than a map. */
export class RequestBeans {
  #entries: BeanEntry[] = [];

  find(bean: BeanDefinition): BeanEntry | undefined {
    for (const entry of this.#entries) if (entry.bean === bean) return entry;
    return undefined;
  }

  add(bean: BeanDefinition): BeanEntry {
    const entry = { bean, instance: undefined, pending: undefined };
    this.#entries.push(entry);
    return entry;
  }

  remove(entry: BeanEntry): void {
    this.#entries = this.#entries.filter((other) => other !== entry);
  }

  /** For when their session has ended. */
  forgetStored(): void {
    this.#entries = this.#entries.filter(({ bean }) => bean.scope === 'request');
  }
}
