const SEPARATOR = /[^\p{L}\p{N}]/gu;
const WORD_BREAK = /(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu;

/** `ExampleBean.pageSize` gives `EXAMPLE_BEAN_PAGE_SIZE`. */
export function variableName(name: string): string {
  return name.replace(WORD_BREAK, '_').replace(SEPARATOR, '_').toUpperCase();
}

/** The ways to write a name where dots and lower case are awkward, the closest first. */
export function spellingsOf(name: string): string[] {
  const underscored = name.replace(SEPARATOR, '_');
  return [name, underscored, underscored.toUpperCase(), variableName(name)];
}

/** What all the spellings of a name have in common. */
export function skeleton(name: string): string {
  return name.replace(SEPARATOR, '').toLowerCase();
}

/** What `db.page-size`, `DB.PAGE_SIZE` and `db.pageSize` have in common. The dots stay. */
export function fold(name: string): string {
  return name.replace(/[-_]/g, '').toLowerCase();
}

/** `a.b.c` gives `a` and `a.b`. */
export function ancestorsOf(name: string): string[] {
  return [...name.matchAll(/\./g)].map(({ index }) => name.slice(0, index));
}

/** The words of a variable as one key: `MAX`, `IDLE` gives `maxIdle`. */
export function camelCase(words: readonly string[]): string {
  const plain = words.map((word) => (/\p{Ll}/u.test(word) ? word : word.toLowerCase()));
  return plain.reduce((key, word) => key + word.charAt(0).toUpperCase() + word.slice(1));
}
