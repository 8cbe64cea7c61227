import { EnumSet } from 'enumkit';
import { applyMigration } from 'enumkit/migrate';
import { beforeAll, describe, expect, it } from 'vitest';
import type { Capability, Filter } from './adapter.ts';
import { Stage } from './enums.ts';
import type { Contract } from './suite.ts';
import { literal, PHASES, type Table } from './tables.ts';

const CODES = { pending: 1, shipped: 2, sent: 8, done: 4 };
const SEARCHES: Record<string, Capability> = {
  document: 'searching a set in JSON',
  mask: 'searching a bitmask',
  members: 'searching an array',
  list: 'searching an array',
};

export function describeSpellings(contract: Contract): void {
  describe.each(Object.entries(PHASES))('a renamed case %s', (name, spellings) => {
    const { columns } = contract.tables.find((each) => each.name === name) as Table;
    const idsOf = async (filter: Filter) => (await contract.client.find(name, filter)).map(({ id }) => id).sort();

    /** Rows 1 and 2 are shipped, in each spelling that there is. Row 3 is pending, 4 is done, and 5 is NULL. */
    async function fill(): Promise<void> {
      const labels = [spellings[0], spellings.at(-1) ?? spellings[0], 'pending', 'done'] as const;
      const rows = labels.map((label, index) => {
        const members = contract.dialect === 'postgres' ? `{${label}}` : label;
        const scalars = { coded: CODES[label], mask: CODES[label], document: `["${label}"]`, members, list: members };
        const values = columns.map((column) => literal(scalars[column.name as keyof typeof scalars] ?? label));
        return `(${index + 1}, ${values.join(', ')})`;
      });
      await contract.database.query(`INSERT INTO ${name} VALUES ${rows}; INSERT INTO ${name} (id) VALUES (5)`);
    }

    beforeAll(async () => {
      await fill();
      if (name !== 'while_running') return;
      // The client sees both spellings first, in case it remembers them.
      expect(await idsOf({ column: 'native', is: Stage.Shipped })).toEqual([1, 2]);
      const declared = Object.fromEntries(columns.map((column) => [`${name}.${column.name}`, column.declaration]));
      await applyMigration({ url: contract.database.url, columns: declared }, { contract: true });
      expect(await contract.database.query(`SELECT native FROM ${name} WHERE id = 2`)).toEqual([{ native: 'shipped' }]);
    });

    it('is read from every spelling', async () => {
      const rows = [...(await contract.client.find(name))].filter(({ id }) => id === 1 || id === 2);
      expect(rows).toHaveLength(2);
      for (const { name: column } of columns) {
        const expected = column === 'list' ? [Stage.Shipped] : EnumSet.of(Stage, [Stage.Shipped]);
        for (const row of rows) expect(row[column]).toStrictEqual(column in SEARCHES ? expected : Stage.Shipped);
      }
    });

    it.each(['native', 'words', 'coded'])('is found, and left out, by every spelling in %s', async (column) => {
      expect(await idsOf({ column, is: Stage.Shipped })).toEqual([1, 2]);
      expect(await idsOf({ column, isNot: Stage.Shipped })).toEqual([3, 4]);
      expect(await idsOf({ column, in: [Stage.Done, Stage.Shipped] })).toEqual([1, 2, 4]);
      expect(await idsOf({ column, notIn: [Stage.Done, Stage.Shipped] })).toEqual([3]);
      expect(await idsOf({ column, is: Stage.Pending })).toEqual([3]);
    });

    for (const { name: column } of columns.filter((each) => each.name in SEARCHES)) {
      contract.test(`is found by every spelling in the set ${column}`, SEARCHES[column], async () => {
        expect(await idsOf({ column, has: Stage.Shipped })).toEqual([1, 2]);
        expect(await idsOf({ column, has: Stage.Done })).toEqual([4]);
      });
    }

    it('is spared by an update of all other rows', async () => {
      const others = { column: 'native', isNot: Stage.Shipped };
      expect(await contract.client.update(name, others, { words: Stage.Pending })).toBe(2);
      expect(await idsOf({ column: 'words', is: Stage.Shipped })).toEqual([1, 2]);
    });
  });
}
