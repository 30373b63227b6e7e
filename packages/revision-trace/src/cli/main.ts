import { parseArgs } from 'node:util';
import metadata from '../../package.json' with { type: 'json' };
import { RevisionTraceError } from '../errors.ts';
import { blameCommand } from './blame.ts';
import { manifestCommand } from './manifest.ts';
import { report, usageError } from './report.ts';

const HELP = `Usage:
  revision-trace manifest [--out <file>] [--url <address>] [--optional] [<path>...]
      Record the last git commit or svn revision of each file. Run it in the project's folder.
      --out <file>     where to write (default: revisions.json)
      --url <address>  the repository's web address (default: from the remote)
      --optional       outside a checkout, warn and succeed
      <path>...        record only these files and folders (default: the whole checkout)

  revision-trace blame [<log file>]
      Print a log, or standard input, adding to each of your own frames its source line and that
      line's last change, as of the tagged revision. Run it in the project's folder.

  revision-trace --help | --version`;

const OPTIONS = {
  out: { type: 'string' },
  url: { type: 'string' },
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
  if (command === 'manifest') {
    return manifestCommand(paths, values).catch((error: RevisionTraceError) => {
      if (!values.optional || error.code !== 'REVISION_TRACE_NO_CHECKOUT') throw error;
      report('warning', error);
    });
  }
  if (command !== 'blame') throw usageError('Name a command: manifest or blame.');
  if (paths.length > 1 || Object.keys(values).length > 0) {
    throw usageError('blame takes one log file at most, and no options.');
  }
  return blameCommand(paths[0]);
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
