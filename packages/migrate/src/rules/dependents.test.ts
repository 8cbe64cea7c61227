import { describe, expect, it } from 'vitest';
import type { Definition } from '../model/dependent.ts';
import { enumWith, type Scene, stage } from '../work.fixture.ts';
import { effectsOf } from './effects.ts';
import { Probes } from './probes.ts';

const LABELS = ['new', 'sent', 'paid', 'void'];
const Renamed = enumWith('new', ['shipped', 'sent'], 'paid', 'void');
const Merged = enumWith('new', ['paid', 'sent'], 'void');
const Reordered = enumWith('sent', 'new', 'paid', 'void');
const Shrunk = enumWith('new', 'sent', 'paid');
const TEXT = { holds: LABELS, checks: [{ name: 'own', labels: LABELS, forbids: false, validated: true }] };

function judge(
  sql: string,
  declared: Scene['columns'][string],
  more: Partial<Scene> = {},
  own: Partial<Definition> = {},
) {
  const { dialect = 'sqlite' } = more;
  const table = { schema: dialect === 'postgres' ? 'public' : undefined, name: 't' };
  const isParsed = dialect === 'postgres' && own.form !== 'program';
  const definition = {
    id: 'view v',
    kind: 'view',
    form: 'expression',
    sql,
    editable: true,
    table,
    isParsed,
    ...own,
  } as const;
  const found = { 't.s': dialect === 'sqlite' ? TEXT : { labels: LABELS } };
  const { work, refusals, warnings } = stage({
    dialect,
    columns: { 't.s': declared },
    found,
    definitions: [definition],
    ...more,
  });
  return {
    edit: work.edits[0],
    refusals,
    warnings,
    outcome: refusals.length > 0 ? 'refused' : (work.edits[0]?.replaced ?? 'safe'),
  };
}

const POSTGRES = { dialect: 'postgres' } as const;
const MYSQL = { dialect: 'mysql' } as const;
const PROGRAM = { form: 'program', kind: 'trigger', editable: false } as const;

