import type { Dialect } from '@enumkit/storage';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Definition, SqlForm, Use } from '../model/dependent.ts';
import { rewriteComparisons, writeLabel } from './edits.ts';
import { readUses, type TrackedColumn } from './uses.ts';

function read(dialect: Dialect, sql: string, form: SqlForm, more: Partial<Definition> = {}, before: Definition[] = []) {
  const schema = dialect === 'postgres' ? 'public' : undefined;
  const column: TrackedColumn = {
    key: 'orders.status',
    name: 'status',
    tables: [{ schema, name: 'orders' }],
    shape: 'single',
    hasPositions: dialect === 'mysql',
    enumType: schema ? { schema, name: 'state' } : undefined,
    labels: ['new', 'sent'],
  };
  const table = form === 'query' ? undefined : { schema, name: 'orders' };
  const definition = { id: 'it', kind: 'other', form, sql, editable: true, table, home: { schema }, ...more } as const;
  const defaultSchema = { postgres: undefined, mysql: 'shop', mariadb: 'shop', sqlite: 'main' }[dialect];
  const found = readUses([definition, ...before], { dialect, columns: [column], defaultSchema });
  return found.find(({ id }) => id === 'it')?.uses ?? [];
}

const show = (uses: readonly Use[]) =>
  uses
    .filter(({ kind }) => kind !== 'passes')
    .map(({ kind, labels, isCertain, isSort, isUnexplained }) =>
      [isUnexplained ? 'unexplained' : (isSort ? 'sorts' : kind) + (isCertain ? '' : '?'), ...labels].join(' '),
    );

const view = (name: string, columns: string[], sql: string): Definition => ({
  id: name,
  kind: 'view',
  form: 'query',
  sql,
  editable: true,
  home: { schema: undefined },
  view: { name, columns },
});

describe('an expression', () => {
  it.each<[Dialect, string, string[]]>([
    ['postgres', "(status = 'sent'::public.state)", ['equals sent']],
    [
      'postgres',
      "((status)::text = ANY ((ARRAY['a'::character varying, 'b'::character varying])::text[]))",
      ['equals a b'],
    ],
    ['postgres', '((status)::text <> ALL (\'{sent,"a b"}\'::text[]))', ['equals sent a b']],
    ['postgres', "(status IS DISTINCT FROM 'sent'::public.state)", ['equals sent']],
    ['postgres', "(status <= 'sent'::public.state)", ['orders sent']],
    ['postgres', "(status < ANY (ARRAY['a'::public.state, 'b'::public.state]))", ['orders a b']],
    ['postgres', "((status)::text ~~ 'se%'::text)", ['unknown se%']],
    ['postgres', `(NOT (status @> '["sent"]'::jsonb))`, ['unknown ["sent"]']],
    ['postgres', '(old.status IS DISTINCT FROM new.status)', []],
    ['postgres', '(old.* IS DISTINCT FROM new.*)', []],
    ['postgres', "((status)::text = current_setting('app.status'::text))", ['unknown']],
    ['postgres', '(((status)::text)::public.other IS NULL)', ['unknown']],
    ['postgres', `("Status" = 'sent'::text)`, []],
    ['mysql', "(`status` in (_utf8mb4'new',_utf8mb4'sent'))", ['equals new sent']],
    ['mysql', "(convert(`status` using utf8mb4) <=> 'sent')", ['equals sent']],
    ['mysql', '(`status` = 2)', ['position 2']],
    ['mysql', '((`status` + 0) > 1)', ['position 0']],
    ['mysql', '(cast(`status` as unsigned) > 1)', ['position']],
    ['mysql', "if((`status` = 'sent'),`n`,NULL)", ['equals sent']],
    ['mariadb', '`status` = -(2)', ['equals -2']],
    ['sqlite', "'sent'==STATUS", ['equals sent']],
    ['sqlite', 'status = "sent"', ['equals sent']],
    ['sqlite', "status NOT BETWEEN 'a' AND 'z' AND note = 'sent'", ['orders a', 'orders z']],
    ['sqlite', "CASE status WHEN 'a' THEN 1 WHEN 'b' THEN 1 WHEN 'c' THEN 2 END", ['equals a b', 'equals c']],
    ['sqlite', "coalesce(status, 'new') = 'sent'", ['writes new', 'equals sent']],
    ['sqlite', "coalesce(status, note) = 'sent'", ['equals? sent']],
    ['sqlite', "upper(status) = 'SENT'", ['unknown SENT']],
    ['sqlite', "status || '!'", []],
    ['sqlite', 'status IS NOT NULL AND status NOTNULL', []],
    ['sqlite', "status = 'se' || 'nt'", ['unknown']],
    ['sqlite', "'sent' IN (status, note)", ['unknown sent']],
    ['sqlite', "status = 'sent' FROB 1", ['unknown sent']],
    ['sqlite', "note = 'status' /* status = 'sent' */", []],
  ])('on %s, %s', (dialect, sql, expected) => {
    expect(show(read(dialect, sql, 'expression'))).toEqual(expected);
  });

  it('offers the expressions around a use that read nothing else, the outermost first', () => {
    const [use] = read('sqlite', "id > 0 AND (length(status) > 3 OR status LIKE 'x%')", 'expression');
    expect(use!.probes.map(({ pieces }) => pieces.join('$'))).toEqual([
      "length($) > 3 OR $ LIKE 'x%'",
      'length($) > 3',
      'length($)',
    ]);
  });

  it('offers the terms on the column together, without the others between them', () => {
    const [use] = read('sqlite', "status = 'a' OR id = 1 OR status = 'b'", 'expression');
    expect(use!.probes[0]!.pieces.join('$')).toBe("$ = 'a' or $ = 'b'");
  });

  it.each(['status = current_user', "status LIKE setting('x')", 'old.status LIKE new.status', 'status LIKE note'])(
    'offers nothing to ask about %s',
    (sql) => {
      expect(read('sqlite', sql, 'expression').flatMap(({ probes }) => probes)).toEqual([]);
    },
  );
});

