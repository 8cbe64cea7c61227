import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { checkLargeProject, writeLargeProject } from './large-schema.ts';

const folder = fileURLToPath(new URL('.scratch/large', import.meta.url));

describe('a schema of 60 related models', () => {
  let instantiations: number;

  beforeAll(async () => {
    await writeLargeProject(folder);
    ({ instantiations } = await checkLargeProject(folder, 'enumkit', [
      '--declaration',
      '--emitDeclarationOnly',
      '--outDir',
      'out',
    ]));
  });

  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  it('compiles without resolving the types that no query uses', () => {
    expect(instantiations).toBeLessThan(200_000);
  });

  it('gives a short declaration file that needs only public names', () => {
    const text = readFileSync(join(folder, 'out/enumkit.d.ts'), 'utf8');
    const imported = Array.from(text.matchAll(/import\("([^."][^"]*|[^"]*dist[^"]*)"\)/g), ([, name]) => name);
    expect(imported).toContain('enumkit/prisma');
    expect(['enumkit', 'enumkit/prisma', '@prisma/client/runtime/client']).toEqual(expect.arrayContaining(imported));
    expect(text.length).toBeLessThan(100_000);
  });
});
