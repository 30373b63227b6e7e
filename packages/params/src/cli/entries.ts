import { describeType } from '@injectpoint/injection-point/internal';
import {
  isRequired,
  parameterName,
  type ParameterOptions,
  qualifier,
} from '../declare/declarations.ts';
import { declared } from '../names/declared.ts';
import { ancestorsOf, skeleton, variableName } from '../names/spellings.ts';
import { textOfDefault } from '../resolve/text-of.ts';

/** One parameter as it is declared. No source is read for it, and it holds no secret. */
export interface Entry {
  readonly name: string;
  readonly variable: string;
  readonly type: string;
  readonly description: string | undefined;
  readonly aliases: readonly string[];
  readonly required: boolean;
  readonly secret: boolean;
  readonly hasDefault: boolean;
  /** Absent for a secret, and for a default that has no text. */
  readonly defaultText: string | undefined;
  readonly options: Pick<ParameterOptions, 'type' | 'list' | 'schema' | 'merge'>;
}

/** In the order of the classes and their members. The first point of a name speaks for it. */
export function entriesOf(classes: readonly Function[], prefix: string): Entry[] {
  const points = classes.flatMap((type) => qualifier.pointsOf(type));
  const byName = Map.groupBy(points, ({ point, options }) => parameterName(point, options));
  const { secrets, names } = declared();
  const isMarked = (name: string): boolean => secrets.has(skeleton(name));
  const holdingSecrets = new Set([...names.keys()].filter(isMarked).flatMap(ancestorsOf));
  return [...byName].map(([name, group]) => {
    const all = group.map(({ options }) => options);
    const first = all[0] as ParameterOptions;
    const { type, list, schema, merge } = first;
    const isSection = type === 'json' || typeof type === 'function';
    const secret =
      [name, ...ancestorsOf(name)].some(isMarked) || (isSection && holdingSecrets.has(name));
    return {
      name,
      variable: prefix + variableName(name),
      type: describeType(first),
      description: all.find(({ description }) => description)?.description,
      aliases: [...new Set(all.flatMap(({ aliases = [] }) => aliases))],
      required: all.some(isRequired),
      secret,
      hasDefault: first.default !== undefined,
      defaultText: secret ? undefined : textOfDefault(name, first),
      options: { type, list, schema, merge },
    };
  });
}
