import { aliasLenders, isRequired, type ParameterOptions } from '../declare/declarations.ts';
import { skeleton, variableName } from '../names/spellings.ts';
import type { Setting, Source } from '../sources/source.ts';
import { isBlank, joinText, type Text } from '../text.ts';
import { quoteLongIntegers } from './json-text.ts';
import { isFilled, type Lookup } from './lookup.ts';
import type { Trace } from './trace.ts';
import { Unusable } from './unusable.ts';

// Values that convert without complaint, but are hardly what was meant.

/** `localhost:6379` and `user:pw@db:5432/shop` parse, with their first word as the scheme and no host. */
const WITHOUT_SCHEME =
  /^(?!(?:tel|sms|fax|sips?|mailto):)[a-z][\w.+-]*:(?:[^/:@]*@[\w.-]+:)?\d{1,5}(?:[/?#]|$)/i;

/** The text to convert. Throws `Unusable`. */
export function vetted(
  name: string,
  text: Text,
  { type, list }: ParameterOptions,
  origin: string,
  trace: Trace,
): Text {
  if (type === 'url') {
    const items = list && typeof text === 'string' ? text.split(',') : [text].flat();
    if (!items.some((item) => WITHOUT_SCHEME.test(item.trim()))) return text;
    const reason =
      'expected an absolute URL, but it has no scheme; start it with one, as in redis://host:6379';
    throw new Unusable('VALUE_INVALID', reason);
  }
  if (type !== 'json') return text;
  const keepDigits = (json: string): string => {
    const exact = quoteLongIntegers(json);
    if (exact === json) return json;
    trace.warn(
      'INTEGER_TOO_LARGE',
      `"${name}" (${origin}) holds an integer that a number cannot hold exactly, so it is given as ` +
        'a string of its digits. Put it in quotes to say so.',
    );
    return exact;
  };
  return typeof text === 'string' ? keepDigits(text) : text.map(keepDigits);
}

/** Warns of what surrounds the setting that a parameter is served. */
export function doubtChoice(
  name: string,
  options: ParameterOptions,
  setting: Setting,
  text: Text,
  lookup: Lookup,
  trace: Trace,
): void {
  if ((options.secret || setting.secret) && isRequired(options) && isBlank(joinText(text))) {
    trace.warn(
      'SECRET_BLANK',
      `The secret "${name}" is required, but ${setting.origin} leaves it blank. Fill it in, or ` +
        'declare it with required: false if it may be empty.',
    );
  }
  doubtInheritedAlias(name, options, setting, trace);
  for (const source of lookup.sources.slice(0, Math.max(lookup.rankOf(setting), 0))) {
    for (const each of [name, ...(options.aliases ?? [])]) {
      const unset = source.findNull(each);
      if (unset) warnOfNull(name, unset.origin, setting.origin, trace);
    }
  }
}

/** `replica.url` inherits the alias `DATABASE_URL`, which is the address of the primary. */
function doubtInheritedAlias(
  name: string,
  options: ParameterOptions,
  { key, origin }: Setting,
  trace: Trace,
): void {
  const lender = aliasLenders.get(options);
  if (lender === undefined || lender === name) return;
  const isAlias = options.aliases?.some((alias) =>
    [alias, `${alias}_FILE`].some((each) => skeleton(each) === skeleton(key)),
  );
  if (!isAlias) return;
  trace.warn(
    'VALUE_AMBIGUOUS',
    `"${name}" is taken from ${origin}, by an alias that it inherits from "${lender}", so the two ` +
      'share a value. Declare the field again in the subclass, with the aliases that it should have.',
  );
}

export function warnOfNull(name: string, origin: string, below: string, trace: Trace): void {
  trace.warn(
    'NULL_IGNORED',
    `${origin} has a null for "${name}". That counts as absent, so the value from ${below} ` +
      "stays in force. Give it a value ('' for an empty string), or remove one of the two.",
  );
}

/** The environment without `files: true`, or a .env file. */
export function leavesFilesUnread(source: Source | undefined): boolean {
  const { variablePrefix, readFile, isFile, respells } = source?.options ?? {};
  return isFile ? respells === true : variablePrefix !== undefined && !readFile;
}

export function warnOfUnreadFile({ source, origin }: Setting, name: string, trace: Trace): void {
  const message = source?.options.isFile
    ? `${origin} names a file for "${name}", which is not read from a .env file. Set that variable in the environment, and use env({ files: true }).`
    : `The ${origin} names a file for "${name}", which is not read. To read it, use env({ files: true }).`;
  trace.warn('KEY_UNUSED', message);
}

/** `DB_PASSWORD_FILE` is no mere unknown variable: without it, a development secret may be served. */
export function doubtSecretFile(
  name: string,
  { aliases = [] }: ParameterOptions,
  setting: Setting | undefined,
  lookup: Lookup,
  trace: Trace,
): void {
  const above = lookup.sources.slice(0, setting && Math.max(lookup.rankOf(setting), 0));
  const doubt = (source: Source | undefined, each: string): void => {
    const key = `${variableName(each)}_FILE`;
    if (!source?.has(key) || source.claimantsOf(key).length > 0) return;
    const found = source.find(key, { exact: true, direct: true });
    if (found && isFilled(found)) warnOfUnreadFile(found, name, trace);
  };
  for (const source of above.filter(leavesFilesUnread)) {
    for (const each of [name, ...aliases]) doubt(source, each);
    for (const alias of aliases) doubt(source.options.unprefixed, alias);
  }
}
