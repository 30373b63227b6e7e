import { MAX_REFERENCE_DEPTH } from '../limits.ts';

/** Why a setting gives no text. The message is a clause, like the reason of a conversion. */
export class Unusable extends Error {
  readonly code: 'VALUE_INVALID' | 'EXPANSION_FAILED';
  /** Whether the reason may hold a piece of the value. */
  readonly mayQuote: boolean;
  /** Set where the fault is in one key of a merged section. */
  origin: string | undefined;

  constructor(
    code: Unusable['code'],
    reason: string,
    mayQuote: boolean = code === 'EXPANSION_FAILED',
  ) {
    super(reason);
    this.code = code;
    this.mayQuote = mayQuote;
  }
}

export function checkDepth(depth: number): void {
  if (depth <= MAX_REFERENCE_DEPTH) return;
  throw new Unusable('EXPANSION_FAILED', `references go more than ${MAX_REFERENCE_DEPTH} deep`);
}
