import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { report } from '../measure.ts';

for (const [imported, target] of [
  ['{ BackedEnum }', 2.5],
  ['*', undefined],
] as const) {
  const { outputFiles } = await build({
    stdin: { contents: `export ${imported} from 'enumkit';`, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const bytes = gzipSync(outputFiles[0]?.contents ?? '', { level: 9 }).length;
  const work = `\`import ${imported}\`, minified and gzipped`;
  report({ work, against: '', value: bytes / 1024, unit: ' KB', target, detail: `${bytes} bytes, esbuild` });
}
