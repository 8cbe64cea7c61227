import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { BackedEnum } from 'enumkit';
import { applyMigration } from 'enumkit/migrate';
import { compare } from '../measure.ts';

const ROWS = 1_000_000;

class Status extends BackedEnum('Status', {
  Pending: 'pending',
  Paid: 'paid',
  Shipped: { value: 'shipped', aliases: ['sent'] },
}) {}

const OLD = "CHECK (status IN ('pending', 'paid', 'sent'))";
const NEW = "CONSTRAINT c CHECK (status IN ('pending', 'paid', 'shipped'))";
const table = (name: string, check: string): string =>
  `CREATE TABLE ${name} (id INTEGER PRIMARY KEY, note TEXT, status TEXT NOT NULL, ${check})`;

const WAYS = [
  {
    way: 'in place',
    check: `CONSTRAINT c ${OLD}`,
    byHand: `ALTER TABLE orders DROP CONSTRAINT c;
      UPDATE orders SET status = 'shipped' WHERE status = 'sent';
      ALTER TABLE orders ADD ${NEW}`,
  },
  {
    way: 'by a rebuild',
    check: OLD,
    byHand: `${table('spare', NEW)};
      INSERT INTO spare SELECT id, note, CASE status WHEN 'sent' THEN 'shipped' ELSE status END FROM orders;
      DROP TABLE orders;
      ALTER TABLE spare RENAME TO orders`,
  },
];

const folder = mkdtempSync(join(tmpdir(), 'enumkit-bench-'));
const file = join(folder, 'orders.db');
try {
  for (const { way, check, byHand } of WAYS) {
    const original = join(folder, `${way}.db`);
    new Sqlite(original)
      .exec(`${table('orders', check)};
        WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ${ROWS})
        INSERT INTO orders SELECT i, 'order ' || i, CASE i % 3 WHEN 0 THEN 'pending' WHEN 1 THEN 'paid' ELSE 'sent' END FROM n`)
      .close();
    const prepare = (): void => copyFileSync(original, file);
    const config = { url: `sqlite:${file}`, columns: { 'orders.status': Status } };
    await compare({
      work: `SQLite: rename ${way}, 1,000,000 rows`,
      against: 'hand-written SQL',
      target: 1.2,
      rounds: 7,
      turnMs: 0,
      ours: { prepare, run: () => applyMigration(config, { contract: true }) },
      theirs: {
        prepare,
        run: () => new Sqlite(file).exec(`PRAGMA foreign_keys = OFF; BEGIN; ${byHand}; COMMIT`).close(),
      },
    });
  }
} finally {
  rmSync(folder, { recursive: true });
}
