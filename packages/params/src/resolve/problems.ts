import type { ValueOptions } from '@injectpoint/injection-point';
import { describePoint, describeType } from '@injectpoint/injection-point/internal';
import { ParameterError, type ParameterErrorCode, type ParameterProblem } from '../errors.ts';
import { variableName } from '../names/spellings.ts';
import type { Source } from '../sources/source.ts';
import { joinText } from '../text.ts';
import type { Catalogue } from './catalogue.ts';
import type { Bad } from './evaluate.ts';
import type { Slot } from './slot.ts';

export const MASK = '********';
const SHOWN_LENGTH = 80;

export type Fault = readonly [slot: Slot, reading: Bad];

export function placeOf({ point }: Slot): string {
  return point ? describePoint(point) : 'parameters.is()';
}

export function descriptionOf(slots: readonly Slot[]): string | undefined {
  return slots.find(({ options }) => options.description)?.options.description;
}

/** What keeps a slot from being injected, if anything does. */
export function faultOf(slot: Slot, catalogue: Catalogue): Fault[] {
  const { latest, options } = slot;
  const first = catalogue.find(slot.name)?.[0] ?? slot;
  if (first === slot || typeKey(first.options) === typeKey(options)) {
    return latest.ok ? [] : [[slot, latest]];
  }
  const reason =
    `${placeOf(first)} declares the same name as ${describeType(first.options)}; ` +
    'give both the same type, or rename one';
  const conflict = { ok: false, code: 'TYPE_CONFLICT', reason, from: 'built-in' } as const;
  return [[slot, { ...conflict, shadowed: [], trace: latest.trace }]];
}

function typeKey({ type = 'string', list = false }: ValueOptions): string {
  return JSON.stringify([list, typeof type === 'object' ? type.toSorted() : String(type)]);
}

/** The reason, unless it might quote a secret. */
export function safeReason({ reason, from, trace }: Bad, catalogue: Catalogue): string {
  if (from === 'built-in' || !catalogue.isSecret(trace)) return reason;
  const what =
    from === 'expansion' ? 'a ${...} in it cannot be expanded' : `its ${from} refused it`;
  return `${what} (the details might quote the secret)`;
}

/** One error for all the faults. Points that fail in the same way are listed together. */
export function reportOf(
  code: ParameterErrorCode,
  heading: string,
  faults: readonly Fault[],
  { catalogue, sources }: { catalogue: Catalogue; sources: readonly Source[] },
): ParameterError {
  const environment = sources.find(({ options }) => options.variablePrefix !== undefined);
  const groups = Map.groupBy(faults, ([slot, bad]) => `${slot.name}\n${bad.reason}`);
  const problems = [...groups.values()].map((group): ParameterProblem => {
    const [{ name, options }, bad] = group[0] as Fault;
    const text = bad.text === undefined ? undefined : shorten(withoutPassword(joinText(bad.text)));
    return {
      code: bad.code,
      name,
      type: describeType(options),
      description: descriptionOf(catalogue.find(name) ?? []),
      injectionPoints: group.map(([slot]) => placeOf(slot)),
      origin: bad.origin,
      text: text !== undefined && catalogue.isSecret(bad.trace) ? MASK : text,
      reason: safeReason(bad, catalogue),
      variable: environment?.spell(name) ?? variableName(name),
    };
  });
  const paragraphs = problems.map((problem) => format(problem, environment !== undefined));
  return new ParameterError(code, [heading, ...paragraphs].join('\n\n'), { problems });
}

/** A mistyped address still holds its password, also where nobody has marked it secret. */
function withoutPassword(text: string): string {
  const scheme = text.indexOf(':/');
  const colon = text.indexOf(':', scheme + 1);
  const at = text.lastIndexOf('@');
  return colon === -1 || at < colon ? text : text.slice(0, colon + 1) + MASK + text.slice(at);
}

function shorten(text: string): string {
  return text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}...` : text;
}

function format(problem: ParameterProblem, readsEnvironment: boolean): string {
  const { name, type, description, reason, text, origin, injectionPoints, variable } = problem;
  const rows = {
    problem: reason,
    value: text === undefined ? undefined : JSON.stringify(text),
    origin,
    'used by': injectionPoints.join(', '),
    variable: readsEnvironment ? variable : `${variable}, once env() is among the providers`,
  };
  return [
    `  ${name} (${type})${description ? `: ${description}` : ''}`,
    ...Object.entries(rows).flatMap(([label, content]) =>
      content === undefined ? [] : `    ${label.padEnd(9)} ${content}`,
    ),
  ].join('\n');
}
