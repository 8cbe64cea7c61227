import { execFile } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { runGenerate } from './run-generate.ts';

/** How the program makes its client. */
export type Variant = 'bare' | 'extended' | 'enumkit';

const MODELS = 60;
const numbers = Array.from({ length: MODELS }, (_, index) => index);
const after = (index: number, distance: number): number => (index + distance + MODELS) % MODELS;

/** Each model has three enum fields, and four relations that tie all models into one ring. */
const model = (n: number): string => `
model M${n} {
  id       Int      @id
  name     String
  at       DateTime
  status   E${n % 10}
  priority Int
  suit     String?
  parentId Int?
  ownerId  Int?
  parent   M${after(n, -1)}? @relation("tree${after(n, -1)}", fields: [parentId], references: [id])
  children M${after(n, 1)}[] @relation("tree${n}")
  owner    M${after(n, -7)}? @relation("own${after(n, -7)}", fields: [ownerId], references: [id])
  owned    M${after(n, 7)}[] @relation("own${n}")
}`;

const SCHEMA = `
generator client {
  provider            = "prisma-client"
  output              = "client"
  importFileExtension = "ts"
}
datasource db {
  provider = "postgresql"
}
${numbers
  .slice(0, 10)
  .map((n) => `enum E${n} {\n  On\n  Off\n}`)
  .join('\n')}
${numbers.map(model).join('\n')}`;

/** Twenty nested queries on different models, half of them writes, one whose type is exported, and one that must not compile. */
function program(variant: Variant): string {
  const cases = variant === 'enumkit';
  const on = (n: number): string => (cases ? `E${after(n, 0) % 10}.On` : `'On'`);
  const [high, hearts] = cases ? ['Priority.High', 'Suit.Hearts'] : ['2', `'H'`];
  const read = (n: number): string => `await db.m${n}.findMany({
    where: { OR: [{ status: ${on(n)} }, { children: { some: { priority: { in: [${high}] }, parent: { suit: ${hearts} } } } }] },
    include: { children: { where: { status: ${on(n + 1)} }, select: { status: true, owned: true } } },
  }).then((rows) => rows[0]?.children[0]?.status === ${on(n + 1)});`;
  const write = (n: number): string => `await db.m${n}.update({
    where: { id: 1 },
    data: { status: ${on(n)}, children: { create: { id: 1, name: '', at: new Date(), status: ${on(n + 1)}, priority: ${high} } } },
    include: { parent: true },
  }).then((row) => row.parent?.status === ${on(n - 1)});`;
  const fields = numbers.map((n) => `'M${n}.status': E${n % 10}, 'M${n}.priority': Priority, 'M${n}.suit': Suit,`);
  const client = { bare: 'bare', extended: 'bare.$extends({})', enumkit: `withEnums(bare, {${fields.join('\n')}})` };
  const declarations = `
    import { BackedEnum } from 'enumkit';
    import { withEnums } from 'enumkit/prisma';
    export class Priority extends BackedEnum('Priority', { Low: 1, High: 2 }) {}
    export class Suit extends BackedEnum('Suit', { Hearts: 'H', Spades: 'S' }) {}
    ${numbers
      .slice(0, 10)
      .map((n) => `export class E${n} extends BackedEnum('E${n}', ['On', 'Off']) {}`)
      .join('\n')}`;
  return `import type { PrismaClient } from './client/client.ts';
    ${cases ? declarations : ''}
    declare const bare: PrismaClient;
    export const db = ${client[variant]};
    ${numbers
      .filter((n) => n % 3 === 0)
      .map((n) => (n % 2 ? write(n) : read(n)))
      .join('\n')}
    export const first = () => db.m0.findFirst({ include: { children: true } });
    // @ts-expect-error
    await db.m1.findMany({ where: { children: { some: { status: ${cases ? on(1) : `'Of'`} } } } });`;
}

/** Writes and generates a project of 60 models. The folder must be in a package that has Prisma and enumkit. */
export async function writeLargeProject(folder: string): Promise<void> {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'schema.prisma'), SCHEMA);
  for (const variant of ['bare', 'extended', 'enumkit'] as const)
    writeFileSync(join(folder, `${variant}.ts`), program(variant));
  await runGenerate(folder);
}

/** Type-checks one variant, and rejects with the compiler's errors if there are any. */
export async function checkLargeProject(
  folder: string,
  variant: Variant,
  options: readonly string[] = ['--noEmit'],
): Promise<{ instantiations: number; checkSeconds: number }> {
  const tsc = createRequire(import.meta.url).resolve('typescript/lib/tsc.js');
  const flags =
    '--ignoreConfig --strict --skipLibCheck --module nodenext --target es2022 --types node --allowImportingTsExtensions --extendedDiagnostics';
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [tsc, ...flags.split(' '), ...options, `${variant}.ts`],
    { cwd: folder },
  ).catch((error) => Promise.reject(new Error(error.stdout || error.message)));
  const figure = (name: string): number => Number(new RegExp(`^${name}: +([\\d.]+)`, 'm').exec(stdout)?.[1]);
  return { instantiations: figure('Instantiations'), checkSeconds: figure('Check time') };
}