it('rewrites a comparison that has another one inside it', () => {
  const sql = "CASE WHEN status IS 'a' THEN NULL ELSE status END IS NOT 'b'";
  const writer = { dialect: 'sqlite', asNumbers: false } as const;
  const subject = "CASE WHEN (status IS NOT NULL AND status IN ('a', 'z')) THEN NULL ELSE status END";
  expect(rewriteComparisons(sql, read('sqlite', sql, 'expression'), ({ labels }) => [...labels, 'z'], writer)).toBe(
    `(${subject} IS NULL OR ${subject} NOT IN ('b', 'z'))`,
  );
});

it.each([
  "SELECT id FROM 'orders' WHERE status = 'sent'",
  "SELECT id FROM notes, main.'orders' 'o' WHERE 'o'.'status' = 'sent'",
  "WITH 'w' ('s') AS (SELECT status FROM orders) SELECT 1 FROM w WHERE s = 'sent'",
])('reads the strings that SQLite takes for names: %s', (sql) => {
  expect(show(read('sqlite', sql, 'query'))).toEqual(['equals sent']);
});

describe('a bare column as a condition', () => {
  it.each<[Dialect, string, SqlForm]>([
    ['sqlite', 'CREATE INDEX i ON orders (id) WHERE (status)', 'clauses'],
    ['mysql', 'ADD CONSTRAINT c CHECK (`status`)', 'clauses'],
    ['sqlite', 'CREATE TRIGGER t AFTER INSERT ON orders WHEN new.status BEGIN SELECT 1; END', 'program'],
    ['mysql', 'BEGIN IF n THEN SET @a = 1; ELSEIF NEW.status THEN SET @a = 2; END IF; END', 'program'],
    ['mysql', 'BEGIN IF NEW.status THEN SET @a = 1; END IF; END', 'program'],
  ])('is tested for truth on %s: %s', (dialect, sql, form) => {
    expect(show(read(dialect, sql, form))).toEqual(['unknown']);
  });

  it('is tested by a CHECK, and passed on by a generated column', () => {
    expect(show(read('sqlite', 'status', 'expression', { kind: 'check' }))).toEqual(['unknown']);
    expect(show(read('sqlite', 'status', 'expression', { kind: 'generated column', fills: 'copy' }))).toEqual([]);
  });
});

