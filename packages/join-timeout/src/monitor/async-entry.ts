import { failure } from '../errors.ts';
import type { Attachment } from './attachments.ts';
import { runInside, type Section, unscopedWaitOfCaller } from './sections.ts';

/** Takes a level that `exit` gives up. Tells whether it got in by the deadline. */
export async function enterAsync(
  attachment: Attachment,
  deadline: number,
  signal: AbortSignal | undefined,
): Promise<boolean> {
  const { shared, holds } = attachment;
  const section = { bare: true, open: true, askedDuring: unscopedWaitOfCaller(holds) };
  const wasInside = holds.byCaller;
  if (!(await open(attachment, section, deadline, signal))) return false;
  if (!mustRefuse(attachment, wasInside)) return true;
  const error = shared.ownerDiedError();
  holds.close(section);
  throw error;
}

/** Holds a level until `body` settles. Only a repair gets in after the owner has died. */
export async function inSection<T>(
  attachment: Attachment,
  body: () => T | PromiseLike<T>,
  isRepair: boolean,
  signal: AbortSignal | undefined,
): Promise<T> {
  const { shared, holds } = attachment;
  const section: Section = { bare: false, open: true };
  const wasInside = holds.byCaller;
  try {
    await open(attachment, section, Infinity, signal);
    if (!isRepair && mustRefuse(attachment, wasInside)) throw shared.ownerDiedError();
    const result = await runInside(section, body);
    if (section.suspendedBy) throw failure('WAIT_ABANDONED', ['The end of a section', shared.name]);
    return result;
  } finally {
    holds.close(section);
    if (section.suspendedBy) await abandonWait(attachment, section);
  }
}

async function open(
  { holds }: Attachment,
  section: Section,
  deadline: number,
  signal: AbortSignal | undefined,
): Promise<boolean> {
  signal?.throwIfAborted();
  const opened = await holds.claim({ sections: [section], depth: 0 }, deadline, signal);
  if (!opened) signal?.throwIfAborted();
  return opened;
}

/**
 * Code that held the monitor when it asked has been told already, and passes, so that a repair can
 * call code that synchronizes. Unless it has let go since, which leaves this level alone.
 */
function mustRefuse({ shared, holds }: Attachment, wasInside: boolean): boolean {
  return shared.ownerDied && (!wasInside || holds.single);
}

/** Ends the wait that a closed section left pending. The levels around it get their lock back. */
async function abandonWait({ shared }: Attachment, section: Section): Promise<void> {
  const wait = section.suspendedBy!;
  // The wait of a task that was started from here, and is still running, is that task's own.
  const inside = wait.sections.slice(wait.sections.indexOf(section));
  if (inside.some(({ open, bare }) => open && !bare)) return;
  // What was entered inside the section without a callback ends with it.
  for (const inner of inside) inner.open = false;
  const isEnclosed = wait.sections.some(({ open }) => open);
  if (!isEnclosed) wait.depth = 0;
  wait.abandoned.abort();
  if (!isEnclosed) return;
  await wait.over?.catch(() => {});
  if (shared.ownerDied) throw shared.ownerDiedError();
}
