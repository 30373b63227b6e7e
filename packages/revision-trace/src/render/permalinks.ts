import type { RecordedFile } from '../manifest/placed.ts';
import { badOption, type RenderOptions } from './options.ts';

const TEMPLATES = new Map([
  ['github', '{url}/blob/{revision}/{path}#L{line}'],
  ['gitlab', '{url}/-/blob/{revision}/{path}#L{line}'],
  ['bitbucket', '{url}/src/{revision}/{path}#lines-{line}'],
]);
const PLACEHOLDER = /\{(\w+)\}/g;

export type Linker = (file: RecordedFile, line: number) => string | undefined;

export function createLinker(option: RenderOptions['permalinks']): Linker {
  if (!option) return () => undefined;
  if (option === true) return (file, line) => fill(templateOfHost(file.url), file, line);
  const template = TEMPLATES.get(option) ?? String(option);
  const names = [...template.matchAll(PLACEHOLDER)].map(([, name = '']) => name);
  if (names.length === 0 || !names.every((name) => /^(?:url|revision|path|line)$/.test(name))) {
    const cure =
      "true, 'github', 'gitlab', 'bitbucket', or a template of {url}, {revision}, {path} and {line}";
    // A template may hold a token, so it is not repeated.
    throw badOption('permalinks', undefined, cure);
  }
  return (file, line) => fill(template, file, line);
}

function templateOfHost(url = ''): string | undefined {
  const host = url.split('/')[2] ?? '';
  return [...TEMPLATES].find(([name]) => host.includes(name))?.[1];
}

function fill(template: string | undefined, file: RecordedFile, line: number): string | undefined {
  const { url, revision, path, pathRevision = revision.id } = file;
  if (!template || (!url && template.includes('{url}'))) return undefined;
  // Changed lines were never pushed, and no host shows a file by the hash of its content.
  if (revision.dirty || revision.kind === 'git blob') return undefined;
  const id = template.includes('{path}') ? pathRevision : revision.id;
  if (id === null) return undefined;
  const values: Record<string, unknown> = {
    url,
    revision: encode(id),
    path: encode(path),
    line,
  };
  return template.replace(PLACEHOLDER, (_, name: string) => String(values[name]));
}

function encode(path: string): string {
  return path.toWellFormed().split('/').map(encodeURIComponent).join('/');
}
