import { library } from '../../tsdown.base.ts';

export default library({
  index: 'src/index.ts',
  cli: 'src/cli/cli.ts',
  // These three are started by file name, as workers.
  supervisor: 'src/supervisor/supervisor.ts',
  runner: 'src/worker/runner.ts',
  'demo-thread': 'src/cli/demo-thread.ts',
});
