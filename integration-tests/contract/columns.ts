import { type AnyCase, EnumSet } from 'enumkit';
import { readColumnMap } from 'enumkit/storage';
import { beforeEach, describe, expect, it } from 'vitest';
import type { Filter, Row } from './adapter.ts';
import { Level, Payment, Right, Source, Speed, Status } from './enums.ts';
import type { Contract } from './suite.ts';

/** An ORM may wrap the error. */
function messagesOf(error: unknown): string {
  return error instanceof Error ? `${error.name}: ${error.message}\n${messagesOf(error.cause)}` : '';
}

async function failureOf(action: () => Promise<unknown>): Promise<string> {
  try {
    await action();
    return 'no error';
  } catch (error) {
    return messagesOf(error);
  }
}

export function describeColumns(contract: Contract): void {
  const { dialect, test } = contract;
  const insert = (row: Row) => contract.client.insert('things', row);
  const read = async (id: number) => (await contract.client.find('things', { column: 'id', is: id }))[0] as Row;
  const idsOf = async (filter: Filter) => (await contract.client.find('things', filter)).map(({ id }) => id).sort();
  async function stored(column: string, id: number): Promise<string> {
    const text = dialect === 'postgres' || dialect === 'sqlite' ? `CAST(${column} AS text)` : `CONCAT(${column})`;
    return (await contract.database.query(`SELECT ${text} AS held FROM things WHERE id = ${id}`))[0]?.held as string;
  }

  describe('a column', () => {
    beforeEach(() => contract.database.query('DELETE FROM things; DELETE FROM keyed'));

    it.each<[string, string, readonly AnyCase[], string[]]>([
      ['a native enum', 'native', Status.cases(), ['pending', 'paid', 'on hold']],
      ['text', 'words', Status.cases(), ['pending', 'paid', 'on hold']],
      ['an integer', 'level', Level.cases(), ['2', '1', '0', '-1']],
      ['a native enum of digits', 'digits', Level.cases(), ['2', '1', '0', '-1']],
      ['the names of a pure enum', 'named', Speed.cases(), ['Standard', 'Express']],
      ['a mapped view', 'coded', Status.cases(), ['0', '10', '20']],
      ['a subset', 'narrow', [Status.Pending, Status.Held], ['pending', 'on hold']],
    ])('stores, reads, finds and updates each case as %s', async (_, column, cases, scalars) => {
      for (const [id, member] of cases.entries()) await insert({ id, [column]: member });
      await insert({ id: 9, [column]: null });
      for (const [id, member] of cases.entries()) {
        expect(await stored(column, id)).toBe(scalars[id]);
        expect((await read(id))[column]).toBe(member);
        expect(await idsOf({ column, is: member })).toEqual([id]);
      }
      expect((await read(9))[column]).toBeNull();
      const [first, second] = cases as [AnyCase, AnyCase];
      expect(await idsOf({ column, in: [first, second] })).toEqual([0, 1]);
      expect(await idsOf({ column, isNot: first })).toEqual([...cases.keys()].slice(1));
      expect(await contract.client.update('things', { column, is: first }, { [column]: second })).toBe(1);
      expect(await stored(column, 0)).toBe(scalars[1]);
    });

    const statuses = EnumSet.of(Status, [Status.Held, Status.Pending]);
    async function keepsSets(column: string, set: EnumSet, text: string): Promise<void> {
      const sets = [set, set.difference(set), ...(dialect === 'postgres' && column === 'members' ? [] : [null])];
      for (const [id, each] of sets.entries()) await insert({ id, ...(each && { [column]: each }) });
      expect((await stored(column, 0)).replaceAll('", "', '","')).toBe(text);
      for (const [id, each] of sets.entries()) expect((await read(id))[column]).toStrictEqual(each);
    }
    it('holds a set as JSON', () => keepsSets('document', statuses, '["pending","on hold"]'));
    it('holds a set as a mask wider than 32 bits', () =>
      keepsSets('mask', EnumSet.of(Right, [Right.Read, Right.Wide]), `${2 ** 40 + 1}`));
    if (dialect === 'postgres') {
      it('holds a set as an array', () => keepsSets('members', statuses, '{pending,"on hold"}'));
      test('tells a NULL array from an empty one', 'arrays that are NULL', async () => {
        await insert({ id: 1 });
        expect(await read(1)).toMatchObject({ members: null, list: null });
      });
      it('keeps the order and the repeats of a list', async () => {
        const list = [Status.Held, Status.Pending, Status.Held];
        await insert({ id: 1, list });
        await insert({ id: 2, list: [] });
        expect([(await read(1)).list, (await read(2)).list]).toStrictEqual([list, []]);
      });
    } else if (dialect !== 'sqlite') {
      test('holds a set as a SET', 'MySQL SET columns', () => keepsSets('members', statuses, 'pending,on hold'));
    }

    it('takes its default, also through a view', async () => {
      await insert({ id: 1 });
      const { preset, preset_code } = await read(1);
      expect([preset === Status.Paid, preset_code === Status.Held]).toEqual([true, true]);
      expect([await stored('preset', 1), await stored('preset_code', 1)]).toEqual(['paid', '20']);
    });

    it('can be the primary key', async () => {
      const { client } = contract;
      await client.insert('keyed', { status: Status.Paid, id: 1 });
      await client.insert('keyed', { status: Status.Held, id: 2 });
      expect(await client.update('keyed', { column: 'status', is: Status.Held }, { id: 3 })).toBe(1);
      const [row, ...others] = await client.find('keyed', { column: 'status', is: Status.Held });
      expect([row?.status === Status.Held, row?.id, others]).toEqual([true, 3, []]);
    });

    it('throws for a stored value that no case has, naming the column', async () => {
      await contract.database.query(
        `INSERT INTO things (id, words, narrow) VALUES (1, 'lost', NULL), (2, NULL, 'paid')`,
      );
      expect(await failureOf(() => read(1))).toMatch(/EnumValueError: "lost".*things\.words/);
      expect(await failureOf(() => read(2))).toMatch(/EnumValueError: "paid".*things\.narrow/);
    });

    it('reads such a value as its fallback, and never writes one that the view leaves out', async () => {
      await contract.database.query(`INSERT INTO things (id, lenient, source) VALUES (1, 'lost', 'fax')`);
      const { lenient, source } = await read(1);
      expect([lenient === Status.Held, source === Source.Unknown]).toEqual([true, true]);
      const writeBack = () => contract.client.update('things', { column: 'id', is: 1 }, { source });
      expect(await failureOf(writeBack)).toContain('EnumValueError');
      expect(await stored('source', 1)).toBe('fax');
    });

    it.each<[string, string, unknown]>([
      ["another enum's case", 'native', Payment.Paid],
      ['a case outside the view', 'narrow', Status.Paid],
      ['an unknown string', 'words', 'lost'],
      ["the enum's own value, where a view has another", 'coded', 'paid'],
      ["another enum's set", 'document', EnumSet.all(Payment)],
    ])('refuses %s before any SQL', async (_, column, wrong) => {
      const { client } = contract;
      const sent = () => client.statements.filter((sql) => /\bthings\b/.test(sql)).length;
      const atFirst = sent();
      await insert({ id: 1 });
      const before = sent();
      expect(before).toBeGreaterThan(atFirst);
      const attempts = [
        () => insert({ id: 2, [column]: wrong }),
        () => client.update('things', { column: 'id', is: 1 }, { [column]: wrong }),
        ...(column === 'document' ? [] : [() => client.find('things', { column, is: wrong })]),
      ];
      for (const attempt of attempts) expect(await failureOf(attempt)).toContain(`things.${column}`);
      expect(sent()).toBe(before);
    });

    test('is in the column map, with its storage, type and default', 'a column map', async () => {
      const found = new Map(readColumnMap(await contract.client.columnMap()).map((each) => [each.key, each]));
      for (const table of contract.tables) {
        for (const { name, declaration } of table.columns) {
          const column = found.get(`${table.name}.${name}`);
          expect(column?.enum, `${table.name}.${name}`).toBe(declaration.enum);
          expect(column?.enumName).toBe(declaration.enumName);
          expect(column?.default ?? undefined).toBe(declaration.default);
          // SQLite has no enum type, so 'native' and 'text' are one storage there.
          if (dialect !== 'sqlite' || declaration.storage !== 'native')
            expect(column?.storage).toBe(declaration.storage);
        }
      }
    });
  });
}
