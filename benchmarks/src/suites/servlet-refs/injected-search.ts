import {
  bindServletRefs,
  CookieParam,
  HeaderParam,
  RequestParam,
  RequestScoped,
} from '@injectpoint/servlet-refs';
import { Container, decorate, inject } from 'inversify';
import { PlainController, PlainService, type Search } from './search.ts';

@RequestScoped()
class Query implements Search {
  @RequestParam() author: string | undefined;
  @RequestParam({ type: 'int', default: 25 }) pageSize!: number;
  @HeaderParam('User-Agent') userAgent: string | undefined;
  @CookieParam() username: string | undefined;
}
decorate(inject(Query), PlainService, 0);
decorate(inject(PlainService), PlainController, 0);

/** `scope` is that of the two outer classes, and `points` the number of injection points in all. */
export function searchContainer(scope = 'Singleton', points = 4): Container {
  const unused = Array.from({ length: (points - 4) / 4 }, () => {
    @RequestScoped()
    class Unused {}
    for (const field of ['a', 'b', 'c', 'd']) decorate(RequestParam(), Unused, field);
    return Unused;
  });

  const container = new Container({ defaultScope: scope as 'Singleton' | 'Transient' });
  bindServletRefs(container, { beans: [Query, ...unused] });
  container.bind(PlainService).toSelf();
  container.bind(PlainController).toSelf();
  return container;
}
