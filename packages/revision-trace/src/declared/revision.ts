import { getCallSites } from 'node:util';
import { RevisionTraceError } from '../errors.ts';
import { type Position, positionOf } from '../stack/frame.ts';
import { parseStack } from '../stack/split.ts';
import { read, readString } from '../stack/thrown.ts';
import { plainPath } from '../support/paths.ts';
import { parseRevision } from './keywords.ts';
import { declare, type Site } from './registry.ts';

type Class = abstract new (...args: never[]) => unknown;

/**
 * Names the revision of every frame inside a class. A keyword that was never expanded is ignored.
 *
 * @example
 * \@Revision('$Revision: 42 $')
 * class Example {}
 */
export function Revision(text: string | undefined): (target: Class, context?: unknown) => void {
  const revision = parseRevision(String(text ?? ''));
  const site = revision && callSite(Revision);
  return (target, context) => {
    // Standard decorators get a context; `experimentalDecorators` on a member get its key.
    const isStandard = readString(context, 'kind') === 'class';
    if (typeof target !== 'function' || (context !== undefined && !isStandard)) {
      const member = String((read(context, 'name') ?? context) as PropertyKey);
      throw new RevisionTraceError(
        'REVISION_TRACE_NOT_A_CLASS',
        `@Revision is on the member ${member}. Put it on the class, or call moduleRevision().`,
      );
    }
    if (!site) return;
    const texts = lineage(target).map((each) => Function.prototype.toString.call(each));
    declare({ revision, site, class: { name: target.name, texts, followsSite: isStandard } });
  };
}

/**
 * Names the revision of every frame in the calling file. A class's own `Revision` wins over it.
 *
 * @example
 * moduleRevision('$Id$');
 */
export function moduleRevision(text: string | undefined): void {
  const revision = parseRevision(String(text ?? ''));
  const site = revision && callSite(moduleRevision);
  if (site) declare({ revision, site });
}

function lineage(target: unknown): unknown[] {
  const isClass = typeof target === 'function' && target !== Function.prototype;
  return isClass ? [target, ...lineage(Object.getPrototypeOf(target))] : [];
}

/** Where `callee` was called. It must be the function that calls this one. */
function callSite(callee: (text: string) => unknown): Site | undefined {
  const caller = getCallSites(3, { sourceMap: false })[2];
  if (!caller) return undefined;
  const running: Position = {
    file: plainPath(caller.scriptName),
    line: caller.lineNumber,
    // Node 22.12 and 22.13 have only the older name.
    column: caller.columnNumber ?? read(caller, 'column'),
  };
  const holder = { message: '' };
  Error.captureStackTrace(holder, callee);
  const [frame] = parseStack(holder);
  return { running, printed: (frame && positionOf(frame)) ?? running };
}
