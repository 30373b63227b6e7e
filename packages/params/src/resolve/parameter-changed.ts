import { inspect } from 'node:util';
import { toJsonValue } from '../plain-data.ts';
import { MASK } from './problems.ts';

/**
 * Fired once for each real change, when the new value can already be read.
 *
 * @example
 * class Audit { @Observes(ParameterChanged) log(event: ParameterChanged): void {} }
 */
export class ParameterChanged {
  readonly name: string;
  declare readonly oldValue: unknown;
  declare readonly newValue: unknown;
  /** Where the new value comes from. */
  readonly origin: string;
  /** The values of a secret can be read here, but are masked when the event is logged or serialised. */
  readonly secret: boolean;

  static {
    Object.defineProperty(this.prototype, inspect.custom, {
      value(this: ParameterChanged): object {
        return this.toJSON();
      },
    });
  }

  constructor(
    name: string,
    oldValue: unknown,
    newValue: unknown,
    origin = 'override',
    secret = false,
  ) {
    this.name = name;
    this.origin = origin;
    this.secret = secret;
    // Hidden getters also keep a secret from spreads, clones, and loggers that copy fields.
    const field = (value: unknown): PropertyDescriptor =>
      secret ? { get: () => value } : { value, enumerable: true };
    Object.defineProperties(this, { oldValue: field(oldValue), newValue: field(newValue) });
  }

  toJSON(): Pick<ParameterChanged, 'name' | 'oldValue' | 'newValue' | 'origin' | 'secret'> {
    const { name, origin, secret } = this;
    const shown = (value: unknown): unknown => (secret ? MASK : toJsonValue(value));
    return { name, oldValue: shown(this.oldValue), newValue: shown(this.newValue), origin, secret };
  }
}
