// Writes the npm package's library and command to dist/.
import { build } from 'esbuild';
import { builtFiles, inRepository } from './built-files.js';

await build({
  entryPoints: { index: inRepository('shell/api/index.ts'), cli: inRepository('shell/cli/main.ts') },
  outdir: inRepository('dist'),
  bundle: true,
  splitting: true,
  chunkNames: 'core',
  format: 'esm',
  platform: 'node',
  target: 'node18',
  plugins: [builtFiles],
  logLevel: 'warning',
});
