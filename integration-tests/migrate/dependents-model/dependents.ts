import { isMysql, quote } from '../fixture.ts';
import { AS_READER, AS_WRITER, type WholeDatabase } from '../whole-database.ts';
import { asText, type Column, constantOf, isSet, type Label } from './column.ts';
import type { Condition } from './conditions.ts';

/** What a dependent does with each row of `orders`, by the row's id. */
export type Behaviour = Record<string, string>;

export interface Observer {
  readonly db: WholeDatabase;
  /** Each row's id, and its `status` as a constant. */
  readonly rows: readonly (readonly [id: number, constant: string])[];
  /** The cases that a stored value's text stands for, however they are spelt. */
  meaningOf(text: string): string;
}

export interface Dependent {
  readonly create: readonly string[];
  observe(observer: Observer): Promise<Behaviour>;
  /** Observing it writes nothing, so it can also be observed between the steps of a run. */
  readonly onlyReads?: boolean;
}

export interface Site {
  readonly column: Column;
  /** Every object of the dependent has this in its name. */
  readonly name: string;
  /** A column of `orders` that is NULL unless this dependent is being observed, so that no other one interferes. */
  readonly own: string;
  readonly condition: Condition;
  readonly label: Label;
  /** A label that the enum may get. */
  readonly newLabel: Label;
}

function on({ condition }: Site, subject = 'status'): string {
  return `(${condition.replaceAll('%c', subject)})`;
}

function selecting(create: string[], query: string): Dependent {
  return {
    create,
    onlyReads: true,
    async observe({ db }) {
      const lines = await db.lines(query);
      return Object.fromEntries(lines.map((line) => [line.split('|')[0], line]));
    },
  };
}

function view(site: Site, query: string, ...under: string[]): Dependent {
  return selecting([...under, `CREATE VIEW ${site.name} AS ${query}`], `SELECT * FROM ${site.name}`);
}

interface Writing {
  /** Comes before each INSERT. */
  readonly as?: string;
  /** It inserts each value twice. */
  readonly twice?: boolean;
  /** Reads what the write has caused. */
  readonly read?: (observer: Observer, id: number) => Promise<string>;
}

/** Writes a copy of each row, and notes whether it is taken. */
function writing({ own }: Site, create: string[], { as = '', twice, read }: Writing = {}): Dependent {
  return {
    create,
    async observe(observer) {
      const { db, rows } = observer;
      const behaviour: Behaviour = {};
      for (const [id, constant] of rows) {
        const copies = (twice ? [100, 200] : [100]).map((offset) => `(${offset + id}, ${constant}, ${id})`);
        behaviour[id] = await db.query(`${as} INSERT INTO orders (id, status, ${own}) VALUES ${copies}`).then(
          async () => `taken ${(await read?.(observer, 100 + id)) ?? ''}`,
          () => 'rejected',
        );
      }
      await db.run('DELETE FROM orders WHERE id >= 100; DELETE FROM log');
      return behaviour;
    },
  };
}

function trigger(site: Site, time: 'BEFORE' | 'AFTER', when: string, action: string, inWhen = false): string[] {
  const { name, column } = site;
  const head = `CREATE TRIGGER ${name} ${time} INSERT ON orders FOR EACH ROW`;
  if (column.dialect === 'sqlite') return [`${head} WHEN ${when} BEGIN ${action}; END`];
  if (isMysql(column.dialect)) return [`${head} BEGIN IF ${when} THEN ${action}; END IF; END`];
  const body = inWhen ? `${action};` : `IF ${when} THEN ${action}; END IF;`;
  return [
    `CREATE FUNCTION ${name}() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN ${body} RETURN NEW; END $$`,
    `${head} ${inWhen ? `WHEN (${when})` : ''} EXECUTE FUNCTION ${name}()`,
  ];
}

function logging(site: Site, inWhen: boolean): Dependent {
  const when = `NEW.${site.own} IS NOT NULL AND ${on(site, 'NEW.status')}`;
  return writing(site, trigger(site, 'AFTER', when, 'INSERT INTO log VALUES (NEW.id)', inWhen), {
    read: async ({ db }, id) => `${await db.lines(`SELECT 1 FROM log WHERE id = ${id}`)}`,
  });
}

function generated(site: Site, storage: string): Dependent {
  const expression = `CASE WHEN ${on(site)} THEN 1 ELSE 0 END`;
  return selecting(
    [`ALTER TABLE orders ADD COLUMN ${site.name} integer GENERATED ALWAYS AS (${expression}) ${storage}`],
    `SELECT id, ${site.name} FROM orders`,
  );
}