describe('a comparison with labels', () => {
  it.each([
    ["s = 'sent'", "s IN ('sent', 'shipped')", "s = 'shipped'"],
    ["'sent' != s", "s NOT IN ('sent', 'shipped')", "'shipped' != s"],
    ["s IS NOT 'sent'", "(s IS NULL OR s NOT IN ('sent', 'shipped'))", "s IS NOT 'shipped'"],
    [
      "CASE s WHEN 'sent' THEN 1 END",
      "CASE s WHEN 'sent' THEN 1 WHEN 'shipped' THEN 1 END",
      "CASE s WHEN 'shipped' THEN 1 END",
    ],
    [
      "s = 'sent' AND note = 'shipped'",
      "s IN ('sent', 'shipped') AND note = 'shipped'",
      "s = 'shipped' AND note = 'shipped'",
    ],
  ])('%s is widened, then replaced', (sql, widened, replaced) => {
    expect(judge(sql, Renamed)).toMatchObject({
      edit: { widened, replaced, isNeeded: true },
      refusals: [],
      warnings: [],
    });
  });

  it('needs no edit where it names both spellings', () => {
    const sql = "s IN ('sent', 'shipped')";
    expect(judge(sql, Renamed).edit).toMatchObject({ widened: sql, replaced: "s = 'shipped'", isNeeded: false });
    expect(judge(sql, Renamed, {}, { editable: false })).toMatchObject({
      outcome: 'safe',
      warnings: [expect.stringContaining('still names')],
    });
  });

  it('is refused where the object cannot be edited, unless that is accepted', () => {
    const { refusals } = judge("s = 'sent'", Renamed, {}, { editable: false });
    expect(refusals).toMatchObject([
      { object: 'view v', label: 'sent', fix: expect.stringContaining("--accept 'view v'") },
    ]);
    const accepted = judge("s = 'sent'", Renamed, { accept: ['view v'] }, { editable: false });
    expect(accepted).toMatchObject({
      refusals: [],
      warnings: [expect.stringContaining('Accepted: view v names "sent"')],
    });
  });

  it.each(["s = 'sent'", "s <> 'paid'"])('%s is warned of in a merge', (sql) => {
    expect(judge(sql, Merged)).toMatchObject({
      refusals: [],
      warnings: [expect.stringContaining('view v names a merged label')],
    });
  });

  it('is refused where it tells merged labels apart, unless the whole gives the same for both', () => {
    expect(judge("CASE s WHEN 'sent' THEN 1 WHEN 'paid' THEN 2 END", Merged).outcome).toBe('refused');
    const agrees: Scene['agrees'] = (_, { pieces }) => pieces.length > 2;
    expect(judge("s = 'sent' OR s = 'paid'", Merged, { agrees }).outcome).toBe('safe');
  });

  it('is not edited inside an expression that was found right as it stands', () => {
    const sql = "s = 'sent' OR s LIKE 'ship%'";
    expect(judge(sql, Renamed, { agrees: (_, { pieces }) => pieces.length > 2 }).outcome).toBe('safe');
    expect(
      judge("s = 'sent' OR s LIKE 'p%'", Renamed, { agrees: (_, { pieces }) => pieces[1] === " LIKE 'p%'" }).outcome,
    ).toBe("s = 'shipped' OR s LIKE 'p%'");
  });

  it('is refused for a constant that a collation may take for the alias', () => {
    expect(judge("s = 'SENT'", Renamed, MYSQL).outcome).toBe('refused');
    expect(judge("s = 'SENT'", Renamed, { ...MYSQL, agrees: () => true }).outcome).toBe('safe');
  });

  it('follows a rename and a rebuild by itself in the type, but not as text', () => {
    const Rebuilt = enumWith('new', ['shipped', 'sent'], 'paid');
    for (const declared of [Renamed, Rebuilt]) {
      expect(judge("(s = 'sent'::public.state)", declared, POSTGRES)).toMatchObject({ outcome: 'safe', warnings: [] });
      expect(judge("((s)::text = 'sent'::text)", declared, POSTGRES).outcome).toBe("((s)::text = 'shipped'::text)");
    }
    expect(judge("(s = 'sent'::public.state)", Merged, { ...POSTGRES, phase: 'online' }).edit?.widened).toBe(
      "(s IN ('sent', 'paid'))",
    );
  });

  it('is widened with the new name of a label that is renamed in the same run', () => {
    const declared = enumWith(['open', 'new'], ['paid', 'sent'], 'void');
    const sql = "(s = ANY (ARRAY['new'::public.state, 'sent'::public.state]))";
    expect(judge(sql, declared, { ...POSTGRES, phase: 'online' }).edit?.widened).toBe(
      "(s IN ('open', 'sent', 'paid'))",
    );
  });

  it.each([
    ["((array_agg(s ORDER BY id))[1] = 'sent'::public.state)", 'safe'],
    ["((array_agg((s)::text))[1] = 'sent'::text)", "((array_agg((s)::text))[1] = 'shipped'::text)"],
    ["('sent'::text = ANY (array_agg((s)::text)))", "('shipped'::text = ANY (array_agg((s)::text)))"],
    ["((array_agg((s)::text))[1:2] = '{sent}'::text[])", 'refused'],
  ])('is found among collected labels: %s', (sql, outcome) => {
    expect(judge(sql, Renamed, POSTGRES).outcome).toBe(outcome);
  });

  it('gets quotes where an integer becomes a label', () => {
    const found = { 't.s': { kind: 'integer' } } as const;
    expect(judge('s = 1', { enum: enumWith(1, 2), storage: 'native' }, { ...MYSQL, found }).outcome).toBe("s = '1'");
    expect(judge('s = -2', enumWith([3, -2]), { ...MYSQL, found }).edit).toMatchObject({
      widened: 's IN (-2, 3)',
      replaced: 's = 3',
    });
  });
});

