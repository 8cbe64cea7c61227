import { describe, expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { ALL_SERVERS, CONTRACT, enumWith, isMysql, ONLINE, storagesOf } from './fixture.ts';
import { LABELS, RENAMED, useOrders } from './meanings-fixture.ts';
import { AS_READER } from './whole-database.ts';

describeServers(ALL_SERVERS, 'what depends on a column', (server) => {
  const { dialect } = server;
  const { db, configOf, create, createTrigger, applied, refused, expectRefusedFor, stored, takes } = useOrders(server);
  const text = dialect === 'postgres' ? 'status::text' : 'status';
  const createView = (where: string) => db.run(`CREATE VIEW picked AS SELECT id FROM orders WHERE ${where}`);
  const picked = () => db.lines('SELECT id FROM picked ORDER BY id');

  // Postgres 15 differs from 18 only in how it prints definitions, so one storage is enough there.
  describe.each(storagesOf(dialect).slice(server.name === 'postgres15' ? 1 : 0))('in %s storage', (storage) => {
    describe.each([
      ['at once', [CONTRACT]],
      ['after expanding', [{}, CONTRACT]],
      ['online', [{}, ONLINE]],
    ])('a rename %s', (_, runs) => {
      it('rewrites each comparison with the alias in views, also through another view', async () => {
        await create(storage);
        await db.run(
          `CREATE VIEW picked AS SELECT id, 'shipped' AS stage FROM orders WHERE status = 'sent'`,
          `CREATE VIEW others AS SELECT id FROM orders WHERE ${text} NOT IN ('sent', 'open')`,
          'CREATE VIEW staged AS SELECT id, status AS stage FROM orders',
          `CREATE VIEW said AS SELECT id, CASE stage WHEN 'sent' THEN 'sent' ELSE 'no' END AS word FROM staged`,
        );
        for (const options of runs) await applied(configOf(RENAMED), options);
        expect(await stored()).toEqual(['open', 'shipped', 'held_a']);
        expect(await picked()).toEqual(['2']);
        expect(await db.lines('SELECT id FROM others')).toEqual(['3']);
        expect(await db.lines('SELECT word FROM said ORDER BY id')).toEqual(['no', 'sent', 'no']);
      });

      it('rewrites a label that stands in for NULL, and the comparison around it', async () => {
        await create(storage, { rows: ['open', 'sent', null] });
        await createView("coalesce(status, 'sent') = 'sent'");
        for (const options of runs) await applied(configOf(RENAMED), options);
        expect(await picked()).toEqual(['2', '3']);
      });

      it('is refused by a pattern that only the alias matches', async () => {
        await create(storage);
        await createView(`${text} LIKE 'held%'`);
        const config = configOf(enumWith('open', 'sent', ['paused', 'held_a']));
        if (runs.length > 1) await applied(config, {});
        await expectRefusedFor('picked', config, runs.at(-1));
      });

      it('is refused by a trigger that writes the alias', async () => {
        await create(storage);
        await db.run('CREATE TABLE parcels (id integer)');
        await createTrigger('parcels', "UPDATE orders SET status = 'sent' WHERE id = NEW.id");
        if (runs.length > 1) await applied(configOf(RENAMED), {});
        await expectRefusedFor('audit', configOf(RENAMED), runs.at(-1));
      });
    });

    it.each([
      [`${text} LIKE 'held%'`, '3'],
      [`length(${text}) = 6`, '3'],
      [`upper(${text}) = 'OPEN'`, '1'],
    ])('applies a rename that leaves the result of %s as it is', async (condition, id) => {
      await create(storage);
      await createView(condition);
      await applied(configOf(enumWith('open', 'sent', ['held_b', 'held_a'])));
      expect(await picked()).toEqual([id]);
    });

    it.each([`upper(${text}) = 'SENT'`, `length(${text}) = 4`, `${text} LIKE 'sh%'`, `${text} < 'sf'`])(
      'refuses a rename that changes the result of %s',
      async (condition) => {
        await create(storage);
        await createView(condition);
        await expectRefusedFor('picked', configOf(RENAMED));
      },
    );

    it("refuses a rename where a view compares the column with another table's", async () => {
      await create(storage);
      await db.run(
        'CREATE TABLE words (word varchar(40))',
        `CREATE VIEW picked AS SELECT id FROM orders JOIN words ON word = ${text}`,
      );
      await expectRefusedFor('picked', configOf(RENAMED));
    });

    it("leaves alone what a view says of another table's column of the same name", async () => {
      await create(storage);
      await db.run(
        'CREATE TABLE mail (id integer, status varchar(40))',
        "INSERT INTO mail VALUES (2, 'sent')",
        `CREATE VIEW picked AS SELECT o.id FROM orders o JOIN mail m ON m.id = o.id
          WHERE o.status = 'sent' AND m.status = 'sent' AND m.status LIKE 'se%'`,
      );
      await applied(configOf(RENAMED));
      expect(await picked()).toEqual(['2']);
    });

    it('warns by name where a merge widens a view', async () => {
      await create(storage);
      await createView("status = 'sent'");
      await db.run("CREATE VIEW kept AS SELECT id FROM orders WHERE status = 'held_a'");
      const steps = await applied(configOf(enumWith('open', ['held_a', 'sent'])));
      expect([await picked(), await db.lines('SELECT id FROM kept ORDER BY id')]).toEqual([
        ['2', '3'],
        ['2', '3'],
      ]);
      const warnings = steps.flatMap((step) => step.warnings).join('\n');
      expect(warnings).toContain('picked');
      expect(warnings).toContain('kept');
    });

    it('keeps what a CHECK on two columns rejects', async () => {
      await create(storage, { rest: "CONSTRAINT paid CHECK (n > 0 OR status <> 'sent')" });
      await applied(configOf(RENAMED));
      expect([await takes('shipped', 0), await takes('shipped', 1), await takes('open', 0)]).toEqual([
        false,
        true,
        true,
      ]);
    });

    it('finds the alias in a trigger, after a string with a quote in it', async () => {
      await create(storage);
      await db.run('CREATE TABLE log (entry varchar(40))');
      await createTrigger('orders', "INSERT INTO log SELECT 'hasn''t' FROM orders WHERE status = 'sent'");
      await expectRefusedFor('audit', configOf(RENAMED));
    });

    it("refuses for a trigger's comparison with the alias, though another one names both labels", async () => {
      await create(storage);
      await db.run('CREATE TABLE log (entry integer)');
      await createTrigger(
        'orders',
        `INSERT INTO log SELECT id FROM orders WHERE ${text} IN ('sent', 'shipped');
         INSERT INTO log SELECT id FROM orders WHERE ${text} = 'sent'`,
      );
      await expectRefusedFor('audit', configOf(RENAMED));
    });

    it("applies where a trigger's comparison names both labels", async () => {
      await create(storage);
      await db.run('CREATE TABLE log (entry integer)');
      await createTrigger('orders', `INSERT INTO log SELECT id FROM orders WHERE ${text} IN ('sent', 'shipped')`);
      await applied(configOf(RENAMED));
      expect([await takes('open'), await db.lines('SELECT entry FROM log')]).toEqual([true, ['2']]);
    });

    it('refuses to drop a label that a trigger writes', async () => {
      await create(storage, { rows: ['open'] });
      await db.run('CREATE TABLE parcels (id integer)');
      await createTrigger('parcels', "INSERT INTO orders (id, status) VALUES (NEW.id, 'sent')");
      await expectRefusedFor('audit', configOf(enumWith('open', 'held_a')));
    });

    it.runIf(dialect !== 'sqlite')('finds the alias in a routine, after a string with a quote in it', async () => {
      await create(storage);
      const query = "SELECT max('hasn''t') FROM orders WHERE status = 'sent'";
      const body = isMysql(dialect) ? `READS SQL DATA RETURN (${query})` : `LANGUAGE sql AS $$ ${query} $$`;
      await db.run(`CREATE FUNCTION late() RETURNS text ${body}`);
      await expectRefusedFor('late', configOf(RENAMED));
    });

    it('moves both ends of a foreign key together, and refuses to move one', async () => {
      const type = await create(storage);
      // MySQL allows no CHECK on a column that a foreign key may write to.
      const action = isMysql(dialect) ? '' : 'ON UPDATE SET NULL';
      const rows = LABELS.map((label, at) => `(${at + 1}, '${label}')`);
      await db.run(
        'CREATE UNIQUE INDEX one_each ON orders (status)',
        `CREATE TABLE parcels (id integer PRIMARY KEY, status ${type},
          CONSTRAINT known FOREIGN KEY (status) REFERENCES orders (status) ${action})`,
        `INSERT INTO parcels VALUES ${rows.join(', ')}`,
      );
      // The columns of one Postgres type cannot but change together.
      if (type !== 'order_status')
        expect(await refused(configOf(RENAMED))).toMatchObject([{ code: 'dependent-object' }]);
      await applied(configOf(RENAMED, 'parcels.status'), {});
      // MySQL cannot take a label out of an ENUM that is in a foreign key.
      if (isMysql(dialect) && storage === 'native') {
        return void (await expectRefusedFor('known', configOf(RENAMED, 'parcels.status')));
      }
      await applied(configOf(RENAMED, 'parcels.status'));
      expect(await db.lines('SELECT status FROM parcels ORDER BY id')).toEqual(['open', 'shipped', 'held_a']);
      expect(await stored()).toEqual(['open', 'shipped', 'held_a']);
      await db.run('DELETE FROM parcels WHERE id = 1', 'DELETE FROM orders WHERE id = 1');
      await expect(db.run("INSERT INTO parcels VALUES (1, 'open')")).rejects.toThrow(/foreign key/i);
    });

    it('swaps two values by way of a third', async () => {
      await create(storage, { labels: ['left', 'right'] });
      await createView("status = 'left'");
      await applied(configOf(enumWith(['spare', 'left'], 'right')));
      await applied(configOf(enumWith('spare', ['left', 'right'])));
      await applied(configOf(enumWith(['right', 'spare'], 'left')));
      expect([await stored(), await picked()]).toEqual([['right', 'left'], ['1']]);
    });
  });

  it('refuses to move rows where a foreign key refers to a column that is generated from them', async () => {
    await create('text', { rest: 'code varchar(40) GENERATED ALWAYS AS (upper(status)) STORED, UNIQUE (code)' });
    await db.run(
      'CREATE TABLE parcels (code varchar(40), FOREIGN KEY (code) REFERENCES orders (code) ON UPDATE SET NULL)',
      "INSERT INTO parcels VALUES ('SENT')",
    );
    const refusals = await refused(configOf(RENAMED));
    expect(refusals.map(({ object }) => object)).toContainEqual(expect.stringMatching(/key|parcels/));
  });

  it.each([
    ['joins on it', 'INSERT INTO log SELECT step FROM log WHERE log.step = NEW.status'],
    [
      'puts the alias together',
      `UPDATE orders SET status = ${isMysql(dialect) ? "concat('se', 'nt')" : "'se' || 'nt'"}`,
    ],
  ])('refuses a rename under a trigger that %s', async (_, statement) => {
    await create('text');
    await db.run('CREATE TABLE log (step varchar(40))');
    await createTrigger('orders', statement);
    await expectRefusedFor('audit', configOf(RENAMED));
  });

  it("applies a rename under an audit trigger and a report that have the alias only as a key or another table's value", async () => {
    await create('text');
    const object = dialect === 'postgres' ? 'json_build_object' : 'json_object';
    await db.run(
      'CREATE TABLE mail (stage varchar(40))',
      'CREATE TABLE log (entry text)',
      "INSERT INTO mail VALUES ('sent')",
      "CREATE VIEW report AS SELECT upper(replace(status, '_', ' ')) AS said FROM orders",
    );
    await createTrigger(
      'orders',
      `INSERT INTO log SELECT ${object}('sent', count(*), 'status', NEW.status) FROM mail WHERE stage = 'sent'`,
    );
    await applied(configOf(RENAMED));
    expect(await db.lines('SELECT said FROM report ORDER BY 1')).toEqual(['HELD A', 'OPEN', 'SHIPPED']);
    await takes('shipped');
    expect((await db.lines('SELECT entry FROM log')).map((entry) => JSON.parse(entry))).toEqual([
      { sent: 1, status: 'shipped' },
    ]);
  });

  it.runIf(dialect !== 'sqlite')(
    'refuses a rename where the alias meets the column only through functions',
    async () => {
      await create('text');
      const word = isMysql(dialect) ? 'text CHARSET utf8mb4 COLLATE utf8mb4_bin' : 'text';
      const createFunction = (head: string, result: string) =>
        `CREATE FUNCTION ${head} ${isMysql(dialect) ? `READS SQL DATA RETURN ${result}` : `LANGUAGE plpgsql AS $$ BEGIN RETURN ${result}; END $$`}`;
      await db.run(
        'CREATE VIEW stages AS SELECT id, status AS stage FROM orders',
        createFunction(`stage_of(wanted integer) RETURNS ${word}`, '(SELECT stage FROM stages WHERE id = wanted)'),
        createFunction(`second_stage() RETURNS ${word}`, 'stage_of(2)'),
        createFunction('any_in(wanted text) RETURNS boolean', 'EXISTS (SELECT 1 FROM orders WHERE status = wanted)'),
        "CREATE VIEW by_result AS SELECT 1 AS n WHERE second_stage() = 'sent'",
        "CREATE VIEW by_argument AS SELECT 1 AS n WHERE any_in('sent')",
        "CREATE VIEW unaffected AS SELECT 1 AS n WHERE any_in('open') AND stage_of(1) LIKE 'op%'",
      );
      const refusals = await expectRefusedFor('by_', configOf(RENAMED));
      expect(refusals).toHaveLength(2);
      await db.run('DROP VIEW by_result, by_argument');
      await applied(configOf(RENAMED));
      expect(await db.lines('SELECT n FROM unaffected')).toEqual(['1']);
    },
  );

  it('refuses to convert integers to text under a trigger that compares them', async () => {
    await create('integer', { labels: [1, 2] });
    await db.run('CREATE TABLE log (entry integer)');
    await createTrigger('orders', 'INSERT INTO log SELECT 1 FROM orders WHERE NEW.status BETWEEN 0 AND 1');
    await expectRefusedFor('audit', configOf({ enum: enumWith(1, 2), storage: 'text' }));
  });

  describe('a comparison by order', () => {
    const REORDERED = enumWith('held_a', 'sent', 'open');

    it('applies a reorder in text storage, where the order of the cases plays no part', async () => {
      await create('text');
      await createView("status <= 'open'");
      await applied(configOf(REORDERED));
      expect(await picked()).toEqual(['1', '3']);
    });

    it
      .runIf(dialect === 'postgres')
      .each([
        "status <= 'sent'",
        "status BETWEEN 'open' AND 'sent'",
        "(status, id) < ('sent', 9)",
        'array_position(enum_range(NULL::order_status), status) < 3',
      ])('refuses a reorder where the server compares positions: %s', async (condition) => {
      await create('native');
      await db.run(
        `ALTER TABLE orders ENABLE ROW LEVEL SECURITY; CREATE POLICY cleared ON orders USING (${condition})`,
      );
      await expectRefusedFor('cleared', configOf(REORDERED));
      expect(await db.lines(`${AS_READER} SELECT id FROM orders ORDER BY id`)).toEqual(['1', '2']);
    });

    it.runIf(isMysql(dialect)).each(['status + 0 <= 2', 'status = 1'])(
      'refuses a reorder where the server shows positions: %s',
      async (condition) => {
        await create('native');
        await createView(condition);
        await expectRefusedFor('picked', configOf(REORDERED));
      },
    );

    it.runIf(dialect !== 'sqlite')('warns of an ORDER BY, and refuses where a LIMIT makes it pick rows', async () => {
      await create('native');
      await db.run('CREATE VIEW picked AS SELECT id FROM orders ORDER BY status LIMIT 1');
      await expectRefusedFor('picked', configOf(REORDERED));
      await db.run('DROP VIEW picked', 'CREATE VIEW sorted AS SELECT id FROM orders ORDER BY status');
      const steps = await applied(configOf(REORDERED));
      expect(steps.flatMap((step) => step.warnings)).toContainEqual(expect.stringContaining('sorted'));
    });

    it('refuses to move an integer across a bound, and moves it on one side of it', async () => {
      await create('integer', { labels: [1, 5, 9] });
      await createView('status < 7');
      await expectRefusedFor('picked', configOf(enumWith(1, [8, 5], 9)));
      await applied(configOf(enumWith(1, [6, 5], 9)));
      expect(await picked()).toEqual(['1', '2']);
    });
  });

  describe('a test of a set', () => {
    const hasSecret = {
      postgres: `status @> '["secret"]'`,
      mysql: `json_contains(status, '"secret"')`,
      mariadb: `json_contains(status, '"secret"')`,
      sqlite: "EXISTS (SELECT 1 FROM json_each(status) WHERE value = 'secret')",
    }[dialect];
    const hidden = { enum: enumWith('open', ['hidden', 'secret']), storage: 'json' } as const;
    const createSets = (type: string, ...rows: string[]) =>
      db.run(
        `CREATE TABLE orders (id integer PRIMARY KEY, status ${type})`,
        ...rows.map((row, at) => `INSERT INTO orders VALUES (${at + 1}, ${row})`),
      );

    it.each([CONTRACT, ONLINE])(
      'refuses to rename a member that a JSON operator looks for, given %o',
      async (options) => {
        await createSets(dialect === 'postgres' ? 'jsonb' : 'json', `'["open"]'`, `'["open", "secret"]'`);
        await createView(`NOT ${hasSecret}`);
        await expectRefusedFor('picked', configOf(hidden), options);
      },
    );

    it.runIf(dialect === 'postgres')('never shows a restricted role the row that a policy hides', async () => {
      await createSets('jsonb', `'["open"]'`, `'["secret"]'`);
      await db.run(
        `ALTER TABLE orders ENABLE ROW LEVEL SECURITY; CREATE POLICY cleared ON orders USING (NOT ${hasSecret})`,
      );
      await expectRefusedFor('cleared', configOf(hidden));
      expect(await db.lines(`${AS_READER} SELECT id FROM orders`)).toEqual(['1']);
    });

    it.each(['(status & 2) = 0', '(status & 6) <> 0', 'status = 3', 'status > 3'])(
      'refuses to move a bit that %s sees',
      async (condition) => {
        await createSets('integer', '1', '3');
        await createView(condition);
        await expectRefusedFor('picked', configOf({ enum: enumWith(1, [8, 2], 4), storage: 'bitmask' }));
      },
    );

    it('warns where a merge lowers the number of members that a view counts', async () => {
      await createSets(dialect === 'postgres' ? 'jsonb' : 'json', `'["open", "secret"]'`);
      const length =
        { postgres: 'jsonb_array_length', sqlite: 'json_array_length' }[dialect as string] ?? 'json_length';
      await createView(`${length}(status) > 1`);
      const steps = await applied(configOf({ enum: enumWith(['open', 'secret']), storage: 'json' }));
      expect(steps.flatMap((step) => step.warnings)).toContainEqual(expect.stringMatching(/picked counts the members/));
    });

    it('moves a bit under a view that tests another one', async () => {
      await createSets('integer', '2', '3');
      await createView('(status & 1) <> 0');
      await applied(configOf({ enum: enumWith(1, [8, 2]), storage: 'bitmask' }));
      expect([await stored(), await picked()]).toEqual([['8', '9'], ['2']]);
    });
  });

  describe('accept', () => {
    it('passes the object that a refusal names, and no other', async () => {
      await create('text');
      await createView("status LIKE 'se%'");
      await db.run('CREATE VIEW short AS SELECT id FROM orders WHERE length(status) = 4');
      const objects = (await refused(configOf(RENAMED))).map(({ object }) => object as string).sort();
      expect(objects).toEqual([expect.stringContaining('picked'), expect.stringContaining('short')]);
      await expectRefusedFor('short', configOf(RENAMED), { contract: true, accept: objects.slice(0, 1) });
      await applied(configOf(RENAMED), { contract: true, accept: objects });
      expect([await stored(), await picked()]).toEqual([['open', 'shipped', 'held_a'], []]);
    });

    it('does not pass a unique key in which rows would collide', async () => {
      await create('text');
      await db.run('CREATE UNIQUE INDEX one_each ON orders (status)');
      const config = configOf(enumWith(['open', 'sent'], 'held_a'));
      const refusals = await refused(config);
      expect(refusals).toMatchObject([{ code: 'unique-collision' }]);
      expect(await refused(config, { contract: true, accept: [refusals[0]!.object!] })).toEqual(refusals);
    });
  });
});
