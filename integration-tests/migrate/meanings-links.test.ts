import { type Config, type PlanOptions, planMigration } from 'enumkit/migrate';
import { describe, expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { CONTRACT, enumWith, isMysql } from './fixture.ts';
import { LABELS, NEWEST_SERVERS, RENAMED, useOrders } from './meanings-fixture.ts';

const LIST = "'open', 'sent', 'held_a'";

describeServers(NEWEST_SERVERS, 'what a dependent sets beside a column', (server) => {
  const { dialect } = server;
  const { db, configOf, create, createTrigger, applied, expectRefusedFor, takes } = useOrders(server);
  const warningsOf = async (config: Config, options: PlanOptions = CONTRACT) =>
    (await applied(config, options)).flatMap((step) => step.warnings).filter((it) => it.startsWith('Since'));
  const refusedIn = async (config: Config) =>
    (await planMigration(config, CONTRACT)).refusals.map(({ object }) => object?.split(' ')[1]).sort();

  describe.runIf(isMysql(dialect))('a number, which stands for a position', () => {
    const REORDERED = enumWith('sent', 'open', 'held_a');
    const procedure = (head: string, body: string) => `CREATE PROCEDURE ${head} BEGIN ${body}; END`;

    it('refuses a reorder that would empty a view, unless that is accepted', async () => {
      await create('native');
      await db.run('UPDATE orders SET n = 1', 'CREATE VIEW picked AS SELECT id FROM orders WHERE status = n');
      const [refusal] = await expectRefusedFor('picked', configOf(REORDERED));
      expect(refusal?.message).toContain('compares it with orders.n');
      expect(await db.lines('SELECT id FROM picked')).toEqual(['1']);
      await applied(configOf(REORDERED), { contract: true, accept: ['view picked'] });
      expect(await db.lines('SELECT id FROM picked')).toEqual(['2']);
    });

    it('refuses whatever shifts the positions, and applies what does not', async () => {
      await create('native', { rows: ['sent'] });
      await db.run('CREATE VIEW picked AS SELECT id FROM orders WHERE status = id + 1');
      await expectRefusedFor('picked', configOf(enumWith('sent', 'held_a')));
      await expectRefusedFor('picked', configOf(enumWith('new', ...LABELS)));
      await applied(configOf(enumWith('new', ...LABELS)), {});
      await applied(configOf(enumWith('open', 'sent', 'late')));
      expect(await db.lines('SELECT id FROM picked')).toEqual(['1']);
    });

    it('is found in each place where it meets the column', async () => {
      await create('native', { rest: 'place integer AS (status)' });
      const objects = {
        joined: 'CREATE VIEW joined AS SELECT word FROM orders JOIN ranks ON code = orders.status',
        by_name: 'CREATE VIEW by_name AS SELECT word FROM orders JOIN ranks USING (status)',
        listed: 'CREATE VIEW listed AS SELECT id FROM orders WHERE status IN (SELECT code FROM ranks)',
        in_row: 'CREATE VIEW in_row AS SELECT id FROM orders WHERE (status, id) = (n, 1)',
        mirrored: 'CREATE VIEW mirrored AS SELECT id FROM orders WHERE (1, 2) <> (id, status)',
        in_rows: "CREATE VIEW in_rows AS SELECT id FROM orders WHERE (id, status) IN ((1, 'open'), (2, n))",
        in_query: 'CREATE VIEW in_query AS SELECT id FROM orders WHERE (id, status) IN (SELECT 1, code FROM ranks)',
        of_query: 'CREATE VIEW of_query AS SELECT word FROM ranks WHERE (1, code) IN (SELECT id, status FROM orders)',
        an_item: 'CREATE VIEW an_item AS SELECT id FROM orders WHERE n IN (status, 7)',
        below: 'CREATE VIEW below AS SELECT id FROM orders WHERE status < n',
        viewed: 'CREATE VIEW viewed AS SELECT id FROM orders JOIN codes ON status = number',
        returned:
          'CREATE FUNCTION returned() RETURNS integer READS SQL DATA RETURN (SELECT status FROM orders LIMIT 1)',
        argument: procedure('argument(IN wanted tinyint)', 'SELECT id FROM orders WHERE status = wanted'),
        selected: procedure('selected()', 'DECLARE a, b integer; SELECT status INTO a FROM orders LIMIT 1'),
        fetched: procedure(
          'fetched()',
          'DECLARE a integer; DECLARE c CURSOR FOR SELECT status FROM orders; OPEN c; FETCH c INTO a',
        ),
        passed: procedure('passed()', 'CALL takes_number((SELECT status FROM orders LIMIT 1))'),
        copied: procedure('copied()', 'INSERT INTO ranks (code) SELECT status FROM orders'),
        unlisted: procedure('unlisted()', "INSERT INTO ranks SELECT status, 'x', 1 FROM orders"),
        from_column: procedure('from_column()', 'UPDATE orders SET status = n'),
        from_argument: procedure('from_argument(p int)', 'INSERT INTO orders VALUES (9, p, 1, DEFAULT)'),
        from_function: procedure('from_function()', 'UPDATE orders SET status = first_place()'),
        from_month: procedure('from_month()', 'UPDATE orders SET status = month(now())'),
        on_insert: 'CREATE TRIGGER on_insert BEFORE INSERT ON orders FOR EACH ROW SET NEW.n = NEW.status',
      };
      await db.run(
        'CREATE TABLE ranks (code decimal(3), word varchar(40), status integer)',
        'CREATE VIEW codes AS SELECT code AS number FROM ranks',
        'CREATE FUNCTION first_place() RETURNS integer DETERMINISTIC RETURN 1',
        procedure('takes_number(p integer)', 'SELECT p'),
        ...Object.values(objects),
      );
      expect(await refusedIn(configOf(REORDERED))).toEqual([...Object.keys(objects), 'place'].sort());
    });

    it('is found in the arguments of built-in functions, and beside a truth value', async () => {
      await create('native');
      const numeric = [
        'NULLIF(n, status) IS NULL',
        'FIELD(status, n, 9) = 1',
        'FIELD(n, status, 9) = 1',
        "DATE '2020-01-01' + INTERVAL status DAY = DATE '2020-01-02'",
        "left('abc', status) = 'a'",
        "substring('abc', status, 1) = 'a'",
        "repeat('a', status) = 'a'",
        'format(status, 0) = 1',
        'makedate(2020, status) = makedate(2020, 1)',
        'status = true',
        'status = (n > 0)',
        'status = (n IS NOT NULL)',
        'status = (n > 0 AND id > 0)',
        "status = length('a')",
      ];
      const textual = [
        "FIELD(status, 'sent', 'open') = 1",
        "left(status, n) = 's'",
        "locate('e', status, n) = 2",
        "substring_index(status, '_', 1) = 'held'",
        "find_in_set(status, 'open,sent')",
        'char_length(status) = 4',
      ];
      const views = (prefix: string, conditions: string[]) =>
        conditions.map((condition, at) => `CREATE VIEW ${prefix}${at} AS SELECT id FROM orders WHERE ${condition}`);
      await db.run(...views('numeric_', numeric), ...views('textual_', textual));
      expect(await refusedIn(configOf(REORDERED))).toEqual(numeric.map((_, at) => `numeric_${at}`).sort());
    });

    it('is found beside a SET', async () => {
      await db.run(
        "CREATE TABLE orders (id integer PRIMARY KEY, status set('open', 'sent', 'held_a'), n integer)",
        'CREATE VIEW picked AS SELECT id FROM orders WHERE status = n',
      );
      await db.run(procedure('masked(mask integer)', 'UPDATE orders SET status = mask'));
      expect(await refusedIn(configOf({ enum: REORDERED, storage: 'set' }))).toEqual(['masked', 'picked']);
    });

    it('is not mistaken for text, and is warned of where the type is not known', async () => {
      await create('native');
      await db.run(
        'CREATE TABLE log (id integer, word varchar(40))',
        'CREATE VIEW joined AS SELECT o.id FROM orders o JOIN log ON word = status AND log.id = n',
        'CREATE VIEW derived AS SELECT id FROM orders JOIN (SELECT max(id) AS top FROM log) t ON status = t.top',
        "CREATE VIEW paired AS SELECT id FROM orders WHERE (status, n) IN (('open', 1), ('sent', id))",
        'CREATE VIEW logged AS SELECT id FROM orders WHERE (n, status) IN (SELECT id, word FROM log)',
        procedure('add_one(k integer, s text)', 'INSERT INTO orders VALUES (k, s, k + 1)'),
      );
      await createTrigger('orders', 'INSERT INTO log VALUES (NEW.id, NEW.status)');
      expect(await warningsOf(configOf(REORDERED))).toEqual([expect.stringMatching(/derived compares .* t\.top/)]);
    });

    it("is warned of in a caller's variable, which may have any type", async () => {
      await create('native');
      await db.run(
        procedure('finds()', 'SELECT id FROM orders WHERE status = @wanted'),
        procedure('sets()', 'UPDATE orders SET status = @next'),
      );
      expect(await warningsOf(configOf(REORDERED))).toEqual([
        expect.stringMatching(/finds compares .* with @wanted.*position/),
        expect.stringMatching(/sets fills .* from @next.*position/),
      ]);
    });
  });

  describe('a copy', () => {
    const text = dialect === 'postgres' ? 'NEW.status::text' : 'NEW.status';
    const own = dialect === 'postgres' ? 'logged' : `enum(${LIST})`;
    const copies = [
      ['a CHECK', `varchar(40) CHECK (status IN (${LIST}))`, `(status) VALUES (${text})`],
      ['a CHECK of the length', 'varchar(40) CHECK (length(status) < 7)', `VALUES (NEW.id, ${text}, 1)`],
      ['whole rows', `varchar(40) CHECK (status IN (${LIST}))`, 'SELECT * FROM orders WHERE id = NEW.id'],
      ...(dialect === 'sqlite'
        ? []
        : [
            ['an enum type', own, `(status) VALUES (${dialect === 'postgres' ? `${text}::logged` : text})`],
            ['a short type', 'varchar(6)', `(status) VALUES (${text})`],
          ]),
    ];
    async function createLog(type: string, rows = `(status) VALUES (${text})`) {
      await create(dialect === 'sqlite' ? 'text' : 'native');
      if (type === 'logged') await db.run(`CREATE TYPE logged AS ENUM (${LIST})`);
      await db.run(`CREATE TABLE log (id integer, status ${type}, n integer)`);
      await createTrigger('orders', `INSERT INTO log ${rows}`);
    }

    it.each(copies)('refuses in either phase a rename that it would reject, given %s', async (_, type, rows) => {
      await createLog(type!, rows);
      for (const options of [{}, CONTRACT]) {
        const [refusal] = await expectRefusedFor('audit', configOf(RENAMED), options);
        expect(refusal?.message).toContain('copies it into log.status, which would reject "shipped"');
      }
      expect(await takes('sent')).toBe(true);
    });

    it('follows a rename once it is listed too', async () => {
      await createLog(`varchar(40) CHECK (status IN (${LIST}))`);
      expect(await warningsOf(configOf(RENAMED, 'log.status'))).toEqual([]);
      expect([await takes('shipped'), await db.lines('SELECT status FROM log')]).toEqual([true, ['shipped']]);
    });

    it.each([{}, CONTRACT])('is warned of where it would reject a new case, given %o', async (options) => {
      await createLog(`varchar(40) CHECK (status IN (${LIST}))`);
      expect(await warningsOf(configOf(enumWith(...LABELS, 'late')), options)).toEqual([
        expect.stringMatching(/audit.* into log\.status, which rejects "late"/),
      ]);
      expect([await takes('open'), await takes('late')]).toEqual([true, false]);
    });

    it('lets a rename apply where it is plain text, with a warning that it keeps the old label', async () => {
      await createLog('varchar(40)');
      expect(await warningsOf(configOf(RENAMED), {})).toEqual([]);
      expect(await warningsOf(configOf(RENAMED))).toEqual([expect.stringMatching(/log\.status.* keep "sent"/)]);
      expect(await takes('shipped')).toBe(true);
    });
  });

  describe('a source of labels', () => {
    async function createSource(type: string, statement: string) {
      await create('text');
      await db.run(`CREATE TABLE steps (id integer, status ${type}, n integer)`);
      await createTrigger('steps', statement);
    }
    const statements = [
      'UPDATE orders SET status = NEW.status WHERE id = NEW.id',
      'UPDATE orders SET status = (SELECT s.status FROM steps s WHERE s.id = 1)',
      'INSERT INTO orders SELECT s.id, s.status, s.n FROM steps s',
      'INSERT INTO orders SELECT * FROM steps',
    ];

    it.each(statements)('refuses a rename where it lists the old label: %s', async (statement) => {
      await createSource(`varchar(40) CHECK (status IN (${LIST}))`, statement);
      const [refusal] = await expectRefusedFor('audit', configOf(RENAMED));
      expect(refusal?.message).toContain('fills it from steps.status, which can still hold "sent"');
      expect(await warningsOf(configOf(RENAMED, 'steps.status'))).toEqual([]);
    });

    it('is warned of where it could hold anything', async () => {
      await createSource('varchar(40)', statements[0]!);
      expect(await warningsOf(configOf(RENAMED))).toEqual([expect.stringMatching(/steps\.status.* never "sent"/)]);
    });

    it('is left alone where it cannot hold the old label', async () => {
      await createSource("varchar(40) CHECK (status IN ('open', 'held_a'))", statements[2]!);
      expect(await warningsOf(configOf(RENAMED))).toEqual([]);
    });

    it.runIf(dialect !== 'sqlite')('is warned of where it is a function', async () => {
      await createSource('varchar(40)', 'UPDATE orders SET status = next_step()');
      const trait = isMysql(dialect) ? 'DETERMINISTIC' : '';
      await db.run(`CREATE FUNCTION next_step() RETURNS text ${trait} RETURN concat('se', 'nt')`);
      expect(await warningsOf(configOf(RENAMED))).toEqual([expect.stringMatching(/of next_step.* never "sent"/)]);
    });

    it.runIf(dialect !== 'sqlite')('refuses a rename where a lookup is joined by way of a variable', async () => {
      await create('text');
      const [declare, lookUp] = ['DECLARE wanted varchar(40);', 'SELECT word INTO wanted FROM words;'];
      const count = 'RETURN (SELECT count(*) FROM orders WHERE status = wanted);';
      const body = isMysql(dialect)
        ? `READS SQL DATA BEGIN ${declare} ${lookUp} ${count} END`
        : `LANGUAGE plpgsql AS $$ ${declare} BEGIN ${lookUp} ${count} END $$`;
      await db.run('CREATE TABLE words (word varchar(40))', `CREATE FUNCTION counted() RETURNS integer ${body}`);
      await expectRefusedFor('counted', configOf(RENAMED));
    });

    it.runIf(dialect === 'postgres')('is warned of where it is the field of a record', async () => {
      await create('text');
      await db.run(
        'CREATE TABLE steps (status text)',
        `CREATE PROCEDURE looped() LANGUAGE plpgsql AS $$ DECLARE r record;
          BEGIN FOR r IN SELECT * FROM steps LOOP UPDATE orders SET status = r.status; END LOOP; END $$`,
      );
      expect(await warningsOf(configOf(RENAMED))).toEqual([expect.stringMatching(/from r\.status.* never "sent"/)]);
    });

    it.runIf(dialect === 'postgres')('is warned of where a view casts a lookup to the renamed type', async () => {
      await create('native');
      await db.run(
        'CREATE TABLE words (word text)',
        'CREATE VIEW picked AS SELECT id FROM orders JOIN words ON status = word::order_status',
      );
      expect(await warningsOf(configOf(RENAMED))).toEqual([
        expect.stringMatching(/picked.*words\.word.* never "sent"/),
      ]);
    });
  });

  describe.runIf(dialect !== 'sqlite')('dynamic SQL', () => {
    const createDynamic = (name: string, rest: string) => {
      const sql = `concat('SELECT id FROM ord', 'ers WHERE ${rest.replaceAll("'", "''")}')`;
      const body = isMysql(dialect)
        ? `BEGIN SET @q = ${sql}; PREPARE q FROM @q; EXECUTE q; END`
        : `LANGUAGE plpgsql AS $$ BEGIN EXECUTE ${sql}; END $$`;
      return db.run(`CREATE PROCEDURE ${name}() ${body}`);
    };

    it('is warned of where it names a label that goes, though not the table', async () => {
      await create('text');
      await createDynamic('pieced', "status = 'sent'");
      await createDynamic('harmless', "status = 'open'");
      expect(await warningsOf(configOf(RENAMED))).toEqual([expect.stringMatching(/pieced.* dynamic SQL .*"sent"/)]);
    });

    it('is warned of where it names a column that is reordered', async () => {
      await create('native');
      await createDynamic('pieced', 'n > 0 ORDER BY status LIMIT 1');
      await createDynamic('harmless', 'n > 0');
      expect(await warningsOf(configOf(enumWith('sent', 'open', 'held_a')))).toEqual([
        expect.stringMatching(/pieced.* dynamic SQL .*order/),
      ]);
    });
  });
});
