import type { Warning } from '../errors.ts';
import type { Node } from '../sources/tree.ts';

/** What a value was made from. */
export class Trace {
  /** Every name that was looked up, set or not. Which of them are secret is asked later, as that can change. */
  readonly names: Set<string> = new Set();
  /** The values that a reference has brought in. */
  referred: Set<Node> | undefined;
  warnings: Warning[] = [];
  hasSecretSource = false;

  warn(code: Warning['code'], message: string): void {
    // One bad line can be reached by a great many references.
    const isNew = !this.warnings.some((each) => each.message === message);
    if (isNew && this.warnings.length < MAX_WARNINGS) this.warnings.push({ code, message });
  }

  absorb(other: Trace): void {
    for (const name of other.names) this.names.add(name);
    for (const node of other.referred ?? []) (this.referred ??= new Set()).add(node);
    for (const { code, message } of other.warnings) this.warn(code, message);
    this.hasSecretSource ||= other.hasSecretSource;
  }
}

const MAX_WARNINGS = 20;
