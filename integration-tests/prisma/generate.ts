// Generates the tests' clients into `generated/.prisma` of the package that runs this.
// The dot keeps them out of `**/*.ts`, so that the compiler reads only those that are imported.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { runGenerate } from './run-generate.ts';

const source = new URL('schema/', import.meta.url);

const head = (provider: string): string => `
generator client {
  provider            = "prisma-client"
  output              = "../client"
  importFileExtension = "ts"
  previewFeatures     = ["views"${provider === 'sqlite' ? ', "strictUndefinedChecks"' : ''}]
}

datasource db {
  provider = "${provider}"
  // postgresql: schemas = ["public", "audit"]
}
`;

const OLDER_GENERATOR = `
generator older {
  provider        = "prisma-client-js"
  output          = "../older"
  previewFeatures = ["views", "strictUndefinedChecks"]
}
`;

for (const provider of ['postgresql', 'mysql', 'sqlite']) {
  const folder = resolve('generated/.prisma', provider);
  const schema = join(folder, 'schema');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(schema, { recursive: true });
  const older = provider === 'sqlite' ? OLDER_GENERATOR : '';
  const files = readdirSync(source).map((name) => [name, readFileSync(new URL(name, source), 'utf8')] as const);
  for (const [name, text] of [...files, ['schema.prisma', head(provider) + older] as const]) {
    const chosen = text.replaceAll(`// ${provider}: `, '');
    // One schema is saved as on Windows.
    writeFileSync(join(schema, name), provider === 'mysql' ? chosen.replace(/\r?\n/g, '\r\n') : chosen);
  }
  await runGenerate(schema);
}
