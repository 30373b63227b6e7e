import { type FileRevision, revisionOf } from '../render/tags.ts';

const KEYWORD = /\$([A-Z][A-Za-z]*)(?:::? ?([^$]*))?\$/g;
const OBJECT_ID = /^(?:[0-9a-f]{40}|[0-9a-f]{64})(?!\w)/;
// With digits alone it could as well be a build number.
const SHORT_COMMIT = /^(?=\d*[a-f])[0-9a-f]{7,39}$/;
// `name revision date author`. The name may hold spaces, and a fixed width may cut the rest short.
const BEFORE_DATE = / (\d[\d.]*) \d{4}[-/]/;
const BEFORE_CUT = /^\S+ (\d+) \d{0,4}#$/;

/** The revision that a text names, or `undefined` if its keywords were never expanded. */
export function parseRevision(text: string): FileRevision | undefined {
  const keywords = [...text.matchAll(KEYWORD)];
  if (keywords.length === 0) return parsePlain(text.trim());
  return keywords
    .map(([, name = '', value = '']) => parseKeyword(name, value.trim()))
    .find(Boolean);
}

function parseKeyword(name: string, value: string): FileRevision | undefined {
  if (name === 'Id' && OBJECT_ID.exec(value)?.[0] === value) return revisionOf('git blob', value);
  let id: string | undefined;
  if (name === 'Id' || name === 'Header')
    id = (BEFORE_DATE.exec(value) ?? BEFORE_CUT.exec(value))?.[1];
  // A `#` marks a value that did not fit, and half a number names another revision.
  if (/^(?:Rev|Revision|LastChangedRevision)$/.test(name) && !value.endsWith('#')) id = value;
  return id ? revisionOf('Revision', id) : undefined;
}

/** `export-subst` leaves no keyword behind, only what its format asked for. */
function parsePlain(text: string): FileRevision | undefined {
  const commit = (OBJECT_ID.exec(text) ?? SHORT_COMMIT.exec(text))?.[0];
  if (commit) return revisionOf('git', commit);
  return text ? revisionOf('Revision', text) : undefined;
}