describe('a statement with clauses', () => {
  it.each<[Dialect, string, string[]]>([
    ['postgres', 'CREATE INDEX i ON public.orders USING btree (status DESC, id) INCLUDE (status)', []],
    [
      'postgres',
      'CREATE UNIQUE INDEX i ON public.orders USING btree ("left"(status, 1)) WHERE (status <> \'a\'::text)',
      ['unknown 1', 'equals a'],
    ],
    [
      'postgres',
      "CREATE POLICY p ON public.orders AS PERMISSIVE FOR ALL TO PUBLIC USING ((status = 'a'::text)) WITH CHECK ((status > 'b'::text))",
      ['equals a', 'orders b'],
    ],
    [
      'postgres',
      "ALTER TABLE public.orders ADD CONSTRAINT c EXCLUDE USING btree (status WITH =) WHERE ((status = 'a'::text))",
      ['equals a'],
    ],
    [
      'postgres',
      "CREATE TRIGGER t BEFORE UPDATE OF status ON public.orders FOR EACH ROW WHEN ((new.status = 'a'::text)) EXECUTE FUNCTION f()",
      ['equals a'],
    ],
    [
      'postgres',
      "CREATE POLICY p ON public.orders USING ((id IN ( SELECT mails.id FROM public.mails WHERE (mails.status = 'a'::text))))",
      [],
    ],
    [
      'mysql',
      "UNIQUE KEY `u` ((if((`status` = _utf8mb4'a'),`n`,NULL)),`status`(2)) COMMENT 'status = 1'",
      ['equals a'],
    ],
    ['sqlite', "CREATE UNIQUE INDEX u ON orders (id DESC, upper(status)) WHERE status != 'a' AND id < 5", ['equals a']],
  ])('on %s, %s', (dialect, sql, expected) => {
    expect(show(read(dialect, sql, 'clauses'))).toEqual(expected);
  });

  it('holds the bounds of partitions against the column of their key', () => {
    const sql = "/*!50500 PARTITION BY LIST COLUMNS(`status`) (PARTITION p VALUES IN ('a',-1) ENGINE = InnoDB) */";
    expect(show(read('mysql', sql, 'clauses', { kind: 'partitioning' }))).toEqual(['unexplained a -1']);
  });
});

