import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { readPackage } from '../locate/dependencies.ts';
import { ancestors } from '../support/paths.ts';

export interface WorkspacePackage {
  name: string;
  folder: string;
}

/** The checkout's own packages that the project uses, directly or through one another. */
export function findWorkspaces(project: string, files: Iterable<string>): WorkspacePackage[] {
  const all = [...files]
    .filter((file) => basename(file) === 'package.json' && dirname(file) !== project)
    .flatMap((file) => {
      const name = readPackage(dirname(file))?.['name'];
      return typeof name === 'string' ? [{ name, folder: dirname(file) }] : [];
    });
  const byName = Map.groupBy(all, ({ name }) => name);
  // A bundle inlines its development dependencies too.
  const declared = dependenciesOf(project);
  // npm links every package at the top, so those count only for a project that declares nothing.
  const parents = declared.length > 0 ? [project] : ancestors(project);
  const installed = [...byName.keys()].filter((name) =>
    parents.some((parent) => existsSync(join(parent, 'node_modules', name))),
  );
  const used = new Set([...declared, ...installed].flatMap((name) => byName.get(name) ?? []));
  for (const { folder } of used) {
    for (const name of dependenciesOf(folder)) byName.get(name)?.forEach((each) => used.add(each));
  }
  return [...used];
}

/** With no checkout to tell, the top is that of the workspace around the project, if there is one. */
export function findWorkspaceTop(project: string): string {
  const isTop = (folder: string): boolean =>
    ['pnpm-workspace.yaml', 'lerna.json', 'nx.json', 'rush.json'].some((name) =>
      existsSync(join(folder, name)),
    ) || readPackage(folder)?.['workspaces'] !== undefined;
  return ancestors(project).find(isTop) ?? project;
}

function dependenciesOf(folder: string): string[] {
  const json = readPackage(folder);
  return ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies'].flatMap(
    (field) => Object.keys(json?.[field] ?? {}),
  );
}
