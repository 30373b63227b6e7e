import { collectGarbage, compile, scratchFolder } from '@injectpoint/test-support';
import { Container, inject, injectFromBase } from 'inversify';
import { expect, test, vi } from 'vitest';
import { start } from '../fixtures/setup.ts';
import {
  bindParams,
  BooleanParameter,
  type Instance,
  IntParameter,
  NumberParameter,
  Parameter,
  ParameterProvider,
  ParameterService,
  StringParameter,
  values,
} from '../index.ts';

class ExampleBean {
  @StringParameter('Default Title') title!: string;
  @IntParameter(42) value!: number;
  @NumberParameter({ default: '0.5' }) ratio!: number;
  @StringParameter({ name: 'customParamName', default: 'x' }) named!: string;
  @BooleanParameter({ default: false, lazy: true }) sale!: Instance<boolean>;
  @Parameter({ required: false }) note?: string;
  constructor(@IntParameter({ name: 'port', default: 80 }) readonly port: number) {}
}

test('defaults, derived names and given names; later providers win', async () => {
  const providers = [
    values({ 'ExampleBean.value': 1, port: 81 }),
    values({ ExampleBean: { value: 7 }, customParamName: '' }),
  ];
  const { container } = await start([ExampleBean], { providers });
  expect(container.get(ExampleBean)).toMatchObject({
    title: 'Default Title',
    value: 7,
    ratio: 0.5,
    named: '',
    note: undefined,
    port: 81,
  });
});

test('the environment is the default provider', async () => {
  vi.stubEnv('EXAMPLE_BEAN_TITLE', 'From env');
  const { parameters } = await start([ExampleBean], { providers: undefined });
  vi.unstubAllEnvs();
  expect(parameters.get('ExampleBean.title')).toBe('From env');
});

test('a handle and a new instance follow a change, and a fixed copy does not', async () => {
  const { container, parameters } = await start(
    [],
    {},
    new Container({ defaultScope: 'Singleton' }),
  );
  container.bind(ExampleBean).toSelf().inTransientScope();
  const before = container.get(ExampleBean);
  await parameters.set('ExampleBean.sale', 'yes');
  await parameters.set('ExampleBean.value', 8);
  expect([before.sale.get(), before.value, container.get(ExampleBean).value]).toEqual([
    true,
    42,
    8,
  ]);
  expect(parameters.describe('ExampleBean.sale').fixedCopies).toEqual([]);
  expect(parameters.describe('port').fixedCopies).toEqual(['ExampleBean.constructor[0]']);
});

test('containers are independent, and a child uses its parent', async () => {
  const one = await start([ExampleBean], { providers: [values({ port: 1 })] });
  const two = await start([ExampleBean], { providers: [values({ port: 2 })] });
  @injectFromBase()
  class Derived extends ExampleBean {
    @inject(ParameterService) parameters!: ParameterService;
  }
  const child = new Container({ parent: two.container });
  child.bind(Derived).toSelf();
  expect([one.container.get(ExampleBean).port, child.get(Derived).port]).toEqual([1, 2]);
  expect(child.get(Derived).parameters).toBe(two.parameters);
});

test('bound providers rank below listed ones, may be async, and may have parameters', async () => {
  class Vault implements ParameterProvider {
    @StringParameter({ name: 'vault.path' }) path!: string;
    async load() {
      return new Map([
        ['port', '1'],
        ['ExampleBean.title', `at ${this.path}`],
      ]);
    }
  }
  const container = new Container();
  container.bind(ParameterProvider).to(Vault);
  const { parameters } = await start(
    [ExampleBean],
    { providers: [values({ port: 2, 'vault.path': '/a' })] },
    container,
  );
  expect(parameters.describe('port')).toMatchObject({ value: 2, shadows: ['Vault'] });
  expect(parameters.describe('ExampleBean.title')).toMatchObject({
    value: 'at /a',
    origin: 'Vault',
  });
});

test('a class that restore() drops leaves the list, and works when bound again', async () => {
  const { container, parameters } = await start([]);
  container.snapshot();
  class Late {
    @IntParameter(1) size!: number;
  }
  container.bind(Late).toSelf();
  expect(parameters.list()).toHaveLength(1);
  container.restore();
  expect(parameters.list()).toEqual([]);
  container.bind(Late).toSelf();
  await parameters.set('Late.size', 2);
  expect(container.get(Late).size).toBe(2);
});

