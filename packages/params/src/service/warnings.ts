import { ParameterError, type Warning } from '../errors.ts';
import { declared } from '../names/declared.ts';
import { ancestorsOf } from '../names/spellings.ts';
import type { Slot } from '../resolve/slot.ts';
import type { State } from '../resolve/state.ts';
import { unusedKeys } from '../resolve/unused-keys.ts';
import { missingProfiles } from '../sources/profiles.ts';
import type { Notifier } from './notifier.ts';

/** Finds what may be wrong in the settings as they stand, and says each thing once. */
export class Warnings {
  readonly #notifier: Notifier;
  readonly #profiles: readonly string[];
  readonly #said = new Set<string>();

  constructor(notifier: Notifier, profiles: readonly string[]) {
    this.#notifier = notifier;
    this.#profiles = profiles;
  }

  find(
    { lookup: { sources }, catalogue }: State,
    slots: Iterable<Slot>,
    strict: boolean,
  ): Warning[] {
    const all = [
      ...missingProfiles(this.#profiles, sources),
      ...sources.flatMap(({ options }) => options.warnings ?? []),
      ...[...slots].flatMap(({ latest }) => latest.trace.warnings),
      ...unusedKeys(sources, catalogue.names(), strict),
    ];
    return [...new Map(all.map((warning) => [warning.message, warning])).values()];
  }

  say(warnings: readonly Warning[]): void {
    for (const { code, message } of warnings) {
      if (this.#said.has(message)) continue;
      this.#said.add(message);
      this.#notifier.warn(new ParameterError(code, message));
    }
  }
}

export function strayOverrides({ stored, catalogue }: State): Warning[] {
  // An imported class may yet be bound, autobound, or bound in a child container.
  const { names, merged } = declared();
  const isRead = (name: string): boolean =>
    names.has(name) || !!catalogue.find(name) || ancestorsOf(name).some((each) => merged.has(each));
  return [...stored.keys()]
    .filter((name) => !isRead(name))
    .map((name) => ({
      code: 'OVERRIDE_IGNORED',
      message:
        `An override of ${JSON.stringify(name)} is stored, but no class imported so far reads it. ` +
        'It stays stored. Reset it if no release needs it.',
    }));
}

/** One error for the warnings that `strict` refuses, and for the invalid parameters beside them. */
export function refusal(
  found: readonly Warning[],
  invalid: ParameterError | undefined,
): ParameterError {
  const warnings = found.map(({ code, message }) => ({ code, message }));
  const subject =
    warnings.length === 1 ? '1 warning is an error' : `${warnings.length} warnings are errors`;
  const paragraphs = [
    ...(invalid ? [invalid.message] : []),
    `${subject}, because strict is on:`,
    ...warnings.map(({ code, message }) => `  [${code}] ${message}`),
  ];
  const problems = invalid?.problems ?? [];
  return new ParameterError('PARAMETERS_INVALID', paragraphs.join('\n\n'), { problems, warnings });
}
