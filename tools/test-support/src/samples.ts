import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile, scratchFolder } from './typescript.ts';

export interface Samples {
  /** Every file to write, by name. */
  files: Record<string, string>;
  /** The compiled names of the programs among them, in the order of the page. */
  programs: string[];
}

const FENCE = /^```(\w*)\n([\s\S]*?)^```$/gm;
const FILE_NAME = /^(?:\/\/|#) ([\w./-]*\.\w+)\n/;

/**
 * Each `ts` block of a Markdown page is a whole program. A block in any language that opens with
 * a comment holding only a file name (`// worker.ts`, `# app.yaml`) is saved beside the programs.
 */
export function extractSamples(page: string | URL): Samples {
  const samples: Samples = { files: {}, programs: [] };
  for (const [, language, code = ''] of readFileSync(page, 'utf8').matchAll(FENCE)) {
    const name = FILE_NAME.exec(code)?.[1];
    if (name && name !== 'main.ts') {
      samples.files[name] = code;
    } else if (language === 'ts') {
      const program = `sample-${samples.programs.length + 1}`;
      samples.files[`${program}.ts`] = code;
      samples.programs.push(`${program}.js`);
    }
  }
  return samples;
}

export interface CompiledPages extends Disposable {
  /** What the compiler said of them all; empty where they compile. */
  readonly complaints: string;
  /** Runs a page's programs against the built packages, and returns what each prints. */
  run(page: string | URL, env?: Record<string, string>): string[];
}

/** Each page gets a folder, so that one run of the compiler does for all. */
export function compilePages(pages: readonly (string | URL)[]): CompiledPages {
  const files = pages.flatMap((page, index) =>
    Object.entries(extractSamples(page).files).map(([name, text]) => [`${index}/${name}`, text]),
  );
  const folder = scratchFolder(process.cwd(), Object.fromEntries(files));
  return {
    complaints: compile(folder.path),
    run: (page, env) =>
      extractSamples(page).programs.map((program) =>
        execFileSync(process.execPath, [program], {
          cwd: join(folder.path, String(pages.indexOf(page))),
          env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined, ...env },
          encoding: 'utf8',
          timeout: 30_000,
        }),
      ),
    [Symbol.dispose]: () => folder[Symbol.dispose](),
  };
}

/** Compiles and runs one page's programs, and returns what each prints. */
export function runSamples(page: string | URL, env: Record<string, string> = {}): string[] {
  using compiled = compilePages([page]);
  if (compiled.complaints) throw new Error(compiled.complaints);
  return compiled.run(page, env);
}

/** The compiler's complaints about a page whose programs need a server, or never end. */
export function compileSamples(page: string | URL): string {
  using compiled = compilePages([page]);
  return compiled.complaints;
}

/** Runs the example in the current folder as its `start` script does, and returns what it prints. */
export function runExample(): string {
  const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined };
  const args = ['--import', 'tsx', 'src/main.ts'];
  return execFileSync(process.execPath, args, { encoding: 'utf8', env });
}
