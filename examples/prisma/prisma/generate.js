// `prisma generate`, offline. In your own project, run that command itself.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';

const cli = createRequire(import.meta.url).resolve('prisma/build/index.js');
// Generating needs no schema engine. Naming any existing program as one stops its download.
const env = { ...process.env, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
execFileSync(process.execPath, [cli, 'generate', '--no-hints'], { env, stdio: 'inherit' });
