import * as fc from 'fast-check';
import { Container, inject } from 'inversify';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { defineValueQualifier, type Instance } from '../index.ts';

function injected(options, raw?, container = new Container()) {
  const text = defineValueQualifier('Text');
  class Bean {
    @text.decorator(options) value;
  }
  container.load(text.module(() => raw));
  return container.get(Bean, { autobind: true }).value;
}

const fault = (code, words) =>
  expect.objectContaining({ code, message: expect.stringContaining(words) });

describe('types', () => {
  test.each([
    ...['true', 'YES', 'y', 'On', '1'].map((text) => ['boolean', text, true]),
    ...['False', 'no', 'N', 'off', '0'].map((text) => ['boolean', text, false]),
    ['string', ' kept ', ' kept '],
    ['int', '0123', 123],
    ['int', '+7', 7],
    ['int', ' 42 ', 42],
    ['int', '-0', 0],
    ['number', '-.5e2', -50],
    ['bigint', '9007199254740993', 9007199254740993n],
    ['date', '2024-02-29', new Date('2024-02-29T00:00:00Z')],
    ['date', '2024-02-29T13:30', new Date('2024-02-29T13:30:00Z')],
    ['date', '2024-02-29 13:30:05.123456-0230', new Date('2024-02-29T16:00:05.123Z')],
    ['duration', '250', 250],
    ['duration', '5ms', 5],
    ['duration', '1h 30m', 5_400_000],
    ['duration', '1.1h', 3_960_000],
    ['duration', 'P1DT2M', 86_520_000],
    ['bytes', '512', 512],
    ['bytes', '64kb', 65_536],
    ['bytes', '1.5 GiB', 1_610_612_736],
    ['url', 'https://example.com/a b', new URL('https://example.com/a%20b')],
    ['json', '{"a":[null]}', { a: [null] }],
    [['dev', 'prod'], 'prod ', 'prod'],
    [(text) => text.length, 'four', 4],
  ])('%s reads %j', (type, text, value) => {
    expect(injected({ type }, text)).toStrictEqual(value);
  });

  test.each([
    ['boolean', 'maybe', 'one of true, yes'],
    ['int', '12abc', 'characters other than digits'],
    ['int', '0x10', 'characters other than digits'],
    ['int', '1.25', 'a fraction'],
    ['int', '9007199254740993', 'too large'],
    ['number', 'NaN', 'expected a number'],
    ['number', '1,5', 'no comma'],
    ['number', '1e999', 'too large'],
    ['bigint', '7'.repeat(4097), 'at most 4096 digits'],
    ['date', '2023-02-30', 'no such day'],
    ['date', '2023-13-01', 'no such day'],
    ['date', '2023-01-01T25:00', 'out of range'],
    ['date', '03/04/2024', 'ISO date'],
    ['duration', '1M', 'expected a duration'],
    ['duration', '-5s', 'expected a duration'],
    ['duration', 'P1Y', 'expected a duration'],
    ['duration', '99999999999w', 'too long'],
    ['bytes', '2.5', 'fraction of a byte'],
    ['bytes', '9999PB', 'too large'],
    ['url', '/hunter2', 'absolute URL'],
    ['json', '{"password": hunter2}', 'malformed'],
    [['dev', 'prod'], 'Prod', 'one of dev, prod'],
  ])('%s refuses case %#, names the cause and never quotes it', (type, text, cause) => {
    expect(() => injected({ type }, text)).toThrow(fault('VALUE_INVALID', cause));
    expect(() => injected({ type }, text)).toThrow(fault('VALUE_INVALID', 'Bean.value'));
    expect(() => injected({ type }, text)).not.toThrow(text);
  });

  test('numbers and dates survive a trip through text', async () => {
    const dates = fc.date({
      min: new Date('0001-01-01'),
      max: new Date('9999-01-01'),
      noInvalidDate: true,
    });
    const numbers = fc.double({ noNaN: true, noDefaultInfinity: true });
    await fc.assert(
      fc.property(fc.maxSafeInteger(), numbers, dates, (int, number, date) => {
        expect(injected({ type: 'int' }, String(int))).toBe(int);
        expect(injected({ type: 'number' }, String(number))).toBe(number + 0);
        expect(injected({ type: 'date' }, date.toISOString())).toEqual(date);
      }),
      { seed: 1 },
    );
  });

  test('a Converter class is built by the container, with its dependencies', () => {
    class Price {
      constructor(@inject('rate') private rate: number) {}
      convert = (text: string) => {
        if (text === 'free') throw new Error('nothing is free');
        return Number(text) * this.rate;
      };
    }
    const withRate = () => {
      const container = new Container();
      container.bind('rate').toConstantValue(3);
      return container;
    };
    expect(injected({ type: Price }, '2', withRate())).toBe(6);
    expect(() => injected({ type: Price }, 'free', withRate())).toThrow(
      fault('VALUE_INVALID', 'nothing is free'),
    );
    expect(() => injected({ type: Price }, '2')).toThrow('No bindings found');
  });
});

