import { type AnyCase, BackedEnum, EnumDefinitionError, type EnumLike, EnumSet } from 'enumkit';
import { enumColumn, enumSetColumn, HasAll, typeormColumns } from 'enumkit/typeorm';
import fc from 'fast-check';
import { DataSource } from 'typeorm';
import { expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { idsOf, optionsFor, pendingSql, SERVERS, table, useDatabase } from './data-sources.ts';

const PIECES = [
  ...[
    "'",
    "''",
    '"',
    '`',
    ',',
    '\\',
    "\\'",
    ' ',
    '\t',
    '\n',
    '\r',
    '\0',
    '{',
    '}',
    '(',
    ')',
    '),',
    ';',
    '--',
    '/*',
    '#',
  ],
  ...['?', '$1', '$&', ':id', ':orm_param_0', '::text', '%', '_', '.', '-'],
  ...[
    'a',
    'A',
    'e',
    'é',
    'e\u0301',
    'ß',
    's',
    'ı',
    '字',
    '😀',
    '😎',
    '\ud83d',
    '\u00a0',
    '\u200b',
    '0',
    '1',
    '2',
    '01',
  ],
  ...['null', 'NULL', 'now', 'current_timestamp', 'x'.repeat(64)],
];
const label = fc.array(fc.constantFrom(...PIECES), { maxLength: 3 }).map((pieces) => pieces.join(''));
const labelLists = fc.uniqueArray(label, { minLength: 2, maxLength: 3 });

/** Each label here is awkward in one way alone, so that no other hides it behind a refusal. */
const EXAMPLES = [
  ["o'clock's", "x'); DROP TABLE canary; --"],
  ['', 'x'],
  ['on hold', ' open'],
  ['a,b', 'a'],
  ['C:\\new', '\\'],
  ['"q"', '{a}'],
  ['café', '字'],
  ['😀', 'x'],
  ['2', '1', '01'],
  ['NULL', 'now'],
  ['current_timestamp', 'App::User'],
  ['a ', 'a'],
  ['a', 'A'],
  ['?', '$1', ':id'],
];

function enumOfLabels(labels: string[]): EnumLike {
  const cases = Object.fromEntries(labels.map((value, index) => [`Case${index}`, value]));
  return class extends BackedEnum('Awkward', cases) {};
}

describeServers(SERVERS, 'awkward labels', (server) => {
  const db = useDatabase(server);
  const { dialect } = server;
  const ownSet = { postgres: 'array', mysql: 'set', mariadb: 'set', sqlite: undefined } as const;

  /** Every way to declare a column of this enum on this server. A default is tried apart, since it has its own limits. */
  function candidatesFor(enumeration: EnumLike) {
    const [first] = enumeration.cases() as [AnyCase];
    const storages = ['native', 'text', 'json', ownSet[dialect]] as const;
    return storages.flatMap((storage) =>
      [false, true].flatMap((hasDefault) => {
        if (!storage) return [];
        const isSet = storage !== 'native' && storage !== 'text';
        const column = isSet
          ? enumSetColumn(enumeration, { storage, default: hasDefault ? [first] : null })
          : enumColumn(enumeration, { storage, default: hasDefault ? first : null });
        const holding = (member: AnyCase) => (isSet ? EnumSet.of(enumeration, [member]) : member);
        return { name: `${storage}${hasDefault ? '_default' : ''}`, column, isSet, hasDefault, holding };
      }),
    );
  }

  it('each round-trip with no endless diff, or are refused up front by name', async () => {
    await db.query('CREATE TABLE canary (id int)');
    const tally = { accepted: 0, refused: 0 };
    let tables = 0;

    async function tryLabels(labels: string[]): Promise<void> {
      const enumeration = enumOfLabels(labels);
      const accepted: ReturnType<typeof candidatesFor> = [];
      for (const candidate of candidatesFor(enumeration)) {
        const alone = new DataSource(optionsFor(db.database, [table('probe', { value: candidate.column })]));
        const error = await typeormColumns(alone).then(
          () => undefined,
          (thrown) => thrown,
        );
        tally[error ? 'refused' : 'accepted']++;
        if (!error) accepted.push(candidate);
        else {
          expect(error).toBeInstanceOf(EnumDefinitionError);
          const names = labels.map((each) => JSON.stringify(each.slice(0, 20)).slice(1, -1));
          const inDocument = names.map((each) => JSON.stringify(each).slice(1, -1));
          expect([...names, ...inDocument].some((each) => error.message.includes(`"${each}`))).toBe(true);
        }
      }

      const name = `t${tables++}`;
      const columns = Object.fromEntries(accepted.map((each) => [each.name, each.column]));
      // In two steps there, because SQLite then rebuilds the table from what TypeORM has read of it.
      if (dialect === 'sqlite') await db.sync([table(name, columns)]);
      const source = await db.sync([table(name, { ...columns, added: { type: 'int', nullable: true } })]);
      expect(await pendingSql(source)).toEqual([]);

      const rows = source.getRepository(name);
      const members = enumeration.cases();
      const written = members.map((member, id) => ({
        id,
        added: null,
        ...Object.fromEntries(accepted.map((each) => [each.name, each.holding(member)])),
      }));
      await rows.insert(written.map((row) => ({ ...row })));
      expect(await rows.find({ order: { id: 'ASC' } })).toEqual(written);
      for (const { name: column, isSet } of accepted.filter((each) => !each.hasDefault)) {
        for (const [id, member] of members.entries()) {
          expect(await idsOf(rows.findBy({ [column]: isSet ? HasAll([member]) : member })), column).toEqual([id]);
        }
      }

      await rows.insert({ id: 9 });
      const defaulted = await rows.findOneByOrFail({ id: 9 });
      for (const each of accepted)
        expect(defaulted[each.name]).toEqual(each.hasDefault ? each.holding(members[0]!) : null);
      await db.query(`DROP TABLE ${name}`);
    }

    await fc.assert(
      fc.asyncProperty(labelLists, (labels) => tryLabels(labels).finally(db.closeAll)),
      {
        seed: 2026,
        numRuns: EXAMPLES.length + 12,
        examples: EXAMPLES.map((labels): [string[]] => [labels]),
        endOnFailure: true,
      },
    );
    expect(await db.query('SELECT id FROM canary')).toEqual([]);
    // Refusing everything would pass the rest.
    expect(tally.accepted).toBeGreaterThan(tally.refused / 2);
  });

  it('are all taken by the storages that a refusal advises', async () => {
    const enumeration = enumOfLabels(["o'clock's", 'a,b', 'C:\\new', '😀', 'a ', '', 'x'.repeat(200)]);
    const columns = {
      text: enumColumn(enumeration, { storage: 'text' }),
      json: enumSetColumn(enumeration, { storage: 'json' }),
    };
    const source = await db.sync([table('advised', columns)]);
    const written = enumeration.cases().map((text, id) => ({ id, text, json: EnumSet.all(enumeration) }));
    await source.manager.insert('advised', written);
    expect(await source.manager.find('advised', { order: { id: 'ASC' } } as object)).toEqual(written);
    expect(await pendingSql(source)).toEqual([]);
  });

  it.runIf(dialect === 'postgres')(
    "are held to their letter case by the CHECK, whatever the column's collation",
    async () => {
      const source = await db.sync([
        table('cased', { unit: enumColumn(enumOfLabels(['m']), { storage: 'text', collation: 'POSIX' }) }),
      ]);
      const [check] = await source.query(
        "SELECT pg_get_constraintdef(oid) AS sql FROM pg_constraint WHERE conname LIKE 'enumkit_cased_%'",
      );
      expect(check.sql).toContain('COLLATE "C"');
      expect(await pendingSql(source)).toEqual([]);
    },
  );

  if (dialect !== 'mysql' && dialect !== 'mariadb') return;

  it('may differ only by letter case in a text column with a binary collation', async () => {
    const twins = enumOfLabels(['m', 'M']);
    const source = await db.sync([
      table('units', { unit: enumColumn(twins, { storage: 'text', collation: 'utf8mb4_bin' }) }),
    ]);
    const rows = source.getRepository('units');
    await rows.insert(twins.cases().map((unit, id) => ({ id, unit })));
    expect(await rows.findBy({ unit: twins.from('M') })).toEqual([{ id: 1, unit: twins.from('M') }]);
    expect(await pendingSql(source)).toEqual([]);
  });
});
