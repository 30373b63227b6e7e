import { bindThreads } from '@injectpoint/join-timeout';
import { bindParams, env, file, type ParameterService } from '@injectpoint/params';
import { redisOverrides } from '@injectpoint/params/redis';
import { bindRevisionTrace } from '@injectpoint/revision-trace';
import { bindServletRefs } from '@injectpoint/servlet-refs';
import { redisSessionStore } from '@injectpoint/servlet-refs/redis';
import { Container } from 'inversify';
import { fileURLToPath } from 'node:url';
import type { RedisClientType } from 'redis';
import { AccountRoutes } from './account/routes.ts';
import { SignInForm } from './account/sign-in-form.ts';
import { Visitor } from './account/visitor.ts';
import { Cart } from './cart/cart.ts';
import { CartRoutes } from './cart/routes.ts';
import { BookQuery, FilterForm, SearchQuery } from './catalogue/queries.ts';
import { CatalogueRoutes } from './catalogue/routes.ts';
import { SearchFilter } from './catalogue/search-filter.ts';
import { ErrorLog } from './errors/error-log.ts';
import { ErrorRoutes } from './errors/routes.ts';
import { OrderFields, OrderForm } from './orders/order-form.ts';
import { Orders } from './orders/orders.ts';
import { OrderRoutes } from './orders/routes.ts';
import { Pages } from './pages/pages.ts';
import { Report } from './report/report.ts';
import { ReportRoutes } from './report/routes.ts';
import { Routes } from './server.ts';
import { Shop } from './shop.ts';

const settingsFile =
  process.env['BOOKSHOP_CONFIG'] || fileURLToPath(new URL('../bookshop.yaml', import.meta.url));

/** Wires the shop. With a Redis client, every instance shares its sessions and overrides. */
export async function createContainer(
  redis?: RedisClientType,
): Promise<{ container: Container; parameters: ParameterService }> {
  const container = new Container();
  for (const service of [Shop, Pages, Visitor, Orders, Report, ErrorLog]) {
    container.bind<object>(service).toSelf().inSingletonScope();
  }
  for (const routes of [
    CatalogueRoutes,
    AccountRoutes,
    CartRoutes,
    OrderRoutes,
    ReportRoutes,
    ErrorRoutes,
  ]) {
    container.bind<Routes>(Routes).to(routes).inSingletonScope();
  }

  bindRevisionTrace(container);
  const onError = (error: unknown): void => container.get(ErrorLog).write(error);

  bindThreads(container, { resourceLimits: { maxOldGenerationSizeMb: 64 } });

  // Each bean is bound in the scope that its decorator names.
  bindServletRefs(container, {
    beans: [
      SearchQuery,
      BookQuery,
      FilterForm,
      SearchFilter,
      SignInForm,
      Cart,
      OrderFields,
      OrderForm,
    ],
    sessions: { store: redis && redisSessionStore(redis), exclude: ['/shop.css'] },
    onError,
  });

  // Last, because it checks the parameters of every class that is bound by now.
  const parameters = await bindParams(container, {
    providers: [file(settingsFile, { watch: true }), env()],
    overrides: redis && redisOverrides(redis, { key: 'bookshop:params' }),
    onError,
  });

  return { container, parameters };
}