describe('options', () => {
  test.each([
    [{}, undefined, undefined],
    [{ default: 'x' }, '', ''],
    [{ type: 'int', default: 5 }, '  ', 5],
    [{ type: 'int', default: '25' }, undefined, 25],
    [{ type: 'int', default: null }, undefined, null],
    [{ type: 'int' }, ['1', '2'], 1],
    [{ type: 'duration', default: 1500 }, undefined, 1500],
    [{ type: 'json', default: { a: 1 } }, undefined, { a: 1 }],
    [{ type: 'date', default: new Date(5) }, undefined, new Date(5)],
    [{ type: (text) => [text], default: ['made'] }, undefined, ['made']],
    [{ list: true }, undefined, []],
    [{ list: true }, String.raw`dog, cat,dog\,cat`, ['dog', 'cat', 'dog,cat']],
    [{ list: true }, ['a,b', ''], ['a,b', '']],
    [{ list: true, default: ['a'] }, [], []],
    [{ list: true, type: 'int' }, ['1', '', '3'], [1, 3]],
    [{ list: true, type: 'int', default: [4, 5] }, [''], [4, 5]],
    [{ list: true, type: 'int', default: '4,5' }, ' ', [4, 5]],
    [{ type: 'int', schema: z.number().transform((n) => n * 2), default: 4 }, undefined, 8],
    [{ schema: z.string() }, undefined, undefined],
  ])('%j with %j', (options, raw, value) => {
    expect(injected(options, raw)).toEqual(value);
  });

  test.each([
    [{ required: true }, undefined, 'VALUE_MISSING', 'required'],
    [{ required: true, type: 'int' }, '', 'VALUE_MISSING', 'required'],
    [{ list: true, type: 'int' }, '1,x', 'VALUE_INVALID', 'item 2'],
    [{ type: 'int', default: 1.5 }, undefined, 'DEFAULT_INVALID', 'fraction'],
    [{ type: 'json', schema: z.object({ a: z.number('no') }) }, '{}', 'VALUE_INVALID', 'a: no'],
    [{ schema: z.string().refine(async () => true) }, 'x', 'ASYNC_CONVERSION', 'schema'],
    [{ type: () => Promise.reject(new Error('late')) }, 'x', 'ASYNC_CONVERSION', 'converter'],
    [{ type: 'integer' }, '1', 'INVALID_OPTIONS', 'type must be'],
    [{ schema: {} }, '1', 'INVALID_OPTIONS', 'Standard Schema'],
  ])('%j with %j is an error', (options, raw, code, words) => {
    expect(() => injected(options, raw)).toThrow(fault(code, words));
  });

  test('lazy reads at each get, and no two reads share a default', () => {
    const text = defineValueQualifier('Text');
    class Bean {
      @text.decorator({ name: 'n', type: 'int', list: true, default: [1], lazy: true })
      value!: Instance<number[]>;
    }
    const source = new Map();
    const container = new Container({ autobind: true });
    container.load(text.module((name) => source.get(name)));
    const { value } = container.get(Bean);
    value.get().push(9);
    expect(value.get()).toEqual([1]);
    source.set('n', '2,3');
    expect(value.get()).toEqual([2, 3]);
  });

  test('a constructor parameter with no name fails as its class is defined', () => {
    const text = defineValueQualifier('Text');
    expect(() => {
      class Bean {
        constructor(@text.decorator() readonly value: string) {}
      }
      return Bean;
    }).toThrow(fault('NAME_REQUIRED', 'Bean.constructor[0]'));
  });
});