describe('a query', () => {
  it.each<[string, string[]]>([
    ["SELECT id, 'shipped' AS stage FROM orders WHERE status = 'sent'", ['equals sent']],
    ["SELECT o.id FROM orders o LEFT JOIN mail m ON m.status = 'a' WHERE o.status = 'b'", ['equals b']],
    ["SELECT id FROM mail WHERE status = 'sent'", []],
    ["SELECT id FROM other.orders WHERE status = 'sent'", []],
    ["SELECT id FROM orders WHERE id IN (SELECT id FROM mail WHERE status = 'sent')", ['equals? sent']],
    ["SELECT id FROM (SELECT id, status AS state FROM orders) d WHERE state = 'sent'", ['equals sent']],
    ["WITH o (a, b) AS (SELECT id, status FROM orders) SELECT a FROM o WHERE b = 'sent'", ['equals sent']],
    ["WITH orders AS (SELECT 'x' AS status) SELECT 1 FROM orders WHERE status = 'sent'", []],
    [
      "WITH RECURSIVE r(s) AS (SELECT status FROM orders UNION SELECT s FROM r WHERE s = 'a') SELECT 1 FROM r",
      ['equals a'],
    ],
    ["SELECT status FROM orders x UNION SELECT status FROM mail x WHERE x.status = 'sent'", []],
    ["SELECT status FROM orders UNION SELECT 'sent'", ['writes sent']],
    ['SELECT status FROM orders EXCEPT SELECT name FROM labels', ['unknown?']],
    ['SELECT 1 FROM orders JOIN labels USING (status)', ['unknown']],
    ['SELECT 1 FROM orders NATURAL JOIN labels', ['unknown']],
    ['SELECT 1 FROM orders a JOIN orders b ON a.status = b.status', []],
    ['SELECT 1 FROM orders WHERE status IN (SELECT name FROM labels)', ['unknown']],
    ['SELECT status, count(DISTINCT status), group_concat(status) FROM orders GROUP BY status', []],
    ['SELECT id, status FROM orders ORDER BY 2 DESC', ['sorts']],
    ['SELECT id FROM orders ORDER BY status LIMIT 1', ['orders']],
    ['SELECT DISTINCT ON (status) id FROM orders ORDER BY status, id', ['sorts']],
    ['SELECT DISTINCT ON (id) id FROM orders ORDER BY id, status', ['orders']],
    ['SELECT status, count(*) FROM orders GROUP BY status WITH ROLLUP', []],
    ["SELECT 1 FROM orders HAVING 'a' = ANY (array_agg(status))", ['equals a']],
    ["SELECT 1 FROM orders HAVING array_agg(status) = '{a}'", ['unknown {a}']],
    ['SELECT rank() OVER (PARTITION BY id ORDER BY status ROWS 1 PRECEDING) FROM orders', ['orders']],
    ['SELECT rank() OVER w FROM orders WINDOW w AS (ORDER BY status)', ['orders']],
    ["SELECT max(status), count(*) FILTER (WHERE status = 'a') FROM orders", ['orders', 'equals a']],
    ["SELECT status AS s FROM orders GROUP BY s HAVING s = 'sent'", ['equals? sent']],
    ["SELECT 1 FROM orders, json_each(orders.status) j WHERE j.value = 'sent'", ['unknown']],
    ['SELECT 1 FROM orders WHERE status', ['unknown']],
  ])('%s', (sql, expected) => {
    expect(show(read('sqlite', sql, 'query'))).toEqual(expected);
  });

  it('is read as Postgres and MySQL print it', () => {
    const postgres = `CREATE VIEW public.v WITH (check_option=local) AS SELECT o.id FROM (public.orders o
      JOIN public.mails m USING (id)) WHERE ((m.status = 'a'::public.mail) AND ((o.status)::text = 'b'::text))`;
    expect(read('postgres', postgres, 'query')).toMatchObject([{ labels: ['b'], asText: true, isCertain: true }]);
    const mysql =
      'ALTER ALGORITHM=MERGE DEFINER=`a`@`b` SQL SECURITY INVOKER VIEW `shop`.`v` (`n`) AS select `o`.`id` AS `id` ' +
      "from (`shop`.`orders` `o` left join `shop`.`m` on((`o`.`status` = 'a'))) where (`o`.`status` <> 'b') WITH LOCAL CHECK OPTION";
    expect(show(read('mysql', mysql, 'query'))).toEqual(['equals a', 'equals b']);
  });

  it('follows the column through views, whatever their order', () => {
    const views = [
      view('b', ['loud', 'state'], 'SELECT upper(s), s FROM a'),
      view('a', ['s'], 'SELECT status FROM orders'),
      view('c', ['id', 'status'], 'CREATE VIEW c AS SELECT * FROM orders'),
      view('d', ['x', 'y'], 'CREATE VIEW d (x, y) AS SELECT * FROM orders'),
      view('loop', ['s'], 'SELECT s FROM loop'),
    ];
    const usesIn = (sql: string) => read('sqlite', sql, 'query', {}, views);
    const uses = usesIn("SELECT 1 FROM b WHERE state = 'sent' AND id = 1 AND loud = 'SENT'");
    expect(show(uses)).toEqual(['equals sent', 'unknown SENT']);
    expect(uses[1]!.probes.at(-1)!.pieces.join('$')).toBe("(upper($)) = 'SENT'");
    expect(show(usesIn("SELECT 1 FROM c WHERE status = 'a' AND id = 'b'"))).toEqual(['equals a']);
    expect(show(usesIn("SELECT 1 FROM d WHERE y = 'a'"))).toEqual(['equals? a']);
    expect(usesIn("SELECT 1 FROM loop WHERE s = 'a'")).toEqual([]);
  });

  it("follows the column through a function's rows, without being sure of it", () => {
    const rows = [view('recent()', [], 'SELECT * FROM orders')];
    const usesIn = (sql: string) => show(read('sqlite', sql, 'query', {}, rows));
    expect(usesIn("SELECT 1 FROM recent(7) r WHERE r.status = 'a'")).toEqual(['equals? a']);
    expect(usesIn("SELECT 1 FROM older(7) r WHERE r.status = 'a'")).toEqual([]);
  });

  it('follows the column through a generated column', () => {
    const generated = { ...view('g', [], 'lower(status)'), view: undefined, table: { name: 'orders' }, fills: 'quiet' };
    const before = [{ ...generated, kind: 'generated column', form: 'expression' } as const];
    expect(show(read('sqlite', "SELECT 1 FROM orders WHERE quiet = 'a'", 'query', {}, before))).toEqual(['unknown a']);
  });
});

