import { beforeResponseMethodsOf, definitionOf } from '../beans/decorators.ts';
import { ServletRefsError } from '../errors.ts';

/** The error for a class that Inversify would build by itself, ignoring its decorators. */
export function misbinding(type: Function | undefined): ServletRefsError | undefined {
  if (!type) return undefined;
  const { name } = type;
  const bean = definitionOf(type);
  if (!bean && beforeResponseMethodsOf(type).length === 0) return undefined;
  if (!bean) {
    return new ServletRefsError(
      'SCOPED_BEAN_MISBOUND',
      `${name} has a @BeforeResponse method, which would never run, because it has no scope. ` +
        `Mark it @RequestScoped(), and list it in bindServletRefs(container, { beans: [${name}] }).`,
    );
  }
  return new ServletRefsError(
    'SCOPED_BEAN_MISBOUND',
    `${name} is ${bean.scope}-scoped, but was bound the plain way, which ignores that. ` +
      `List it in bindServletRefs(container, { beans: [${name}] }). ` +
      `To give it another identifier, add bind(id).toService(${name}).`,
  );
}
