import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ratio, type Suite } from '../harness/suite.ts';

const program = fileURLToPath(new URL('params/start.mjs', import.meta.url));
const FIELDS = 10;

const suite: Suite = async (compare) => {
  const folder = mkdtempSync(join(tmpdir(), 'injectpoint-params-'));

  // A start happens once, in a cold process, so each sample is one.
  function startWith(parameters: number): () => number {
    const classes = parameters / FIELDS;
    const path = join(folder, `${parameters}.yaml`);
    const fields = Array.from({ length: FIELDS }, (_, field) => `  field${field}: ${field}\n`).join(
      '',
    );
    writeFileSync(
      path,
      Array.from({ length: classes }, (_, bean) => `Bean${bean}:\n${fields}`).join(''),
    );
    const args = [program, path, String(classes), String(FIELDS)];
    return () => Number(execFileSync(process.execPath, args, { encoding: 'utf8' }));
  }

  try {
    await compare({
      title: 'Start-up: declare, read from YAML and the environment, and check',
      unit: 'ms',
      contenders: { '1,000 parameters': startWith(1000), '10,000 parameters': startWith(10_000) },
      targets: [ratio('10,000 parameters', '1,000 parameters', { atMost: 10 })],
      rounds: 5,
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
};

export default suite;