describe('a routine', () => {
  it.each<[Dialect, string, string[]]>([
    ['postgres', "BEGIN NEW.status := 'sent'; RETURN NEW; END", ['writes sent']],
    [
      'postgres',
      "BEGIN IF (NEW.status = 'a') THEN NEW.status = 'b'; NEW.note := 'sent'; END IF; END",
      ['equals a', 'writes b'],
    ],
    ['postgres', "DECLARE v text := OLD.status; BEGIN IF v LIKE 's%' THEN RETURN NULL; END IF; END", ['unknown? s%']],
    ['postgres', "BEGIN FOR r IN SELECT * FROM orders LOOP PERFORM r.status < 'a'; END LOOP; END", ['orders? a']],
    [
      'postgres',
      "BEGIN EXECUTE $q$UPDATE orders SET status = 'sent'$q$; END",
      ["unexplained UPDATE orders SET status = 'sent'"],
    ],
    ['postgres', "BEGIN INSERT INTO log (what) VALUES ('sent'); UPDATE mail SET kind = 'sent'; END", []],
    [
      'postgres',
      "INSERT INTO orders (id, status) VALUES (1, 'a') ON CONFLICT (id) DO UPDATE SET status = 'b'",
      ['writes a', 'writes b'],
    ],
    ['mysql', `BEGIN # it's\n SET @x = 'hasn''t', NEW.status = "sent"; END`, ['writes sent', "unexplained hasn't"]],
    ['mysql', "BEGIN SELECT status INTO v FROM orders LIMIT 1; IF v = 'a' THEN CALL f(); END IF; END", ['equals? a']],
    ['mysql', "BEGIN CASE NEW.status WHEN 'a' THEN SET @x = 1; ELSE SET @x = 2; END CASE; END", ['equals a']],
    ['mysql', "DELETE FROM orders WHERE status = 'a' AND at < now() - INTERVAL 1 DAY", ['equals a']],
    ['mysql', "INSERT INTO orders VALUES (1, 'a')", ['writes? 1', 'writes? a']],
    [
      'sqlite',
      "CREATE TRIGGER t AFTER UPDATE OF status ON orders WHEN new.status = 'a' BEGIN UPDATE orders SET status = 'b'; END",
      ['equals a', 'writes b'],
    ],
  ])('on %s, %s', (dialect, sql, expected) => {
    expect(show(read(dialect, sql, 'program'))).toEqual(expected);
  });

  it('reads a parameter of the type as the column, and a call of that routine as passing it on', () => {
    const parameters = [{ name: 's', column: 'orders.status' }];
    const routine = { routine: { schema: 'public', name: 'is_open' }, parameters, table: undefined };
    expect(show(read('postgres', "SELECT s <> 'sent'", 'program', routine))).toEqual(['equals sent']);
    const followed = [{ ...view('f', [], 'SELECT true'), view: undefined, ...routine }];
    expect(show(read('postgres', 'public.is_open(status)', 'expression', {}, followed))).toEqual([]);
    expect(show(read('postgres', 'public.is_open(status)', 'expression'))).toEqual(['unknown']);
  });
});

