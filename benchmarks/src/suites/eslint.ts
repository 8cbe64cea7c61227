import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compare } from '../measure.ts';

const MODULES = 100;

/** One feature of a service: an enum, an entity with a relation, a DTO, a schema, and the queries that use them. */
function filesOf(n: number): Record<string, string> {
  const parent = n % 5 ? n - 1 : undefined;
  return {
    [`status${n}.ts`]: `import { BackedEnum } from 'enumkit';
      export class Status${n} extends BackedEnum('Status${n}', {
        Draft: 'draft', Open: 'open', Done: { value: 'done', aliases: ['closed'] },
      }) {}
      export class Level${n} extends BackedEnum('Level${n}', { Off: 0, Low: 1, High: 2 }) {}`,
    [`entity${n}.ts`]: `import { EnumType } from 'enumkit/class-transformer';
      import { IsEnumCase } from 'enumkit/class-validator';
      import { EnumColumn } from 'enumkit/typeorm';
      import { IsInt, IsString } from 'class-validator';
      import { Column, Entity, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';
      ${parent === undefined ? '' : `import { Item${parent} } from './entity${parent}.js';`}
      import { Level${n}, Status${n} } from './status${n}.js';
      @Entity() export class Item${n} {
        @PrimaryGeneratedColumn() id!: number;
        @Column() title!: string;
        @Column('int') total!: number;
        @EnumColumn(Status${n}, { default: Status${n}.Draft }) status!: Status${n};
        @EnumColumn(Level${n}) level!: Level${n};
        @ManyToOne(() => Item${parent ?? n}) parent?: Item${parent ?? n};
      }
      export class Create${n} {
        @IsString() title!: string;
        @IsInt() total!: number;
        @EnumType(Status${n}) @IsEnumCase(Status${n}) status!: Status${n};
      }`,
    [`service${n}.ts`]: `import { spellings } from 'enumkit';
      import { zEnum } from 'enumkit/zod';
      import { In, type Repository } from 'typeorm';
      import { z } from 'zod';
      import type { Create${n}, Item${n} } from './entity${n}.js';
      import { Level${n}, Status${n} } from './status${n}.js';
      const Filter = z.object({ statuses: z.array(zEnum(Status${n})), page: z.number().default(0) });
      export class Service${n} {
        constructor(private readonly items: Repository<Item${n}>) {}
        create(input: Create${n}): Promise<Item${n}> {
          return this.items.save(this.items.create({ ...input, level: Level${n}.Low }));
        }
        async list(query: unknown): Promise<{ id: number; label: string }[]> {
          const { statuses, page } = Filter.parse(query);
          const found = await this.items.find({ where: { status: In(statuses) }, skip: page * 20, take: 20 });
          return found.filter((item) => item.level !== Level${n}.Off).map((item) => ({ id: item.id, label: this.label(item) }));
        }
        async revenue(): Promise<number> {
          const sql = 'SELECT status, total FROM items WHERE status::text = ANY ($1)';
          const rows = await this.items.query<{ status: string; total: number }[]>(sql, [spellings(Status${n}, Status${n}.Done)]);
          return rows.reduce((sum, row) => (Status${n}.tryFrom(row.status) ? sum + row.total : sum), 0);
        }
        private label({ status, title }: Item${n}): string {
          if (!title || title.length > 80) return status.value;
          switch (status) {
            case Status${n}.Draft: return \`draft: \${title.trim()}\`;
            default: return title.toUpperCase();
          }
        }
      }`,
  };
}

function configWith(extra: string): string {
  return `import enumkit from 'enumkit/eslint';
    import tseslint from 'typescript-eslint';
    const parserOptions = { projectService: true, tsconfigRootDir: import.meta.dirname };
    export default [...tseslint.configs.recommendedTypeChecked, { languageOptions: { parserOptions } }, ${extra}];`;
}

const scratch = fileURLToPath(new URL('.scratch', import.meta.url));
mkdirSync(scratch, { recursive: true });
const cwd = mkdtempSync(join(scratch, 'eslint-'));
const compilerOptions = { strict: true, module: 'nodenext', experimentalDecorators: true, skipLibCheck: true };
const files: Record<string, string> = Object.assign(
  {
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'with.mjs': configWith('enumkit.configs.recommended'),
    'without.mjs': configWith(''),
  },
  ...Array.from({ length: MODULES }, (_, n) => filesOf(n)),
);
for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);

const eslint = join(createRequire(import.meta.url).resolve('eslint/package.json'), '../bin/eslint.js');
// A process each, as a user runs it: the checker's caches would serve a second run. A finding fails the suite.
const lint = (config: string) => () =>
  execFileSync(process.execPath, [eslint, '--config', config, '*.ts'], { cwd, stdio: 'inherit' });

try {
  await compare({
    work: `ESLint with \`configs.recommended\` added, ${MODULES * 3} files`,
    against: 'typescript-eslint’s `recommendedTypeChecked` alone',
    target: 1.2,
    ours: { run: lint('with.mjs') },
    theirs: { run: lint('without.mjs') },
    rounds: 5,
    turnMs: 0,
  });
} finally {
  rmSync(cwd, { recursive: true });
}
