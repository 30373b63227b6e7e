import { parseArgs } from 'node:util';
import metadata from '../../package.json' with { type: 'json' };
import { RevisionTraceError } from '../errors.ts';
import { blameCommand } from './blame.ts';
import { manifestCommand } from './manifest.ts';
import { report, usageError } from './report.ts';

const HELP = `Usage:
  revision-trace manifest [--out <file>] [--url <address>] [--commit <revision>] [--optional] [<path>...]
      Record the last git commit or svn revision of each file. Run it in the project's folder,
      after the build.
      --out <file>         where to write (default: revisions.json)
      --url <address>      the repository's web address (default: from the remote)
      --commit <revision>  with no checkout, the revision that is being built
                           (default: from a CI variable, such as GITHUB_SHA)
      --optional           with neither a checkout nor a revision, warn and succeed
      <path>...            record only these files and folders (default: the whole checkout)

  revision-trace blame [--since <revision>] [<log file>]
      Print a log, or standard input, adding to each of your own frames its source line and that
      line's last change, as of the tagged revision. Run it in the project's folder.
      --since <revision>   the last good revision: mark what has changed since, and end each
                           trace with its suspect commits, likeliest first

  revision-trace --help | --version`;

const OPTIONS = {
  out: { type: 'string' },
  url: { type: 'string' },
  commit: { type: 'string' },
  since: { type: 'string' },
  optional: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

function parse() {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw usageError(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
}

async function main(): Promise<void> {
  const { values, positionals } = parse();
  const [command, ...paths] = positionals;
  if (values.help) return console.log(HELP);
  if (values.version) return console.log(metadata.version);
  const { since, ...others } = values;
  if (command === 'manifest') {
    if (since !== undefined) throw usageError('--since is an option of blame.');
    return manifestCommand(paths, values).catch((error: RevisionTraceError) => {
      if (!values.optional || error.code !== 'REVISION_TRACE_NO_CHECKOUT') throw error;
      report('warning', error);
    });
  }
  if (command !== 'blame') throw usageError('Name a command: manifest or blame.');
  if (paths.length > 1 || Object.keys(others).length > 0) {
    throw usageError('blame takes one log file at most, and no option but --since.');
  }
  return blameCommand(paths[0], since);
}

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

main().catch((error: unknown) => {
  if (!(error instanceof RevisionTraceError)) throw error;
  report('error', error);
  process.exitCode = error.code === 'REVISION_TRACE_USAGE' ? 2 : 1;
});
