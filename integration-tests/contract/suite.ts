// The promises that every ORM adapter keeps. An adapter joins with a file beside this one that calls `describeContract`.
import { afterAll, beforeAll, it } from 'vitest';
import { describeServers, type TestDatabase } from '../servers/index.ts';
import type { Adapter, Capability, Client } from './adapter.ts';
import { describeColumns } from './columns.ts';
import { describeSpellings } from './spellings.ts';
import { creationSql, type Table, tablesFor } from './tables.ts';

export interface Contract {
  readonly dialect: TestDatabase['dialect'];
  readonly tables: readonly Table[];
  readonly database: TestDatabase;
  readonly client: Client;
  /** Declares a test, which is skipped by name where the adapter lacks the capability. */
  test(title: string, needs: Capability | undefined, run: () => Promise<void>): void;
}

export function describeContract(adapter: Adapter): void {
  const postgres = process.env.ENUMKIT_PEERS === 'oldest' ? 'postgres15' : 'postgres';
  describeServers([postgres, 'mysql', 'mariadb', 'sqlite'], `${adapter.name} keeps the contract`, (server) => {
    const { dialect } = server;
    const isMysql = dialect === 'mysql' || dialect === 'mariadb';
    let database: TestDatabase;
    let client: Client;
    const contract: Contract = {
      dialect,
      get database() {
        return database;
      },
      get client() {
        return client;
      },
      tables: tablesFor(dialect, isMysql && !adapter.lacks?.('MySQL SET columns', dialect)),
      test(title, needs, run) {
        const reason = needs && adapter.lacks?.(needs, dialect);
        if (reason) it.skip(`${title} (lacks ${needs}: ${reason})`, run);
        else it(title, run);
      },
    };

    beforeAll(async () => {
      database = await server.createDatabase();
      if (dialect === 'sqlite') await database.query('PRAGMA synchronous = OFF');
      await database.query(creationSql(dialect, contract.tables).join(';'));
      client = await adapter.open(database, contract.tables);
    });
    afterAll(async () => {
      await client?.close();
      await database?.drop();
    });

    describeColumns(contract);
    describeSpellings(contract);
  });
}
