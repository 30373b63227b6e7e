import { compile, scratchFolder } from '@injectpoint/test-support';
import { parseCookie } from 'cookie';
import * as fc from 'fast-check';
import { inject } from 'inversify';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { runInRequest } from '../adapters/testing.ts';
import { application, codeOf } from '../fixtures/servers.ts';
import {
  CookieParam,
  DefaultValue,
  HeaderParam,
  HttpRequest,
  Param,
  ParamMessages,
  PathParam,
  RequestParam,
} from '../index.ts';

describe('@Param', () => {
  class Stock {
    @inject('stock') stock;
    validate(copies) {
      return copies > this.stock ? `only ${this.stock} left` : undefined;
    }
  }
  class Isbn {
    @inject('titles') titles;
    convert(text) {
      return this.titles.get(text) ?? expect.unreachable('no such book');
    }
  }
  class Order {
    @Param({
      type: 'int',
      required: true,
      label: 'Copies',
      validators: [Stock, (n) => (n % 2 ? 'pairs only' : undefined)],
    })
    copies;
    @Param({ type: Isbn, converterMessage: '{label} is not in the catalogue' }) book;
    @Param({
      required: true,
      requiredMessage: 'Who is it for?',
      schema: z.string().max(3),
      validatorMessage: 'Too long',
    })
    name;
  }
  function submit(form) {
    const { container } = application({ beans: [Order] });
    container.bind('stock').toConstantValue(4);
    container.bind('titles').toConstantValue(new Map([['1', 'Emma']]));
    return runInRequest(container, { form }, () => {
      container.get(Order);
      const order = container.get(Order);
      const messages = container.get(ParamMessages);
      return {
        order,
        valid: messages.valid,
        texts: [...messages].map(({ name, text }) => `${name}=${text}`),
      };
    });
  }

  test('a good form has values, through converters with dependencies', async () => {
    const { order, valid } = await submit({ copies: ' 02', book: '1', name: 'Ann' });
    expect(order.copies).toEqual({
      raw: ' 02',
      rawValues: [' 02'],
      value: 2,
      valid: true,
      messages: [],
    });
    expect([order.book.value, valid]).toEqual(['Emma', true]);
  });

  test('a bad one keeps its text, and its messages are gathered once', async () => {
    const { order, valid, texts } = await submit({ copies: '5', book: '9', name: 'Annabel' });
    expect([order.copies.raw, order.copies.value, order.copies.valid, valid]).toEqual([
      '5',
      undefined,
      false,
      false,
    ]);
    expect(texts).toEqual([
      'copies=Copies: only 4 left',
      'copies=Copies: pairs only',
      'book=book is not in the catalogue',
      'name=Too long',
    ]);
  });

  test('an empty field does not satisfy required', async () => {
    expect((await submit({ copies: 'x', name: ' ' })).texts).toEqual([
      expect.stringMatching(/^copies=Copies: expected a whole number/),
      'name=Who is it for?',
    ]);
  });
});

test('constructor parameters, made-up route parameters and header lists', async () => {
  class Bean {
    constructor(
      @DefaultValue('7') @RequestParam({ name: 'n', type: 'int' }) readonly n,
      @PathParam('id') readonly id,
      @PathParam(-1) readonly last,
      @HeaderParam({ name: 'Accept', list: true }) readonly accept,
    ) {}
  }
  const { container } = application({ beans: [Bean] });
  const request = { url: '/a/100%', params: { id: 'x' }, headers: { accept: 'a/b, c/d' } };
  expect(await runInRequest(container, request, () => container.get(Bean))).toEqual({
    n: 7,
    id: 'x',
    last: '100%',
    accept: ['a/b', 'c/d'],
  });
  expect(codeOf(() => RequestParam()(Bean, undefined, 4))).toBe('NAME_REQUIRED');
});

test("a missing value is the client's fault, and a bad default or validator is the program's", async () => {
  const attempt = (decorator) => {
    class Bean {
      @decorator value;
    }
    const { container } = application({ beans: [Bean] });
    return runInRequest(container, { query: { given: '1' } }, () => container.get(Bean)).catch(
      ({ code, status }) => [code, status],
    );
  };
  expect(await attempt(HeaderParam({ required: true }))).toEqual(['VALUE_MISSING', 400]);
  expect(await attempt(RequestParam({ type: 'int', default: 'x' }))).toEqual([
    'DEFAULT_INVALID',
    undefined,
  ]);
  expect(await attempt(Param({ name: 'given', validators: [async () => 'late'] }))).toEqual([
    'INVALID_OPTIONS',
    undefined,
  ]);
});

