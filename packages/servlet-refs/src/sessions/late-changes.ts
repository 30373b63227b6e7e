import type { RequestContext } from '../context/request-context.ts';
import { isDeliberate } from './changes/edits.ts';
import { changedTooLate } from './errors.ts';
import type { Session } from './session.ts';

/** Reports the fields and objects that were changed in place when no save was left to store them. */
export function reportLateChanges(context: RequestContext, session: Session): void {
  try {
    const edits = session.attributes.takeEdits().filter(isDeliberate);
    if (edits.length > 0) context.host.report(changedTooLate(edits.map(({ label }) => label)));
  } catch (error) {
    context.host.report(error);
  }
}
