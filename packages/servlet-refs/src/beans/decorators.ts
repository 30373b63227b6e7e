/** A class that the container can build. */
export type BeanClass<T extends object = object> = new (...dependencies: never[]) => T;

export type Scope = 'request' | 'view' | 'window' | 'session';

export interface StoredScopeOptions {
  /** What its state is stored under. Give one if the class may be renamed, or minified. */
  readonly key?: string;
}

export interface BeanDefinition {
  readonly type: Function;
  readonly scope: Scope;
  readonly key: string;
}

/** What the handler has answered. */
export interface Answer {
  readonly status: number;
}

type ClassMark = (type: Function) => void;

const scopes = new WeakMap<object, { scope: Scope; key: string | undefined }>();
const names = new WeakMap<object, string>();
const unstored = new WeakMap<object, Set<string | symbol>>();
const beforeResponse = new WeakMap<object, Set<string | symbol>>();

function scoped(scope: Scope, key?: string): ClassMark {
  return (type) => void scopes.set(type, { scope, key });
}

/** One instance for each request. */
export function RequestScoped(): ClassMark {
  return scoped('request');
}

/** Its fields last across the postbacks of one rendered page. */
export function ViewScoped(options: StoredScopeOptions = {}): ClassMark {
  return scoped('view', options.key);
}

/** Its fields last as long as the browser tab. */
export function WindowScoped(options: StoredScopeOptions = {}): ClassMark {
  return scoped('window', options.key);
}

/** Its fields last as long as the session. */
export function SessionScoped(options: StoredScopeOptions = {}): ClassMark {
  return scoped('session', options.key);
}

/** Puts the bean in `beans`. `BookQuery` is called `bookQuery` unless a name is given. */
export function Named(name?: string): ClassMark {
  return (type) => void names.set(type, name ?? type.name.replace(/^./, (c) => c.toLowerCase()));
}

/** `@Named()` and `@RequestScoped()` together. */
export function Model(name?: string): ClassMark {
  return (type) => {
    Named(name)(type);
    RequestScoped()(type);
  };
}

/** Keeps a field of a session, view or window bean out of the store. */
export function NotStored(): (target: object, field: string | symbol) => void {
  return ({ constructor: type }, field) => {
    unstored.set(type, (unstored.get(type) ?? new Set()).add(field));
  };
}

/**
 * Awaits a scoped bean's method once the handler has answered, before the first byte is sent and
 * before the session is saved. If it throws, that is the answer. It is skipped if the client has gone.
 *
 * @example
 * @BeforeResponse() async commit({ status }: Answer) { if (status < 400) await this.db.query('COMMIT'); }
 */
export function BeforeResponse(): <Method extends (answer: Answer) => unknown>(
  target: object,
  method: string | symbol,
  descriptor: TypedPropertyDescriptor<Method>,
) => void {
  return ({ constructor: type }, method) => {
    beforeResponse.set(type, (beforeResponse.get(type) ?? new Set()).add(method));
  };
}

function lineageOf(type: object | null): object[] {
  return type ? [type, ...lineageOf(Object.getPrototypeOf(type) as object | null)] : [];
}

/** A subclass has its base's scope, but keeps its state under its own name. */
export function definitionOf(type: Function): BeanDefinition | undefined {
  const [marked] = lineageOf(type).flatMap((ancestor) => scopes.get(ancestor) ?? []);
  return marked && { type, scope: marked.scope, key: scopes.get(type)?.key ?? type.name };
}

export function beanNameOf(type: unknown): string | undefined {
  return names.get(type as object);
}

export function unstoredFieldsOf(type: Function): (string | symbol)[] {
  return lineageOf(type).flatMap((ancestor) => [...(unstored.get(ancestor) ?? [])]);
}

/** A subclass's own come first, and an overridden one is listed once. */
export function beforeResponseMethodsOf(type: Function): (string | symbol)[] {
  return [...new Set(lineageOf(type).flatMap((each) => [...(beforeResponse.get(each) ?? [])]))];
}
