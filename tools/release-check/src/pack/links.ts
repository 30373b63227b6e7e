import { posix } from 'node:path';
import { fromMarkdown } from 'mdast-util-from-markdown';

type Node = ReturnType<typeof fromMarkdown>['children'][number];

/** A link from a Markdown page to another file of the repository. */
export interface Link {
  /** The file or folder, from the repository's root. */
  path: string;
  /** With its `#`, or empty. */
  fragment: string;
  image: boolean;
  /** The Markdown between the brackets. */
  label: string;
  start: number;
  end: number;
}

const NOT_A_FILE = /^(?:[a-z][\w+.-]*:|\/\/|#)/i;

/** The inline links and images of `page`, in order. Code that only looks like one is left out. */
export function findLinks(page: string, text: string): Link[] {
  const visit = (node: Node): Link[] => {
    if ((node.type !== 'link' && node.type !== 'image') || NOT_A_FILE.test(node.url)) {
      return 'children' in node ? node.children.flatMap(visit) : [];
    }
    const [start = 0, end = 0] = [node.position?.start.offset, node.position?.end.offset];
    const source = text.slice(start, end);
    const [file = '', fragment] = node.url.split('#');
    return [
      {
        path: posix.join(posix.dirname(page), file),
        fragment: fragment ? `#${fragment}` : '',
        image: node.type === 'image',
        label: source.slice(source.indexOf('[') + 1, source.lastIndexOf('](')),
        start,
        end,
      },
    ];
  };
  return fromMarkdown(text).children.flatMap(visit);
}

/** Points each link at `address(link)`. One without an address becomes text that names its file. */
export function relink(
  page: string,
  text: string,
  address: (link: Link) => string | undefined,
): string {
  return findLinks(page, text).reduceRight((result, link) => {
    const url = address(link);
    const markdown = url
      ? `${link.image ? '!' : ''}[${link.label}](${url}${link.fragment})`
      : `${link.label} (\`${link.path}\` in the repository)`;
    return result.slice(0, link.start) + markdown + result.slice(link.end);
  }, text);
}
