import { definitionOf } from '../beans/decorators.ts';
import { ServletRefsError } from '../errors.ts';

/** The error for a class that Inversify would build by itself, ignoring its decorators. */
export function misbinding(type: Function | undefined): ServletRefsError | undefined {
  const bean = type && definitionOf(type);
  if (!bean) return undefined;
  const { name } = type;
  return new ServletRefsError(
    'SCOPED_BEAN_MISBOUND',
    `${name} is ${bean.scope}-scoped, but was bound the plain way, which ignores that. ` +
      `List it in bindServletRefs(container, { beans: [${name}] }). ` +
      `To give it another identifier, add bind(id).toService(${name}).`,
  );
}
