import { BackedEnum } from 'enumkit';
import { type ApplyOptions, applyMigration, checkEnums, MigrationRefusedError, planMigration } from 'enumkit/migrate';
import { afterAll, beforeAll, expect } from 'vitest';
import type { TestDatabase, TestServer } from '../servers/index.ts';

type Scalar = string | number;

/** Each case is a value, or a value followed by its aliases. */
export function enumOf(...cases: (Scalar | Scalar[])[]) {
  const entries = cases.map((given, at) => {
    const [value, ...aliases] = [given].flat();
    return [`Case${at}`, { value, aliases }];
  });
  return BackedEnum('Status', Object.fromEntries(entries) as { Case0: string });
}

export type Declared = ReturnType<typeof enumOf>;
export type Table = Awaited<ReturnType<ReturnType<typeof useTables>['create']>>;

type Options = ApplyOptions & { storage?: string | undefined; default?: unknown };

export const CONTRACT = { contract: true };
export const ONLINE = { contract: true, online: true };

/** One database for the suite, in which each test makes tables of its own, with an `id` and a column `s`. */
export function useTables(server: TestServer) {
  let database: TestDatabase;
  let count = 0;
  beforeAll(async () => {
    database = await server.createDatabase();
  });
  afterAll(() => database.drop());
  const query: TestDatabase['query'] = (sql, parameters) => database.query(sql, parameters);

  /** `$t` stands for the table's name, here and in `run`. */
  async function create(columns: string, stored: unknown[] = [], options = '') {
    const name = `t${++count}`;
    const run = (sql: string) => query(sql.replaceAll('$t', name));
    await run(`CREATE TABLE $t (id INT AUTO_INCREMENT PRIMARY KEY, ${columns}) ${options}`);
    if (stored.length > 0) await query(`INSERT INTO ${name} (s) VALUES ?`, [stored.map((value) => [value])]);

    const config = (enumeration: Declared, storage?: string, value?: unknown) => ({
      url: database.url,
      columns: {
        [`${name}.s`]: { enum: enumeration, storage: storage as 'native' | undefined, default: value as never },
      },
    });
    const definition = async () => String((await run('SHOW CREATE TABLE $t'))[0]!['Create Table']);
    const values = async () =>
      (await run('SELECT CAST(s AS CHAR) AS text FROM $t ORDER BY id')).map((row) => row.text as string);
    const snapshot = async () => ({ definition: await definition(), rows: await run('SELECT * FROM $t ORDER BY id') });
    const storageId = async () => {
      const catalogue = server.dialect === 'mysql' ? 'innodb_tables' : 'innodb_sys_tables';
      return run(`SELECT space FROM information_schema.${catalogue} WHERE name = '${database.name}/$t'`);
    };

    /** Also holds each step to what it says of copying the table, and expects nothing to be left. */
    async function apply(enumeration: Declared, options: Options = CONTRACT) {
      const { storage, contract, online } = options;
      let before: unknown;
      const { steps } = await applyMigration(config(enumeration, storage, options.default), {
        ...options,
        async onProgress(progress) {
          const { event, step } = progress;
          if (event === 'done') {
            const wasCopied = JSON.stringify(await storageId()) !== before;
            expect(wasCopied, `whether "${step.description}" copies the table`).toBe(step.cost === 'rewrite');
          }
          await options.onProgress?.(progress);
          if (event === 'start') before = JSON.stringify(await storageId());
        },
      });
      expect(await planMigration(config(enumeration, storage, options.default), { contract, online })).toEqual({
        steps: [],
        refusals: [],
      });
      const { drift } = await checkEnums(config(enumeration, storage, options.default));
      expect(drift.filter(({ blocking }) => blocking || contract)).toEqual([]);
      return steps;
    }

    /** Gives the refusals, having seen that nothing changed. */
    async function refused(enumeration: Declared, options: Options = CONTRACT) {
      const before = await snapshot();
      const error = await applyMigration(config(enumeration, options.storage, options.default), options).catch(
        (thrown) => thrown,
      );
      expect(error).toBeInstanceOf(MigrationRefusedError);
      expect(await snapshot()).toEqual(before);
      return (error as MigrationRefusedError).refusals;
    }

    return { name, run, config, definition, values, snapshot, apply, refused };
  }
  return { create, query, url: () => database.url, name: () => database.name };
}
