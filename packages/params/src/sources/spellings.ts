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
