import { compile, scratchFolder } from '@injectpoint/test-support';
import { expect, test } from 'vitest';

// An unused `@ts-expect-error` is itself an error, so both kinds of line are checked.
const program = `
import { decorate } from 'inversify';
import { z } from 'zod';
import { defineQualifier, defineValueQualifier, type Instance, Observes } from '@injectpoint/injection-point';

const value = defineValueQualifier('Value').decorator;
const tenant = defineQualifier<{ fallback?: string }, string>('Tenant').decorator;
class Length { convert(text: string): number { return text.length; } }
class Sale { total = 0; }

class Good {
  @value() text?: string;
  @value({ type: 'int' }) int!: number;
  @value({ type: 'int' }) private hidden!: string;
  @value({ type: 'int', lazy: true }) lazy!: Instance<number | undefined>;
  @value({ type: 'date', list: true }) dates!: readonly Date[];
  @value({ type: ['a', 'b'] }) choice!: 'a' | 'b';
  @value({ type: 'json' }) shape!: { a: number };
  @value({ type: (text) => text.length }) byFunction!: number;
  @value({ type: Length }) byClass!: number;
  @value({ schema: z.string().transform(Number) }) bySchema!: number;
  @value({ type: 'int' }) set setter(_value: number) {}
  @tenant({ fallback: 'public' }) schema!: string;
  constructor(@value({ name: 'n', type: 'int' }) private n: number, @tenant() t?: string) {}
  @Observes(Sale) all(_event: Sale): void {}
  @Observes(Sale) async none(): Promise<void> {}
}
decorate(value({ name: 'n' }), Good, 0);
decorate(value(), Good, 'text');
decorate(Observes(Sale), Good, 'all');

class Bad {
  // @ts-expect-error
  @value({ type: 'int' }) int!: string;
  // @ts-expect-error
  @value({ lazy: true }) lazy!: string;
  // @ts-expect-error
  @value({ type: 'int', lazy: true }) lazyOfWrongType!: Instance<string>;
  // @ts-expect-error
  @value() notLazy!: Instance<string>;
  // @ts-expect-error
  @value({ list: true }) list!: string;
  // @ts-expect-error
  @value({ type: ['a', 'b'] }) choice!: 'a';
  // @ts-expect-error
  @value({ type: Length }) byClass!: string;
  // @ts-expect-error
  @value({ type: 'int' }) set setter(_value: string) {}
  // @ts-expect-error
  @tenant() schema!: number;
  // @ts-expect-error
  constructor(@value({ name: 'n', type: 'int' }) n: string) {}
  // @ts-expect-error
  @Observes(Sale) wrong(_event: Date): void {}
}
`;

test('a qualifier compiles only on members that can hold its value', () => {
  using folder = scratchFolder(process.cwd(), { 'program.ts': program });
  expect(compile(folder.path, { noEmit: true })).toBe('');
});
