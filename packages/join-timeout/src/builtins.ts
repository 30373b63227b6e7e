// An `import` of one of Node's modules reads every export, and so loads all that Node had put off:
// for these, two dozen modules such as readline. Each thread would pay for that as it starts.
import type * as Fs from 'node:fs';
import type * as Util from 'node:util';

export const fs: typeof Fs = process.getBuiltinModule('node:fs');
export const inspect: typeof Util.inspect = process.getBuiltinModule('node:util').inspect;
