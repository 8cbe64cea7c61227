import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { getRepositoryToken, TypeOrmModule } from '@nestjs/typeorm';
import { enumColumn, withEnums } from 'enumkit/typeorm';
import { DataSource, type Repository } from 'typeorm';
import { expect, it, onTestFinished } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { type AnyRow, optionsFor, table, useDatabase } from './data-sources.ts';
import { Status } from './enums.ts';

const require = createRequire(import.meta.url);

describeServers(['postgres'], 'with the tools round TypeORM', (server) => {
  const db = useDatabase(server);

  it('Nest’s dataSourceFactory gives repositories of cases', async () => {
    const orders = table('orders', { status: enumColumn(Status, { default: Status.Paid }) });
    @Module({
      imports: [
        TypeOrmModule.forRootAsync({
          useFactory: () => optionsFor(db.database, [], { autoLoadEntities: true, synchronize: true }),
          dataSourceFactory: async (options) => withEnums(new DataSource(options!)),
        }),
        TypeOrmModule.forFeature([orders]),
      ],
    })
    class AppModule {}
    const app = await NestFactory.createApplicationContext(AppModule, { logger: false, abortOnError: false });
    onTestFinished(() => app.close());
    const repository = app.get<Repository<AnyRow>>(getRepositoryToken(orders));
    await repository.insert({ id: 1 });
    expect((await repository.findOneByOrFail({ status: Status.Paid })).status).toBe(Status.Paid);
  });

  it('the CommonJS build hooks a data source whose columns the ES module declared', async () => {
    const notes = table('notes', { status: enumColumn(Status, { storage: 'text' }) });
    const source = new DataSource(optionsFor(db.database, [notes], { synchronize: true }));
    await withEnums(require('enumkit/typeorm').withEnums(source) as DataSource).initialize();
    onTestFinished(() => source.destroy());
    await source.manager.insert(notes, { id: 1, status: Status.Paid });
    expect((await source.manager.findOneByOrFail(notes, { status: Status.Paid })).status).toBe(Status.Paid);
  });
});

describeServers(['mysql'], 'TypeORM’s own command line', (server) => {
  const db = useDatabase(server);

  it('generates a migration with the CHECK, runs it, and then finds no changes', async () => {
    const scratch = fileURLToPath(new URL('.scratch', import.meta.url));
    mkdirSync(scratch, { recursive: true });
    const folder = mkdtempSync(join(scratch, 'cli-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it must stay text in the generated template literal
    const awkward = "it's `${x}` \\ 😀";
    writeFileSync(join(folder, 'package.json'), '{ "type": "commonjs" }');
    writeFileSync(
      join(folder, 'data-source.js'),
      `const { BackedEnum } = require('enumkit');
      const { enumColumn, withEnums } = require('enumkit/typeorm');
      const { DataSource, EntitySchema } = require('typeorm');
      class Mood extends BackedEnum('Mood', { Calm: 'calm', Odd: ${JSON.stringify(awkward)} }) {}
      const columns = { id: { type: 'int', primary: true }, mood: enumColumn(Mood, { storage: 'text' }) };
      exports.default = withEnums(new DataSource({
        ...${JSON.stringify(optionsFor(db.database, []))},
        entities: [new EntitySchema({ name: 'days', columns })],
        migrations: ['*-Days.js'],
      }));`,
    );
    const cli = [require.resolve('typeorm/cli.js'), '-d', 'data-source.js'];
    const typeorm = (...args: string[]) => promisify(execFile)(process.execPath, [...cli, ...args], { cwd: folder });

    await typeorm('migration:generate', 'Days', '--outputJs');
    expect(readdirSync(folder).filter((file) => file.endsWith('-Days.js'))).toHaveLength(1);
    await typeorm('migration:run');
    await db.database.query('INSERT INTO days VALUES (1, ?)', [awkward]);
    await expect(db.query("INSERT INTO days VALUES (2, 'CALM')")).rejects.toThrow('Check constraint');
    expect((await typeorm('migration:generate', 'Again', '--check')).stdout).toContain('No changes');
  });
});
