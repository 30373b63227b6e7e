// Run by a package's `prepack`. Lays out what is published in its `publishConfig.directory`: the
// built files and its docs, with links that lead somewhere outside this repository too.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { findLinks, type Link, relink } from './links.ts';

interface Manifest {
  files: string[];
  publishConfig: { directory: string };
}

const root = join(process.cwd(), '../..');
const name = basename(process.cwd());
const readme = `packages/${name}/README.md`;
const read = (path: string) => readFileSync(join(root, path), 'utf8');

// Only the release workflow knows where the repository is. Provenance needs it in the manifest.
const repository = process.env['RELEASE_REPOSITORY'];
const commit = process.env['RELEASE_COMMIT'] ?? 'HEAD';

const { publishConfig, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8')) as Manifest;
const stage = publishConfig.directory;
const shipped = chooseDocs();

rmSync(stage, { recursive: true, force: true });
const copied = [...manifest.files, 'LICENSE', ...['CHANGELOG.md'].filter(existsSync)];
for (const path of copied) cpSync(path, join(stage, path), { recursive: true });
for (const path of shipped) {
  const copy = join(stage, placeOf(path));
  cpSync(join(root, path), copy);
  if (!path.endsWith('.md')) continue;
  const text = relink(path, read(path), (link) => addressOf(link, path));
  writeFileSync(copy, text);
}

const published = {
  ...manifest,
  files: [...copied, 'docs'],
  ...(repository && {
    repository: { type: 'git', url: `git+${repository}.git`, directory: `packages/${name}` },
  }),
};
writeFileSync(join(stage, 'package.json'), JSON.stringify(published, null, 2));

/** The README, the package's own pages, the other pages that they link to, and their images. */
function chooseDocs(): Set<string> {
  const own = readdirSync(join(root, 'docs', name)).map((file) => `docs/${name}/${file}`);
  const pages = [readme, ...own.filter((path) => path.endsWith('.md'))];
  const linked = linksOf(pages)
    .filter(({ path, image }) => image || /^docs\/.*\.md$/.test(path))
    .map(({ path }) => path);
  const images = linksOf(linked).filter(({ image }) => image);
  return new Set([...pages, ...linked, ...images.map(({ path }) => path)]);
}

function linksOf(paths: string[]): Link[] {
  return paths
    .filter((path) => path.endsWith('.md'))
    .flatMap((page) =>
      findLinks(page, read(page)).map((link) => {
        if (existsSync(join(root, link.path))) return link;
        throw new Error(`${page} links to ${link.path}, which does not exist.`);
      }),
    );
}

function placeOf(path: string): string {
  return path === readme ? 'README.md' : path;
}

function addressOf({ path, image }: Link, page: string): string | undefined {
  const online = repository && `${repository}/${image ? 'raw' : 'blob'}/${commit}/${path}`;
  // A registry's site shows the README without the files beside it.
  if (!shipped.has(path) || (online && page === readme)) return online;
  return posix.relative(posix.dirname(placeOf(page)), placeOf(path));
}
