import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { run } from './run.ts';

/** Runs an svn command that can answer in XML. */
export async function svnXml(
  command: string,
  args: string[],
  cwd: string,
): Promise<XmlElement | undefined> {
  return parseXml(await run('svn', [command, '--xml', ...args], cwd)).root ?? undefined;
}

/** The elements of one name, at any depth. */
export function findAll(parent: XmlElement | undefined, name: string): XmlElement[] {
  return (parent?.children ?? []).flatMap((child) => {
    if (!(child instanceof XmlElement)) return [];
    return child.name === name ? [child] : findAll(child, name);
  });
}

export function find(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return findAll(parent, name)[0];
}
