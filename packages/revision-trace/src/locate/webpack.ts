/**
 * The path in one of webpack's addresses, from the folder that webpack ran in. They have the form
 * `webpack://<package name>/./src/a.ts?<query>`. Once Node has parsed one as a URL, the `./` or
 * `../` is gone, and the path can no longer be told from the name.
 */
export function webpackPath(address: string): string | undefined {
  const [, path] = /^webpack(?:-internal)?:\/\/.*?\/(\.\.?\/[^?]*)/.exec(address) ?? [];
  // Loaders may stand in front: `./loader.js!./src/a.ts`.
  return path?.split('!').at(-1);
}