test('a Converter class can have parameters of its own', async () => {
  class Scaled {
    @IntParameter({ name: 'scale' }) scale!: number;
    convert = (text: string) => Number(text) * this.scale;
  }
  const { parameters } = await start(
    { width: { type: Scaled } },
    { providers: [values({ width: 3, scale: 10 })] },
  );
  expect(parameters.get('width')).toBe(30);
});

test('a second bindParams is refused, unless the first failed or is closed', async () => {
  const container = new Container();
  container.bind(ExampleBean).toSelf();
  await expect(bindParams(container, { providers: [values({ port: 'x' })] })).rejects.toThrow(
    'port',
  );
  const parameters = await bindParams(container, { providers: [] });
  await expect(bindParams(container)).rejects.toMatchObject({ code: 'ALREADY_BOUND' });
  await parameters.close();
  await expect(parameters.set('port', 1)).rejects.toMatchObject({ code: 'PARAMETERS_CLOSED' });
  expect(container.get(ExampleBean).port).toBe(80);
  await bindParams(container, { providers: [values({ port: 5 })] });
  expect(container.get(ExampleBean).port).toBe(5);
});

test('a discarded container is collected', async () => {
  const reference = await (async () => {
    const container = new Container();
    container.bind(ExampleBean).toSelf();
    await bindParams(container, { providers: [] });
    container.get(ExampleBean);
    return new WeakRef(container);
  })();
  await collectGarbage();
  expect(reference.deref()).toBeUndefined();
});

test('a constructor parameter must give a name', () => {
  expect(() => {
    class Nameless {
      constructor(@IntParameter(1) readonly size: number) {}
    }
    return Nameless;
  }).toThrow(expect.objectContaining({ code: 'NAME_REQUIRED' }));
});

// An unused `@ts-expect-error` is itself an error, so both kinds of line are checked.
const program = `
import { BooleanParameter, type Instance, IntParameter, NumberParameter, Parameter, StringParameter } from '@injectpoint/params';
import { z } from 'zod';

class Good {
  @StringParameter() a!: string;
  @IntParameter(1) b!: number;
  @IntParameter(1) private hidden!: string;
  @NumberParameter({ default: '1.5', lazy: true }) c!: Instance<number>;
  @BooleanParameter({ list: true, default: [true] }) d!: boolean[];
  @IntParameter({ schema: z.number().transform(String), description: 'x' }) e!: string;
  @Parameter() f!: string;
  @Parameter({ type: 'url', secret: true }) g!: URL;
  @Parameter({ type: ['a', 'b'], required: false }) h?: 'a' | 'b';
  @Parameter({ type: (text) => text.length }) i!: number;
  constructor(@IntParameter({ name: 'n' }) n: number) {}
}
class Bad {
  // @ts-expect-error
  @IntParameter(1) a!: string;
  // @ts-expect-error
  @IntParameter({ default: 1 }) b!: string;
  // @ts-expect-error
  @StringParameter({ lazy: true }) c!: string;
  // @ts-expect-error
  @BooleanParameter() d!: Instance<boolean>;
  // @ts-expect-error
  @IntParameter({ lazy: true }) e!: Instance<string>;
  // @ts-expect-error
  @IntParameter({ default: true }) f!: number;
  // @ts-expect-error
  @IntParameter({ type: 'url' }) g!: URL;
  // @ts-expect-error
  @Parameter() h!: number;
  // @ts-expect-error
  @Parameter({ type: 'int' }) i!: string;
  // @ts-expect-error
  @StringParameter({ list: true }) j!: string;
  // @ts-expect-error
  @StringParameter({ defualt: 'x' }) k!: string;
  // @ts-expect-error
  @StringParameter({ default: 'x', secert: true }) l!: string;
  // @ts-expect-error
  @Parameter({ name: 'm', secert: true }) m!: string;
  // @ts-expect-error
  constructor(@IntParameter({ name: 'n' }) n: string) {}
}
`;

test('a decorator compiles only on a member that can hold its value', () => {
  using folder = scratchFolder(process.cwd(), { 'program.ts': program });
  expect(compile(folder.path, { noEmit: true })).toBe('');
});

test('a class resolved before bindParams is awaited gets an error, not its defaults', async () => {
  class Early {
    @IntParameter(1) size!: number;
  }
  const container = new Container();
  container.bind(Early).toSelf().inSingletonScope();
  const binding = bindParams(container, { providers: [values({ 'Early.size': 3 })] });
  expect(() => container.get(Early)).toThrow(
    expect.objectContaining({ code: 'PARAMETERS_LOADING' }),
  );
  await binding;
  expect(container.get(Early).size).toBe(3);
});
