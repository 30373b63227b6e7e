// Runs in plain Node: tsx turns source maps on, which makes `.stack` slower and flatters us.
// Usage: render.mjs <contender> <checkout>. Prints the frames it saw and the time per error.
import { pathToFileURL } from 'node:url';
import { renderStack } from '@injectpoint/revision-trace';
import { parse } from 'error-stack-parser-es';

const [contender, checkout] = process.argv.slice(2);
const { makeError } = await import(pathToFileURL(`${checkout}/app.mjs`).href);
const read = {
  renderStack: (error) => renderStack(error),
  '.stack': (error) => error.stack,
  'error-stack-parser-es': (error) => parse(error),
}[contender];

function run(count) {
  let total = 0;
  for (let index = 0; index < count; index++) {
    const result = read(makeError(index));
    // Reading a character makes V8 join a string's pieces, as writing it to a log would.
    total += typeof result === 'string' ? result.charCodeAt(result.length - 1) : result.length;
  }
  return total;
}

const COUNT = 20_000;
run(COUNT / 2);
const start = performance.now();
const total = run(COUNT);
const microseconds = ((performance.now() - start) * 1000) / COUNT;
console.log(JSON.stringify({ microseconds, total, answer: read(makeError(0)) }));
