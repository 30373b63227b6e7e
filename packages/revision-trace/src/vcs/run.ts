import { spawn } from 'node:child_process';
import { RevisionTraceError } from '../errors.ts';

type Program = 'git' | 'svn';

export interface RunOptions {
  /** Keeps git from fetching what a partial clone lacks, which it would do one object at a time. */
  offline?: boolean;
}

export async function run(
  program: Program,
  args: string[],
  cwd: string,
  options?: RunOptions,
): Promise<string> {
  let output = '';
  for await (const chunk of stream(program, args, cwd, options)) output += chunk;
  return output;
}

/** A program's output as it comes. Leaving the loop early ends the program. */
export async function* stream(
  program: Program,
  args: string[],
  cwd: string,
  { offline }: RunOptions = {},
): AsyncGenerator<string> {
  const common = program === 'git' ? ['--literal-pathspecs'] : ['--non-interactive'];
  const child = spawn(program, [...common, ...args], {
    cwd,
    // Older versions of git know only the second.
    env: {
      ...environment(),
      ...(offline && { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' }),
    },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let complaint = '';
  child.stderr.setEncoding('utf8').on('data', (chunk: string) => (complaint += chunk));
  const failure = new Promise<string | undefined>((resolve) => {
    child.on('error', ({ message }) =>
      resolve(`${message}. Install ${program} and put it on PATH.`),
    );
    child.on('close', (status) =>
      resolve(status === 0 ? undefined : complaint.trim() || `exit code ${status}`),
    );
  });
  try {
    yield* child.stdout.setEncoding('utf8');
    const reason = await failure;
    if (reason === undefined) return;
    const message = `"${program} ${args[0]}" failed in ${cwd}: ${reason.replace(/\/\/[^\s/]*@/g, '//')}`;
    throw new RevisionTraceError('REVISION_TRACE_COMMAND_FAILED', message);
  } finally {
    child.kill();
  }
}

function environment(): NodeJS.ProcessEnv {
  const env: NodeJS.ProcessEnv = {
    ...process.env,
    GIT_OPTIONAL_LOCKS: '0',
    GIT_TERMINAL_PROMPT: '0',
  };
  // A git hook sets these, and they would lead a submodule's commands to the outer repository.
  for (const name of ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_INDEX_FILE']) delete env[name];
  // In the C locale of most containers, svn refuses names that are not ASCII.
  if (!/utf-?8/i.test(env['LC_ALL'] || env['LC_CTYPE'] || env['LANG'] || '')) {
    env['LC_ALL'] = process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8';
  }
  return env;
}
