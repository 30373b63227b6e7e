// Prints what Thread.join does on this machine's JDK beside what javaJoin does.
import { cases, type Observation } from './cases.ts';
import { observeJava, observeOurs } from './observe.ts';

function describe(observation: Observation | undefined): string {
  if (!observation) return '-';
  const { ending, ms, state } = observation;
  return `${ending} at ${ms} ms${state ? `, was ${state}` : ''}`;
}

function withoutJava(error: Error): Observation[] {
  console.error(`Java is left out, as it needs a JDK (11 or later) on PATH: ${error.message}`);
  return [];
}

const [java, ours] = await Promise.all([observeJava(cases).catch(withoutJava), observeOurs(cases)]);
const rows = cases.map(({ title }, row) => [title, describe(java[row]), describe(ours[row])]);
for (const [title = '', left = '', right] of [
  ['join(500) unless stated', 'Java', 'javaJoin'],
  ...rows,
]) {
  console.log(`${title.padEnd(48)}${left.padEnd(34)}${right}`);
}
