import { readFileSync } from 'node:fs';
import { library } from '../../tsdown.base.ts';

export default library(
  {
    index: 'src/index.ts',
    admin: 'src/admin/index.ts',
    redis: 'src/redis/index.ts',
    cli: 'src/cli/main.ts',
  },
  {
    plugins: [
      {
        // The console's files become strings, as under Vitest, so they survive a user's bundler.
        name: 'raw',
        load(id: string) {
          if (!id.endsWith('?raw')) return null;
          const text = readFileSync(id.slice(0, -'?raw'.length), 'utf8');
          return { code: `export default ${JSON.stringify(text)}`, moduleType: 'js' };
        },
      },
    ],
  },
);