test('any text survives the query and the form', async () => {
  const { container } = application();
  const text = fc.string({ unit: 'binary' });
  await fc.assert(
    fc.asyncProperty(text, fc.array(text), fc.array(text), async (name, first, second) => {
      const request = { query: { [name]: first }, form: { [name]: second } };
      const found = await runInRequest(container, request, () =>
        container.get(HttpRequest).getParameterValues(name),
      );
      expect(found).toEqual([...first, ...second]);
    }),
    { seed: 1 },
  );
});

test('a query is read as URLSearchParams reads it', async () => {
  class Bean {
    @RequestParam() a;
    @RequestParam() ab;
  }
  const { container } = application({ beans: [Bean] });
  const request = container.get(HttpRequest);
  const pieces = ['a', 'b', 'ab', 'a=', '&a=', '&ab=', '=', '&', '?', '+', '%61', '%61=', 'é', '#'];
  const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom('/?', '/a=1?', '/&a=1?', '/&a='),
      text,
      async (path, query) => {
        const url = path + query;
        const expected = new URL(url, 'http://localhost').searchParams;
        const names = ['a', 'ab', '', 'a=', ...expected.keys()];
        const found = await runInRequest(container, { url }, () => [
          ...Object.values(container.get(Bean)),
          ...names.map((name) => request.getParameter(name)),
        ]);
        expect(found).toEqual(['a', 'ab', ...names].map((name) => expected.get(name) ?? undefined));
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
});

test('a cookie is read as the cookie package reads it', async () => {
  class Bean {
    @CookieParam() a;
  }
  const { container } = application({ beans: [Bean] });
  const unit = fc.constantFrom('a', 'a=', '; a=', 'b', '=', ';', ' ', '\t', '%41', '"', '+');
  await fc.assert(
    fc.asyncProperty(fc.string({ unit, maxLength: 8 }), async (cookie) => {
      const found = await runInRequest(
        container,
        { headers: { cookie } },
        () => container.get(Bean).a,
      );
      expect(found).toBe(parseCookie(cookie).a);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ['0', 0],
  ['007', 7],
  ['999999999', 999_999_999],
  ['9007199254740991', Number.MAX_SAFE_INTEGER],
  ['-3', -3],
  ['', 25],
  ['9007199254740993', 'VALUE_INVALID'],
  ['1:', 'VALUE_INVALID'],
  ['/1', 'VALUE_INVALID'],
])('the whole number %j is read as %j', async (text, expected) => {
  class Bean {
    @RequestParam({ type: 'int', default: 25 }) size;
  }
  const { container } = application({ beans: [Bean] });
  const reading = runInRequest(
    container,
    { url: `/?size=${text}` },
    () => container.get(Bean).size,
  );
  expect(await reading.catch((error) => error.code)).toBe(expected);
});

test('a decorator compiles only on members that can hold its value', () => {
  using folder = scratchFolder(process.cwd(), {
    'program.ts': `
import { ContextPath, Cookie, CookieParam, DefaultValue, HeaderParam, type Instance, Param, type ParamValue, PathParam, RequestParam, ServerInfo } from '@injectpoint/servlet-refs';
class Good {
  @RequestParam() id?: string;
  @RequestParam({ type: 'int' }) @DefaultValue('25') pageSize!: number;
  @RequestParam({ name: 'tag', list: true }) tags!: string[];
  @HeaderParam('User-Agent') userAgent?: string;
  @CookieParam({ type: Cookie }) cookie?: Cookie;
  @CookieParam({ type: Cookie, list: true, lazy: true }) cookies!: Instance<Cookie[]>;
  @CookieParam({ type: 'int' }) visits?: number;
  @PathParam(0) first?: string;
  @Param({ type: 'int', validators: [(n: number) => (n < 0 ? 'negative' : undefined)] }) copies!: ParamValue<number>;
  @Param({ lazy: true }) later!: Instance<ParamValue<string>>;
  @ContextPath() path!: string;
  @ContextPath({ lazy: true }) lazyPath!: Instance<string>;
  @ServerInfo() server!: string;
  @Param() note!: ParamValue<string | undefined>;
  total(): number { return this.copies.valid ? this.copies.value : 0; }
}
class Bad {
  // @ts-expect-error
  @RequestParam({ type: 'int' }) int!: string;
  // @ts-expect-error
  @HeaderParam({ lazy: true }) lazy!: string;
  // @ts-expect-error
  @HeaderParam('Age') text!: number;
  // @ts-expect-error
  @CookieParam({ type: Cookie }) cookie!: string;
  // @ts-expect-error
  @Param({ type: 'int' }) copies!: number;
}`,
  });
  expect(compile(folder.path, { noEmit: true })).toBe('');
});
