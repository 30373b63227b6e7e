import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { parseArgs } from 'node:util';
import { Container } from 'inversify';
import { bindParams } from '../bind-params.ts';
import { messageOf, ParameterError } from '../errors.ts';
import { variablePrefixOf } from '../sources/env.ts';
import { entriesOf, type Entry } from './entries.ts';
import { envExample } from './env-example.ts';
import { jsonSchema } from './json-schema.ts';
import { markdownTable } from './markdown.ts';
import { importSettings, type SettingsModule } from './settings-module.ts';

const USAGE = `Usage: injectpoint-params <command> <module> [options]

The module exports classes with parameters and, optionally, providers, profile and strict.

Commands:
  check     Reads the providers, prints every problem, and exits 1 if there is one
  env       Writes a commented .env.example
  markdown  Writes a reference table
  schema    Writes a JSON Schema for configuration files

Options:
  --out <file>      Writes to a file, not to standard output
  --profile <name>  For check: replaces the module's profile. Repeat it for several
  --strict          For check and schema: refuses warnings, and keys that nothing reads
  --help
`;

const WRITERS = new Map<string, (entries: readonly Entry[], strict: boolean) => string>([
  ['env', envExample],
  ['markdown', markdownTable],
  ['schema', jsonSchema],
]);

async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      out: { type: 'string', short: 'o' },
      profile: { type: 'string', multiple: true },
      strict: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) {
    process.stdout.write(USAGE);
    return 0;
  }
  const [command = '', path, ...extra] = positionals;
  const write = WRITERS.get(command);
  if ((!write && command !== 'check') || !path || extra.length > 0 || (!write && values.out)) {
    process.stderr.write(USAGE);
    return 2;
  }
  // An argv() among the providers must not take this command's options for settings.
  process.argv.splice(2);
  const settings = await importSettings(path);
  const strict = values.strict ?? settings.strict === true;
  if (!write) return check({ ...settings, strict, profile: values.profile ?? settings.profile });

  const text = write(
    entriesOf(settings.classes, variablePrefixOf(settings.providers ?? [])),
    strict,
  );
  if (values.out === undefined) process.stdout.write(text);
  else {
    mkdirSync(dirname(values.out), { recursive: true });
    writeFileSync(values.out, text);
  }
  return 0;
}

/** The start-up check itself. No class is built, apart from converters. */
async function check({ classes, ...options }: SettingsModule): Promise<number> {
  const container = new Container();
  for (const type of classes) container.bind(type).toSelf();
  try {
    const parameters = await bindParams(container, options);
    const { length } = parameters.list();
    await parameters.close();
    console.log(length === 1 ? '1 parameter is valid.' : `${length} parameters are valid.`);
    return 0;
  } catch (error) {
    report(error);
    return 1;
  }
}

function report(error: unknown): void {
  console.error(
    error instanceof ParameterError ? `[${error.code}] ${error.message}` : messageOf(error),
  );
}

const code = await run(process.argv.slice(2)).catch((error: unknown) => {
  report(error);
  return 2;
});
// The module may have left a timer or a connection open.
await Promise.all(
  [process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))),
);
process.exit(code);
