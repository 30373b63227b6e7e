import type { ParameterProvider } from './provider.ts';
import { Source } from './source.ts';
import { scalar, table } from './tree.ts';

const OPTION = /^--([^=]+)(?:=(.*))?$/s;
// A negative number is a value.
const LOOKS_LIKE_OPTION = /^-[^\d.]/;

/** Command-line arguments: `--name=value`, `--name value`, `--flag` and `--no-flag`, up to `--`. */
export function argv(args: readonly string[] = process.argv.slice(2)): ParameterProvider {
  return {
    name: 'argv()',
    load() {
      const root = table();
      for (const [name, texts] of readOptions(args)) {
        const last = scalar(texts.at(-1) ?? '');
        root.entries.set(name, { node: texts.length > 1 ? { ...last, asList: texts } : last });
      }
      return new Source(root, {
        place: 'The command line',
        isText: true,
        originOf: (key) => `argument --${key}`,
      });
    },
  };
}

// `util.parseArgs` must be told which options take a value, and classes can be bound later.
function readOptions(args: readonly string[]): Map<string, string[]> {
  const options = new Map<string, string[]>();
  const add = (name: string, text: string): void => {
    if (!options.get(name)?.push(text)) options.set(name, [text]);
  };
  for (const [index, arg] of args.entries()) {
    if (arg === '--') break;
    const [, name, inline] = OPTION.exec(arg) ?? [];
    if (name === undefined) continue;
    const next = args[index + 1];
    if (inline !== undefined) add(name, inline);
    else if (name.startsWith('no-')) add(name.slice(3), 'false');
    else add(name, next === undefined || LOOKS_LIKE_OPTION.test(next) ? 'true' : next);
  }
  return options;
}
