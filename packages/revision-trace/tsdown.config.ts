import { library } from '../../tsdown.base.ts';

export default library({
  index: 'src/index.ts',
  cli: 'src/cli/main.ts',
  log4js: 'src/loggers/log4js.ts',
  opentelemetry: 'src/loggers/opentelemetry.ts',
  pino: 'src/loggers/pino.ts',
  winston: 'src/loggers/winston.ts',
});
