// Inversify keeps this record under a fixed key, so that its own copies agree, but has no reader.
const KEY = '@inversifyjs/core/classMetadataReflectKey';

interface Dependency {
  /** The service identifier. Absent on an unmanaged parameter. */
  value?: unknown;
}

/** What Inversify injects into a class, with whatever `@injectFromBase()` has brought in. */
export interface ClassMetadata {
  constructorArguments: readonly (Dependency | undefined)[];
  properties: ReadonlyMap<string | symbol, Dependency>;
  lifecycle: Record<
    'postConstructMethodNames' | 'preDestroyMethodNames',
    ReadonlySet<string | symbol>
  >;
}

// Importing Inversify installs these.
const reflect = Reflect as unknown as {
  getOwnMetadata(key: string, target: object): ClassMetadata | undefined;
  defineMetadata(key: string, value: ClassMetadata, target: object): void;
};

export function classMetadata(type: Function): ClassMetadata | undefined {
  return reflect.getOwnMetadata(KEY, type);
}

/** Makes Inversify give `standIn` the injections and lifecycle of `type`. */
export function shareClassMetadata(type: Function, standIn: Function): void {
  const metadata = classMetadata(type);
  if (metadata) reflect.defineMetadata(KEY, metadata, standIn);
}

/** Removes what Inversify injects into a member of this class, so that it can be decorated anew. */
export function forgetProperty(type: Function, member: string | symbol): void {
  const metadata = classMetadata(type);
  if (!metadata) return;
  metadata.properties = new Map([...metadata.properties].filter(([key]) => key !== member));
}
