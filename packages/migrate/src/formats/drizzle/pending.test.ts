import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BackedEnum } from '@enumkit/core';
import { readColumnMap } from '@enumkit/storage';
import { describe, expect, it, onTestFinished } from 'vitest';
import type { Phase } from '../../model/change.ts';
import { judgePending } from './pending.ts';
import { readSnapshot, type Snapshot } from './snapshot.ts';

class Status extends BackedEnum('Status', { Held: 'held', Shipped: { value: 'shipped', aliases: ['sent'] } }) {}

const inOrders = { schema: 'public', table: 'orders' };
const BASE = [
  { entityType: 'tables', schema: 'public', name: 'orders' },
  { entityType: 'enums', schema: 'public', name: 'status', values: ['held', 'sent'] },
  { entityType: 'enums', schema: 'public', name: 'other', values: ['a'] },
  { entityType: 'columns', ...inOrders, name: 'status', type: 'status', typeSchema: 'public', default: "'sent'" },
  { entityType: 'columns', ...inOrders, name: 'words', type: 'varchar', default: null },
  { entityType: 'checks', ...inOrders, name: 'enumkit_orders_words_00000000', value: `"words" IN ('held', 'sent')` },
  {
    entityType: 'views',
    schema: 'public',
    name: 'late',
    definition: `select 1 where "status" = 'sent' and "note" = 'sent'`,
  },
];

const keyOf = (type: string, ...parts: string[]) => `${type}\0${JSON.stringify(['public', ...parts])}`;
const alter = (key: string, set: object, op = 'alter') => ({ op, key, set });
const [STATUS, WORDS] = [keyOf('columns', 'orders', 'status'), keyOf('columns', 'orders', 'words')];
const dropCheck = { op: 'drop', key: keyOf('checks', 'orders', 'enumkit_orders_words_00000000') };
const addCheck = {
  op: 'create',
  row: { ...BASE[5], name: 'enumkit_orders_words_11111111', value: `"words" IN ('held', 'shipped')` },
};
const relabel = (name: string) => alter(keyOf('enums', name), { values: ['held', 'shipped'] });

/** Saves the snapshots as an editor on Windows would. */
function snapshotAfter(history: object[][]): Snapshot {
  const folder = mkdtempSync(join(tmpdir(), 'enumkit-snapshots-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [index, content] of [{ ddl: BASE }, ...history.map((deltas) => ({ deltas }))].entries()) {
    const text = JSON.stringify({ dialect: 'postgres', ...content }, null, 2).replaceAll('\n', '\r\n');
    mkdirSync(join(folder, `${index}`));
    writeFileSync(join(folder, `${index}/snapshot.json`), `\uFEFF${text}\r\n`);
  }
  return readSnapshot(folder) as Snapshot;
}

function judge(deltas: object[], { phase = 'expand' as Phase, earlier = [] as object[], table = 'orders' } = {}) {
  const columns = readColumnMap({
    [`${table}.status`]: { enum: Status, default: Status.Held },
    [`${table}.words`]: { enum: Status, storage: 'text' },
  });
  const [before, after] = [snapshotAfter([earlier]), snapshotAfter([earlier, deltas])];
  return judgePending(before, after, columns, { phase, ignored: new Set() });
}

const refused = (...given: Parameters<typeof judge>) => judge(...given).refusals.map(({ object }) => object);

describe('a difference between two snapshots', () => {
  it('passes where it comes from a new value, and tells the labels that it adds', () => {
    const view = alter(keyOf('views', 'late'), {
      definition: `select 1 where "status" = 'shipped' and "note" = 'sent'`,
    });
    const { refusals, relabelled } = judge([
      relabel('status'),
      alter(STATUS, { default: "'shipped'" }),
      addCheck,
      dropCheck,
      view,
    ]);
    expect(refusals).toEqual([]);
    expect(relabelled.map(({ column, added }) => `${column.key} ${added}`)).toEqual([
      'orders.status shipped',
      'orders.words shipped',
    ]);
  });

  it.each<[string, object]>([
    ['type other', relabel('other')],
    ['column orders.status', alter(STATUS, { notNull: true })],
    ['column orders.words', alter(WORDS, { type: 'varchar(9)' })],
    ['column orders.words', alter(WORDS, { default: 'now()' })],
    ['CHECK orders.enumkit_orders_words_00000000', dropCheck],
    [
      'view late',
      alter(keyOf('views', 'late'), { definition: `select 1 where "status" = 'held' and "note" = 'sent'` }),
    ],
    [
      'view late',
      alter(keyOf('views', 'late'), { definition: `select 1 where "status" = 'sent' and "note" = 'shipped'` }),
    ],
    ['role ["public","unseen"]', { op: 'drop', key: keyOf('roles', 'unseen') }],
  ])('is refused in either phase for the %s', (object, delta) => {
    for (const phase of ['expand', 'contract'] as const) expect(refused([delta], { phase })).toEqual([object]);
  });

  it('needs a contraction for another default, or for a first CHECK', () => {
    const changes = [alter(STATUS, { default: "'held'" }), addCheck];
    expect(refused(changes, { earlier: [dropCheck] })).toHaveLength(2);
    expect(refused(changes, { earlier: [dropCheck], phase: 'contract' })).toEqual([]);
  });

  it('is read rightly after a table and a type were renamed', () => {
    const earlier = [
      alter(keyOf('tables', 'orders'), { name: 'sales' }, 'rename'),
      alter(keyOf('enums', 'status'), { name: 'stage' }, 'rename'),
    ];
    const preset = alter(keyOf('columns', 'sales', 'status'), { default: "'shipped'" });
    expect(refused([relabel('stage'), preset], { earlier, table: 'sales' })).toEqual([]);
  });

  it('is not guessed from a snapshot of an unknown kind', () => {
    expect(() => judge([{ op: 'swap' }])).toThrow(/snapshot\.json.*"swap".*drizzle-kit 0\.31 and 1\.0/);
  });
});
