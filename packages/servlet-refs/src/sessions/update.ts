import type { Draft } from './changes/transaction.ts';
import { decode } from './codec.ts';
import type { RequestSession } from './request-session.ts';

/** Replaces one stored value by a function of it, and gives the result. */
export async function update(
  state: RequestSession,
  name: string,
  change: (value: unknown) => unknown,
): Promise<unknown> {
  const session = state.open();
  const { attributes } = session;
  let isStored = true;
  const run = async (draft: Draft): Promise<unknown> => {
    const value = await change(decode(draft.read((other) => other === name).get(name)));
    draft.writes.set(name, value === undefined ? undefined : attributes.encode(value, name));
    return value;
  };
  const locally = async (): Promise<unknown> => {
    state.checkNotFinal();
    isStored = false;
    const value = await change(attributes.get(name));
    attributes.set(name, value);
    return value;
  };
  const value = await session.transact({ name, run }, locally);
  // The caller may go on to change it in place.
  if (isStored) attributes.adopt(name, attributes.encoded.get(name), value);
  return value;
}
