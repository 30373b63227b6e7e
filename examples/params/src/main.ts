import {
  argv,
  bindParams,
  env,
  file,
  type Instance,
  IntParameter,
  Observes,
  ParameterChanged,
  StringParameter,
} from '@injectpoint/params';
import { createToken, serveAdmin } from '@injectpoint/params/admin';
import { Container } from 'inversify';

class Shop {
  @StringParameter('Books') title!: string;
  @IntParameter({ default: 20, lazy: true, description: 'Books on a page' })
  pageSize!: Instance<number>;
}

class Audit {
  @Observes(ParameterChanged) log({ name, origin }: ParameterChanged): void {
    console.log(`${name} changed, and now comes from: ${origin}`);
  }
}

const container = new Container();
container.bind(Shop).toSelf().inSingletonScope();
container.bind(Audit).toSelf().inSingletonScope();
const parameters = await bindParams(container, {
  providers: [file('app.yaml', { watch: true }), env(), argv()],
});

const shop = container.get(Shop);
console.log(`${shop.title}, ${shop.pageSize.get()} to a page`);

// This is the request that the console sends when an operator edits a value.
const token = createToken();
const admin = await serveAdmin(parameters, { token });
await fetch(`${admin.url}/parameters/Shop.pageSize`, {
  method: 'PUT',
  headers: { authorization: `Bearer ${token}` },
  body: JSON.stringify({ value: '8' }),
});
console.log(`${shop.title}, ${shop.pageSize.get()} to a page`);

await admin.close();
await parameters.close();
