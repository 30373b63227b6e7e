/**
 * Why a built-in type refused some text. It is returned, not thrown, because bad input is routine
 * on a server. The reason never quotes the text, which may be a secret.
 */
export class Refusal {
  readonly reason: string;

  constructor(reason: string) {
    this.reason = reason;
  }
}