describe('a use of the order', () => {
  it.each([
    ["(s <= 'new'::public.state)", Reordered, 'refused'],
    ["(s <= 'paid'::public.state)", Reordered, 'safe'],
    ["(s > 'sent'::public.state)", Renamed, 'safe'],
    ["(s > 'sent'::public.state)", Shrunk, 'safe'],
    ["(s > 'new'::public.state)", enumWith(['new', 'void'], 'sent', 'paid'), 'refused'],
    ['(old.s < new.s)', Reordered, 'refused'],
    ["(s > 'new'::public.state)", { enum: Shrunk, storage: 'text' } as const, 'refused'],
    ["((s)::text < 'p'::text)", Reordered, 'safe'],
    ["(ROW(s, id) > ROW('new'::public.state, 5))", Reordered, 'refused'],
    ["(ROW(s, id) > ROW('sent'::public.state, 5))", Renamed, 'safe'],
    ['(array_position(enum_range(NULL::public.state), s) > 1)', Reordered, 'refused'],
    ['(array_position(enum_range(NULL::public.state), s) > 1)', Renamed, 'safe'],
    ['(array_position(enum_range(NULL::public.other), s) > 1)', Reordered, 'safe'],
    ['(s = enum_first(NULL::public.state))', Reordered, 'refused'],
    ["(s = ANY (enum_range('new'::public.state, 'paid'::public.state)))", Reordered, 'refused'],
    ['unnest(enum_range(NULL::public.state))', Reordered, 'safe'],
    ["string_agg(note, ','::text ORDER BY s)", Reordered, 'safe'],
    ['(array_agg(id ORDER BY s))[1]', Reordered, 'refused'],
    ["split_part(string_agg(note, ','::text ORDER BY s), ','::text, 1)", Reordered, 'refused'],
    ['array_agg(id) OVER (ORDER BY s)', Reordered, 'refused'],
  ])('on Postgres, %s is judged by the rows that it takes (%#)', (sql, declared, outcome) => {
    expect(judge(sql, declared, POSTGRES).outcome).toBe(outcome);
  });

  it.each([
    ['s + 0 > 1', Reordered, 'refused'],
    ['s = 2', Renamed, 'refused'],
    ['s = 2', Shrunk, 'safe'],
    ["s < 'p'", Reordered, 'safe'],
    ["s < 'p'", Renamed, 'refused'],
  ])('on MySQL, %s is judged by positions or by text (%#)', (sql, declared, outcome) => {
    expect(judge(sql, declared, MYSQL).outcome).toBe(outcome);
  });

  it.each([POSTGRES, MYSQL])('is a warning in a plain ORDER BY, and refused with a LIMIT, on $dialect', (server) => {
    const query = { form: 'query', home: { schema: server.dialect === 'postgres' ? 'public' : undefined } } as const;
    const sorted = judge('SELECT id FROM t ORDER BY s', Reordered, server, query);
    expect(sorted).toMatchObject({ outcome: 'safe', warnings: [expect.stringContaining('another order')] });
    expect(judge('SELECT id FROM t ORDER BY s LIMIT 1', Reordered, server, query).outcome).toBe('refused');
  });
});

describe('any other use', () => {
  it.each([
    [true, 'safe'],
    [false, 'refused'],
    [undefined, 'refused'],
  ])('where the server says that it agrees: %s, is %s', (answer, outcome) => {
    expect(judge("s LIKE 's%'", Renamed, { agrees: () => answer }).outcome).toBe(outcome);
  });

  it.each([
    ["initcap(replace((s)::text, '_'::text, ' '::text))", 'safe'],
    ["replace((s)::text, 'sent'::text, 'posted'::text)", 'refused'],
    ["(replace((s)::text, '_'::text, ' '::text) = 'sent'::text)", 'refused'],
    ["(to_jsonb(t.*) - 'secret'::text)", 'safe'],
    ["(jsonb_agg(s) - 'sent'::text)", 'refused'],
    ["jsonb_strip_nulls(jsonb_set(doc, '{s}'::text[], to_jsonb(s)))", 'safe'],
  ])('that only shows the label needs no answer: %s', (sql, outcome) => {
    expect(judge(sql, Renamed, POSTGRES).outcome).toBe(outcome);
  });

  it('is safe beside a column that makes the same moves', () => {
    const scene = (other: Scene['columns'][string]) => ({
      columns: { 't.s': Renamed, 't.o': other },
      found: { 't.s': TEXT, 't.o': TEXT },
    });
    expect(judge('s = o', Renamed, scene(Renamed)).outcome).toBe('safe');
    expect(judge('s = o', Renamed, scene(enumWith(...LABELS))).outcome).toBe('refused');
  });

  it('on a set is refused while a row may move, or while it names the alias', () => {
    const declared = { enum: Renamed, storage: 'json' } as const;
    const moved = { found: { 't.s': { kind: 'json' } }, rows: { 't.s': { unknown: [], heldAliases: [] } } } as const;
    expect(judge(`s LIKE '%"shipped"%'`, declared, { found: moved.found }).outcome).toBe('refused');
    expect(judge(`s LIKE '%"shipped"%'`, declared, moved).outcome).toBe('safe');
    expect(judge(`s LIKE '%"sent"%'`, declared, moved).outcome).toBe('refused');
  });

  it('on a set is asked about with every combination of members', () => {
    const { work } = stage({
      columns: { 't.s': { enum: enumWith([2, 1], 4), storage: 'bitmask' } },
      found: { 't.s': { kind: 'integer' } },
    });
    const probes = new Probes();
    probes.collect(effectsOf(work.columns[0]!, work), { pieces: ['', ' & 5 = 5'] });
    expect(probes.questions.map(({ values }) => values.map((members) => members.join('+')))).toEqual([
      ['1', '4+1', '2+1', '2+4+1'],
      ['2', '4+2', '2', '2+4'],
    ]);
  });
});