describe('whatever the text', () => {
  const dialects = fc.constantFrom<Dialect>('postgres', 'mysql', 'mariadb', 'sqlite');
  const forms = fc.constantFrom<SqlForm>('expression', 'clauses', 'query', 'program');
  const words =
    `status orders o . , ; ( ( ) ) [ ] 'sent' ' " \` 1 - = <> < :: := @ * || SELECT FROM WHERE AND OR NOT IN IS NULL
    CASE WHEN THEN ELSE END AS WITH UNION JOIN ON USING ORDER BY LIMIT OVER INSERT INTO VALUES UPDATE SET BETWEEN ANY ARRAY
    CAST max coalesce BEGIN IF DECLARE CREATE new /* */ -- $$ INTERVAL WINDOW COLLATE`.split(/\s+/);

  it('the reader ends, and every span lies in it', () => {
    const text = fc.array(fc.constantFrom(...words), { maxLength: 40, size: 'max' }).map((all) => all.join(' '));
    const property = fc.property(dialects, forms, text, (dialect, form, sql) => {
      for (const { span, constants } of read(dialect, sql, form)) {
        for (const { start, end } of [span, ...constants])
          expect(0 <= start && start <= end && end <= sql.length).toBe(true);
      }
    });
    fc.assert(property, { seed: 11, numRuns: 4000 });
  });

  it.each(['(', 'NOT ', '(SELECT ', 'CASE WHEN ', 'f(', 'status || ', 'WITH a AS (', 'SELECT 1 FROM ('])(
    'nesting %j beyond the limit leaves a use unknown, and not unseen',
    (opening) => {
      const sql = `${opening.repeat(1500)} status = 'sent'`;
      expect(() => read('sqlite', sql, 'program')).not.toThrow();
      if (!/FROM|WITH/.test(opening)) expect(show(read('sqlite', sql, 'expression'))).not.toEqual([]);
    },
  );

  it('a comparison is found in any surroundings, and reads back as it was rewritten', () => {
    const label = fc.string({ unit: fc.constantFrom(...`'"\`\\,()[]{}-/*:é😀 \n#$a`) });
    const wrappers = [
      '(%)',
      'NOT (%)',
      "note = 'status' OR %",
      '% AND id IN (1, 2)',
      'CASE WHEN % THEN 1 END = 1',
      'coalesce(%, 0) /* ) */',
    ];
    const surroundings = fc.array(fc.constantFrom(...wrappers), { maxLength: 5 });
    const lists = fc.uniqueArray(label, { minLength: 1, maxLength: 3 });
    const property = fc.property(dialects, surroundings, lists, lists, (dialect, around, before, after) => {
      const writer = { dialect, asNumbers: false };
      const comparison = `status IN (${before.map((each) => writeLabel(writer, each)).join(', ')})`;
      const sql = around.reduce((inner, wrapper) => wrapper.split('%').join(inner), comparison);
      const uses = read(dialect, sql, 'expression');
      expect(uses).toMatchObject([{ kind: 'equals', labels: before, isCertain: true }]);
      const rewritten = rewriteComparisons(sql, uses, () => after, writer);
      expect(read(dialect, rewritten, 'expression')).toMatchObject([{ kind: 'equals', labels: after }]);
    });
    fc.assert(property, { seed: 11, numRuns: 1000 });
  });
});