function routine({ name }: Site, definition: string): Dependent {
  return selecting([`CREATE FUNCTION ${name}(wanted integer) ${definition}`], `SELECT id, ${name}(id) FROM orders`);
}

function policy({ name }: Site, clause: string): string[] {
  return ['ALTER TABLE orders ENABLE ROW LEVEL SECURITY', `CREATE POLICY ${name} ON orders ${clause}`];
}

/** Each kind gives nothing where the server has no such thing. */
export const KINDS: Record<string, (site: Site) => Dependent | false> = {
  view: (site) => view(site, `SELECT id FROM orders WHERE ${on(site)}`),
  'view of a result': (site) => view(site, `SELECT id, ${on(site)} AS result FROM orders`),
  'view that shows the new label': (site) =>
    view(site, `SELECT id, ${quote(site.column.dialect, site.newLabel)} AS stage FROM orders WHERE ${on(site)}`),
  'view of a join': (site) =>
    view(
      site,
      `SELECT o.id FROM notes n JOIN orders o ON o.id = n.id AND ${on(site, 'o.status')} WHERE n.status = 'sent'`,
    ),
  'view over a view': (site) =>
    view(
      site,
      `SELECT id FROM ${site.name}_inner WHERE ${on(site, 'stage')}`,
      `CREATE VIEW ${site.name}_inner (id, stage) AS SELECT id, status FROM orders`,
    ),
  'view over a union': (site) =>
    view(
      site,
      `SELECT id FROM ${site.name}_inner WHERE ${on(site)}`,
      `CREATE VIEW ${site.name}_inner AS SELECT id, status FROM orders WHERE id < 3 UNION ALL SELECT id, status FROM orders WHERE id >= 3`,
    ),
  'view over a subquery': (site) =>
    view(site, `SELECT id FROM (SELECT id, status AS stage FROM orders) AS staged WHERE ${on(site, 'stage')}`),
  'view over a WITH': (site) =>
    view(site, `WITH staged AS (SELECT * FROM orders) SELECT id FROM staged WHERE ${on(site)}`),
  'view with EXISTS': (site) =>
    view(site, `SELECT id FROM notes WHERE EXISTS (SELECT 1 FROM orders WHERE orders.id = notes.id AND ${on(site)})`),
  'view of a scalar subquery': (site) =>
    !site.condition.includes('%c[') &&
    view(site, `SELECT id FROM notes WHERE ${on(site, '(SELECT status FROM orders WHERE orders.id = notes.id)')}`),
  'view with HAVING': (site) => view(site, `SELECT id FROM orders GROUP BY id, status HAVING ${on(site)}`),
  'view of the first rows': (site) =>
    !isSet(site.column.storage) &&
    view(site, 'SELECT id FROM orders WHERE status IS NOT NULL ORDER BY status, id LIMIT 2'),
  'view of the least label': (site) =>
    !isSet(site.column.storage) && view(site, 'SELECT id FROM orders WHERE status = (SELECT min(status) FROM orders)'),
  'view that compares two tables': (site) =>
    !isSet(site.column.storage) &&
    view(
      site,
      `SELECT o.id FROM orders o JOIN notes n ON n.id = o.id AND n.status = ${asText(site.column.dialect, 'o.status')}`,
    ),
  'view that compares with a number': (site) =>
    isMysql(site.column.dialect) &&
    ['native', 'set'].includes(site.column.storage) &&
    view(site, 'SELECT id FROM orders WHERE status <= id'),

  'policy for reading': (site) =>
    site.column.dialect === 'postgres' &&
    selecting(
      policy(site, `FOR SELECT USING (current_setting('model.policy', true) = '${site.name}' AND ${on(site)})`),
      `${AS_READER} SET LOCAL model.policy = '${site.name}'; SELECT id FROM orders`,
    ),
  'policy for writing': (site) =>
    site.column.dialect === 'postgres' &&
    writing(site, policy(site, `FOR INSERT WITH CHECK (${site.own} IS NOT NULL AND ${on(site)})`), { as: AS_WRITER }),

  'partial unique index': (site) =>
    site.column.dialect !== 'mariadb' &&
    writing(
      site,
      [
        site.column.dialect === 'mysql'
          ? `CREATE UNIQUE INDEX ${site.name} ON orders ((CASE WHEN ${on(site)} THEN ${site.own} END))`
          : `CREATE UNIQUE INDEX ${site.name} ON orders (${site.own}) WHERE ${on(site)}`,
      ],
      { twice: true },
    ),
  'unique key': (site) =>
    !isSet(site.column.storage) &&
    writing(site, [`CREATE UNIQUE INDEX ${site.name} ON orders (${site.own}, status)`], { twice: true }),
  CHECK: (site) =>
    writing(site, [`ALTER TABLE orders ADD CONSTRAINT ${site.name} CHECK (${site.own} IS NULL OR ${on(site)})`]),
  'CHECK of the length': (site) =>
    !isSet(site.column.storage) &&
    writing(site, [
      `ALTER TABLE orders ADD CONSTRAINT ${site.name} CHECK (status IS NULL OR length(${asText(site.column.dialect, 'status')}) <= ${site.column.storage === 'integer' ? 1 : 6})`,
    ]),
  'stored generated column': (site) => site.column.dialect !== 'sqlite' && generated(site, 'STORED'),
  'virtual generated column': (site) => site.column.dialect !== 'postgres' && generated(site, 'VIRTUAL'),

  'trigger that tests': (site) => logging(site, false),
  'trigger with WHEN': (site) => site.column.dialect === 'postgres' && logging(site, true),
  'trigger that copies'(site) {
    const { name, own, column } = site;
    const list = column.labels.map((label) => quote(column.dialect, String(label)));
    const copy = `INSERT INTO ${name}_log VALUES (${asText(column.dialect, 'NEW.status')})`;
    const log = `CREATE TABLE ${name}_log (status varchar(40) CHECK (status IN (${list})))`;
    return !isSet(column.storage) && writing(site, [log, ...trigger(site, 'AFTER', `NEW.${own} > 0`, copy)]);
  },
  'trigger that writes'(site) {
    const { dialect } = site.column;
    const constant = constantOf(site.column, [site.label]);
    const action =
      dialect === 'sqlite'
        ? `UPDATE orders SET status = ${constant} WHERE id = NEW.id`
        : `${dialect === 'postgres' ? 'NEW.status :=' : 'SET NEW.status ='} ${constant}`;
    return writing(site, trigger(site, dialect === 'sqlite' ? 'AFTER' : 'BEFORE', `NEW.${site.own} > 0`, action), {
      read: async ({ db, meaningOf }, id) =>
        meaningOf(`${await db.lines(`SELECT ${asText(dialect, 'status')} FROM orders WHERE id = ${id}`)}`),
    });
  },

  routine(site) {
    const count = `SELECT count(*) FROM orders WHERE id = wanted AND ${on(site)}`;
    if (isMysql(site.column.dialect)) return routine(site, `RETURNS integer READS SQL DATA RETURN (${count})`);
    return site.column.dialect === 'postgres' && routine(site, `RETURNS bigint LANGUAGE sql AS $$ ${count} $$`);
  },
  'routine with a variable'(site) {
    const { dialect, storage } = site.column;
    const body = `SELECT status INTO stage FROM orders WHERE id = wanted; RETURN ${on(site, 'stage')};`;
    if (dialect === 'sqlite' || isSet(storage)) return false;
    const type = storage === 'integer' ? 'integer' : 'varchar(40)';
    return dialect === 'postgres'
      ? routine(site, `RETURNS boolean LANGUAGE plpgsql AS $$ DECLARE stage ${type}; BEGIN ${body} END $$`)
      : routine(site, `RETURNS boolean READS SQL DATA BEGIN DECLARE stage ${type}; ${body} END`);
  },
  'parsed routine': (site) =>
    site.column.dialect === 'postgres' &&
    routine(site, `RETURNS bigint RETURN (SELECT count(*) FROM orders WHERE id = wanted AND ${on(site)})`),
};

/** It is observed under the id 0, which no row has. */
export const DEFAULT: Dependent = {
  create: [],
  async observe({ db, meaningOf }) {
    const stored = await db.query('INSERT INTO orders (id) VALUES (100)').then(
      async () => meaningOf(`${await db.lines(`SELECT ${asText(db.dialect, 'status')} FROM orders WHERE id = 100`)}`),
      () => 'rejected',
    );
    await db.run('DELETE FROM orders WHERE id = 100');
    return { 0: stored };
  },
};

export const FOREIGN_KEY: Dependent = {
  create: [],
  async observe({ db, rows }) {
    const behaviour: Behaviour = {};
    for (const [id, constant] of rows) {
      const parents = await db.lines(`SELECT count(*) FROM statuses WHERE status = ${constant}`);
      const isHeld = await db.query(`DELETE FROM statuses WHERE status = ${constant}`).then(
        () => false,
        () => true,
      );
      behaviour[id] = `${parents} parent, ${isHeld ? 'held' : 'free'}`;
    }
    return behaviour;
  },
};
