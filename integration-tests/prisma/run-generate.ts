import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** Runs `prisma generate` on a folder of schema files, with the Prisma that the folder's package has installed. */
export async function runGenerate(schemaFolder: string): Promise<void> {
  const cli = createRequire(join(schemaFolder, 'schema.prisma')).resolve('prisma/build/index.js');
  // Generating needs no schema engine. Naming any existing program as one stops its download.
  const env = { ...process.env, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
  await promisify(execFile)(process.execPath, [cli, 'generate', '--no-hints', '--schema', schemaFolder], { env });
}