describe('a routine', () => {
  it.each([
    ["SET NEW.s = 'sent'", Renamed, 'refused'],
    ["SET NEW.s = 'void'", Shrunk, 'refused'],
    ["SET NEW.s = 'new'", Renamed, 'safe'],
    ["IF p = 'sent' THEN SET NEW.n = 1; END IF", Renamed, 'refused'],
    ["SET NEW.note = 'sent'", Renamed, 'safe'],
    ['DECLARE p, q text; UPDATE t SET s = p WHERE s = q', Renamed, 'safe'],
    ["SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = 'It was sent'", Renamed, 'safe'],
    ["PREPARE q FROM 'UPDATE t SET s = ''sent'''", Renamed, 'refused'],
  ])('%s', (sql, declared, outcome) => {
    expect(judge(sql, declared, MYSQL, PROGRAM).outcome).toBe(outcome);
  });

  it.each([
    ["NEW.s := 'se' || 'nt'", 'refused'],
    ["v := concat('se', NEW.note); NEW.s := v", 'refused'],
    ["NEW.s := CASE WHEN NEW.n > 0 THEN NEW.note || 'nt' END", 'refused'],
    ["NEW.s := 'pa' || NEW.note; NEW.note := 'se' || NEW.note", 'safe'],
    ["PERFORM 1 FROM t WHERE s::text < 'sf'", 'refused'],
    ["PERFORM 1 FROM t WHERE s::text IN ('sent', 'shipped')", 'safe'],
    ["CASE NEW.s::text WHEN 'sent', 'shipped' THEN NEW.n := 1; END CASE", 'safe'],
    ["CASE NEW.s::text WHEN 'sent' THEN NEW.n := 1; END CASE", 'refused'],
    ["RETURN 'Sent'", 'safe'],
    ["NEW.s := lower('Sent')", 'refused'],
    ['PERFORM 1 FROM log WHERE entry = to_jsonb(NEW)', 'safe'],
    ['PERFORM 1 FROM steps WHERE source = upper(OLD.s::text)', 'refused'],
    ['PERFORM 1 FROM steps WHERE source = OLD.s::text', 'refused'],
    ['UPDATE totals x SET n = n + 1 WHERE x.s = NEW.s::text', 'refused'],
    ['PERFORM 1 FROM t JOIN steps USING (s)', 'refused'],
    ["PERFORM 1 FROM jsonb_each_text(to_jsonb(NEW)) j WHERE j.value = 'sent'", 'refused'],
    ["IF to_jsonb(NEW) ->> 's' = 'sent' THEN RETURN NULL; END IF", 'refused'],
    ["DECLARE v text; BEGIN PERFORM 1 FROM mail WHERE v = 'sent'; END", 'refused'],
    ["DECLARE v text; BEGIN PERFORM 1 FROM mail WHERE stage = 'sent'; END", 'safe'],
    ["IF NEW.payload ->> 'event' = 'sent' THEN RETURN NULL; END IF", 'safe'],
    ["NEW.n := CASE NEW.kind WHEN 'sent' THEN 1 END", 'safe'],
    ["PERFORM pg_notify('sent', json_build_object('sent', now(), 's', NEW.s)::text)", 'safe'],
    ["PERFORM pg_notify('orders', json_build_object('s', 'sent')::text)", 'refused'],
  ])('on Postgres, under a rename: %s', (body, outcome) => {
    expect(judge(`BEGIN ${body}; END`, Renamed, POSTGRES, PROGRAM).outcome).toBe(outcome);
  });

  it("does not take a trigger's event for a label", () => {
    const scene = { ...POSTGRES, found: { 't.s': { labels: ['new', 'delete'] } } };
    const body = "BEGIN IF TG_OP = 'DELETE' THEN INSERT INTO log VALUES (jsonb_build_object('new', NEW)); END IF; END";
    expect(judge(body, enumWith(['open', 'new']), scene, PROGRAM).outcome).toBe('safe');
  });

  it.each([
    [undefined, 'refused'],
    [['wanted'], 'refused'],
    [['other'], 'safe'],
  ])("takes a bare name for another table's column unless it may be a parameter: %j", (parameterNames, outcome) => {
    const own = { ...PROGRAM, kind: 'routine', table: undefined, parameterNames } as const;
    const body = "SELECT id FROM t; SELECT id FROM mail WHERE wanted = 'sent'";
    expect(judge(body, Renamed, MYSQL, own).outcome).toBe(outcome);
  });

  it('does not follow a rename, as its body is text', () => {
    expect(judge("BEGIN NEW.s := 'sent'::public.state; END", Renamed, POSTGRES, PROGRAM).outcome).toBe('refused');
  });
});

