import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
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

/** Compiles and runs a page's programs against the built packages, and returns what each prints. */
export function runSamples(page: string | URL, env: Record<string, string> = {}): string[] {
  const { files, programs } = extractSamples(page);
  using folder = scratchFolder(process.cwd(), files);
  const complaints = compile(folder.path);
  if (complaints) throw new Error(complaints);
  return programs.map((program) =>
    execFileSync(process.execPath, [program], {
      cwd: folder.path,
      env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined, ...env },
      encoding: 'utf8',
      timeout: 30_000,
    }),
  );
}

/** The compiler's complaints about a page whose programs need a server, or never end. */
export function compileSamples(page: string | URL): string {
  using folder = scratchFolder(process.cwd(), extractSamples(page).files);
  return compile(folder.path, { noEmit: true });
}

/** Runs the example in the current folder as its `start` script does, and returns what it prints. */
export function runExample(): string {
  const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined };
  const args = ['--import', 'tsx', 'src/main.ts'];
  return execFileSync(process.execPath, args, { encoding: 'utf8', env });
}
