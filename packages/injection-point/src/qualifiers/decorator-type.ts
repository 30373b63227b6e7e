/** Never satisfied: its name and fields are the compiler's explanation. */
interface InjectedValueDoesNotFit<Value, Declared> {
  injected: Value;
  declared: Declared;
}

type Fits<Value, Declared> = [Value] extends [Declared]
  ? unknown
  : InjectedValueDoesNotFit<Value, Declared>;

// Private members are not in `keyof`, so they pass unchecked.
type FitsMember<Value, Target, Key> = Key extends keyof Target ? Fits<Value, Target[Key]> : unknown;

type FitsParameter<Value, Target, Index extends number> = Target extends abstract new (
  ...parameters: infer Parameters
) => unknown
  ? `${Index}` extends keyof Parameters
    ? Fits<Value, Parameters[`${Index}`]>
    : unknown
  : unknown;

/** A decorator that does not compile on a public member whose type cannot hold `Value`. */
export interface InjectionDecorator<Value> {
  <Target extends object, Index extends number>(
    target: Target & FitsParameter<Value, Target, Index>,
    key: string | symbol | undefined,
    index: Index,
  ): void;
  <Target extends object, Key extends string | symbol>(
    target: Target & FitsMember<Value, Target, Key>,
    key: Key,
    descriptor?: PropertyDescriptor,
  ): void;
}