describe('a call of a routine that reads the column', () => {
  const routine = (name: string, sql: string, own: Partial<Definition> = {}): Definition => ({
    ...PROGRAM,
    id: name,
    kind: 'routine',
    sql,
    routine: { schema: 'public', name },
    parameterNames: ['p'],
    returns: 'text',
    ...own,
  });
  const ROUTINES = [
    routine('latest', 'SELECT s FROM t LIMIT 1'),
    routine('typed', 'SELECT s FROM t LIMIT 1', { returns: 'enum type' }),
    routine('loud', 'BEGIN RETURN upper(latest()); END'),
    routine('handed_out', 'BEGIN SELECT s INTO p FROM t; END'),
    routine('owner', 'DECLARE v text; BEGIN SELECT s INTO v FROM t; RETURN (SELECT note FROM t); END'),
    routine('has', 'SELECT EXISTS (SELECT 1 FROM t WHERE s::text = p)'),
    routine('lacks', 'SELECT NOT has(p)'),
    routine('put', 'UPDATE t SET s = p'),
    routine('noted', 'SELECT count(s) FROM t WHERE note = p'),
    routine('endless', 'SELECT endless(p) FROM t'),
  ];
  const outcomeOf = (sql: string, agrees?: Scene['agrees']) => {
    const policy = { id: 'policy', kind: 'policy', form: 'expression', sql, editable: true, isParsed: true } as const;
    const { refusals } = judge('', Renamed, { ...POSTGRES, definitions: [policy, ...ROUTINES], agrees });
    return refusals.map(({ object }) => object).join() || 'safe';
  };

  it.each([
    ["public.latest() = 'sent'::text", 'policy'],
    ["public.latest() = ANY (ARRAY['sent'::text, 'shipped'::text])", 'safe'],
    ["public.latest() = 'paid'::text", 'safe'],
    ["public.typed() = 'sent'::public.state", 'safe'],
    ["public.loud() = 'SENT'::text", 'policy'],
    ["public.handed_out() = 'sent'::text", 'policy'],
    ["public.owner() = 'sent'::text", 'safe'],
    ["other.latest() = 'sent'::text", 'safe'],
    ["public.has('sent'::text)", 'policy'],
    ["public.has('sent'::public.state)", 'safe'],
    ["public.has('paid'::text)", 'safe'],
    ["public.lacks('sent'::text)", 'policy'],
    ["public.put('sent'::text)", 'policy'],
    ["public.noted('sent'::text)", 'safe'],
    ["public.endless('sent'::text)", 'safe'],
  ])('%s', (sql, outcome) => {
    expect(outcomeOf(sql)).toBe(outcome);
  });

  it('is asked about with a label in place of the call', () => {
    const agrees: Scene['agrees'] = (_, { pieces }) => pieces.join('$') === "$ ~~ 'p%'::text";
    expect(outcomeOf("public.latest() ~~ 'p%'::text", agrees)).toBe('safe');
    expect(outcomeOf("public.latest() ~~ 'se%'::text", agrees)).toBe('policy');
  });
});

it('gives objects that share a name one each, so that accepting one passes no other', () => {
  const check = { id: 'a CHECK', kind: 'check', form: 'expression', sql: "s = 'sent'", editable: false } as const;
  const scene = {
    columns: { 't.s': Renamed, 'u.s': Renamed },
    found: { 't.s': TEXT, 'u.s': TEXT },
    definitions: ['t', 't', 'u'].map((name) => ({ ...check, table: { name } })),
  };
  const refused = (...accept: string[]) =>
    judge('', Renamed, { ...scene, accept }).refusals.map(({ object }) => object);
  expect(refused('a CHECK')).toEqual(['a CHECK in t (number 1)', 'a CHECK in t (number 2)', 'a CHECK in u']);
  expect(refused('a CHECK in t (number 1)', 'a CHECK in u')).toEqual(['a CHECK in t (number 2)']);
});

it('refuses a default that gives a label which goes, however it spells it', () => {
  const own = { kind: 'default', fills: 's', editable: false } as const;
  expect(judge("'se' || 'nt'", Renamed, {}, { ...own, gives: ['sent'] }).refusals).toMatchObject([{ label: 'sent' }]);
  expect(judge("CASE WHEN n THEN 'new' ELSE 'void' END", Shrunk, {}, { ...own, gives: ['new'] }).outcome).toBe(
    'refused',
  );
  expect(judge("'n' || 'ew'", Renamed, {}, { ...own, gives: ['new'] }).outcome).toBe('safe');
});
