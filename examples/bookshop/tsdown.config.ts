import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: ['src/main.ts', 'src/report/report-thread.ts'],
  // One output file for each source file, so that paths relative to a module hold in both.
  unbundle: true,
  fixedExtension: false,
  // revision-trace follows the maps back to the TypeScript files.
  sourcemap: true,
  // An old manifest must not outlive a build, but another instance may be running from the rest.
  clean: ['dist/revisions.json'],
});
