import type { ColumnMap, PlanOptions } from 'enumkit/migrate';
import fc from 'fast-check';
import type { Dialect } from '../../servers/index.ts';
import { CONTRACT, enumWith, isMysql, ONLINE, quote } from '../fixture.ts';
import { type Column, constantOf, isSet, type Label, storagesOn, takesCheck, typeOf, vocabularyOf } from './column.ts';
import { conditionsOn } from './conditions.ts';
import { DEFAULT, type Dependent, FOREIGN_KEY, KINDS } from './dependents.ts';

/** A value, followed by its aliases. */
type Case = [Label, ...Label[]];

export interface Scenario {
  readonly column: Column;
  /** Makes the tables and their rows. */
  readonly setup: readonly string[];
  readonly dependents: readonly (Dependent & { readonly name: string; readonly kind: string })[];
  readonly change: string;
  readonly cases: readonly Case[];
  /** The labels that share their case with another one that rows hold. */
  readonly merged: readonly string[];
  readonly columnsBefore: ColumnMap;
  readonly columns: ColumnMap;
  readonly runs: readonly PlanOptions[];
}

const EXPAND = {};
const RUNS = [[EXPAND], [CONTRACT], [CONTRACT], [EXPAND, CONTRACT], [EXPAND, CONTRACT], [ONLINE], [EXPAND, ONLINE]];
const CHANGES = ['rename', 'rename', 'rename', 'merge', 'merge', 'reorder', 'add', 'drop', 'convert'] as const;
const OWN_COLUMNS = ['n0', 'n1', 'n2'];

export function scenarios(dialect: Dialect): fc.Arbitrary<Scenario> {
  return fc.gen().map((generate) => {
    const pick = <Item>(items: readonly Item[]) => items[generate(fc.nat, items.length - 1)]!;
    const shuffle = <Item>(items: readonly Item[]) =>
      generate(fc.shuffledSubarray<Item>, [...items], { minLength: items.length });

    const storage = pick(storagesOn(dialect));
    const vocabulary = vocabularyOf(storage);
    const column: Column = { dialect, storage, labels: shuffle(vocabulary.labels) };
    const [moving, target, third, fourth, unused] = shuffle(column.labels) as [Label, Label, Label, Label, Label];
    const used = [moving, target, third, fourth];
    const newLabel = pick(vocabulary.spare);
    // Most dependents are to name a label that changes.
    const someLabel = () => pick([moving, moving, moving, target, third, fourth, unused]);

    const changes = new Set([pick(CHANGES), ...(pick([true, false, false]) ? [pick(CHANGES)] : [])]);
    const renamed = changes.has('merge') ? third : moving;
    let cases = column.labels.map((label): Case => [label]);
    if (changes.has('rename')) cases = cases.map((it) => (it[0] === renamed ? [newLabel, renamed] : it));
    else if (changes.has('add')) cases.splice(pick([0, 2, 5]), 0, [newLabel]);
    if (changes.has('merge')) {
      cases = cases.filter(([value]) => value !== moving).map((it) => (it[0] === target ? [target, moving] : it));
    }
    if (changes.has('drop')) cases = cases.filter(([value]) => value !== unused);
    if (changes.has('reorder')) cases = shuffle(cases);
    const declared = storage === 'text array' ? 'array' : storage === 'digits' ? 'text' : storage;
    const conversions = {
      native: 'text',
      text: dialect === 'sqlite' ? 'text' : 'native',
      integer: 'text',
      digits: 'integer',
    } as const;
    const converted = changes.has('convert') ? conversions[storage as 'text'] : undefined;

    const dependents = OWN_COLUMNS.slice(0, pick([0, 1, 1, 1, 1, 2, 2, 3])).map((own, index) => {
      const name = `dependent_${index}`;
      const one = someLabel();
      const families = conditionsOn(column, one, pick(column.labels.filter((label) => label !== one)));
      const site = { column, name, own, condition: pick(pick(Object.values(families))), label: one, newLabel };
      const possible = Object.entries(KINDS).flatMap(([kind, make]) => {
        const dependent = make(site);
        return dependent ? [{ ...dependent, name, kind }] : [];
      });
      // Half of the kinds are views, which would crowd out the others.
      const isView = pick([true, false, false]);
      return pick(possible.filter(({ kind }) => kind.startsWith('view') === isView));
    });

    const key = isSet(storage) ? undefined : pick([...Array(10).fill(undefined), 'both ends', 'one end']);
    const fallback = pick([undefined, undefined, undefined, 'constant', 'constant', 'expression']);
    if (fallback) dependents.push({ ...DEFAULT, name: 'default', kind: 'default' });
    if (key) dependents.push({ ...FOREIGN_KEY, name: 'key', kind: 'foreign key' });
    const rows = isSet(storage)
      ? [[], ...used.map((label) => [label]), [moving, target], [moving, third], [target, third, fourth]]
      : used.map((label) => [label]);
    const keys = key === 'both ends' ? ['orders.status', 'statuses.status'] : ['orders.status'];
    const mapOf = (all: Case[], as: typeof declared): ColumnMap =>
      Object.fromEntries(keys.map((it) => [it, { enum: enumWith(...all), storage: as }]));

    return {
      column,
      setup: tablesFor(column, {
        rows: shuffle(rows),
        check: pick(['named', 'named', 'unnamed', 'none'] as const),
        fallback: fallback && defaultOf(column, key ? pick(used) : someLabel(), fallback === 'expression'),
        onUpdate: key && pick(isMysql(dialect) ? ['RESTRICT'] : ['RESTRICT', 'CASCADE', 'SET NULL']),
      }),
      dependents,
      change: `${[...changes].join(' and ')}${converted ? ` (to ${converted})` : ''}, listing ${keys}`,
      cases,
      merged: changes.has('merge') ? [String(moving), String(target)] : [],
      columnsBefore: mapOf(
        column.labels.map((label) => [label]),
        declared,
      ),
      columns: mapOf(cases, converted ?? declared),
      runs: pick(RUNS),
    };
  });
}

function defaultOf(column: Column, label: Label, isExpression: boolean): string {
  const constant = constantOf(column, [label]);
  if (typeof label === 'number') return isExpression ? `(${constant} + 0)` : constant;
  if (!isExpression) return column.storage === 'json' ? `(${constant})` : constant;
  const lowered = `lower(${constant.toUpperCase()})`;
  return column.dialect === 'postgres' ? `CAST(${lowered} AS ${typeOf(column)})` : `(${lowered})`;
}

interface Tables {
  readonly rows: readonly (readonly Label[])[];
  readonly check: 'named' | 'unnamed' | 'none';
  readonly fallback: string | undefined;
  /** Given where the column refers to `statuses`. */
  readonly onUpdate: string | undefined;
}

/** `notes.status` is another column with the same name and the same words, which no migration may touch. */
function tablesFor(column: Column, { rows, check, fallback, onUpdate }: Tables): string[] {
  const { dialect, storage, labels } = column;
  const list = labels.map((label) => quote(dialect, storage === 'digits' ? String(label) : label)).join(', ');
  const isChecked = takesCheck(storage) && check !== 'none';
  const constants = rows.map((members) => constantOf(column, members));
  const clauses = [
    'id integer PRIMARY KEY',
    `status ${typeOf(column)}${fallback ? ` DEFAULT ${fallback}` : ''}`,
    ...OWN_COLUMNS.map((own) => `${own} integer`),
    ...(isChecked ? [`${check === 'named' ? 'CONSTRAINT listed ' : ''}CHECK (status IN (${list}))`] : []),
    ...(onUpdate ? [`FOREIGN KEY (status) REFERENCES statuses (status) ON UPDATE ${onUpdate}`] : []),
  ];
  const all = [...constants, 'NULL'];
  const notes = all.map((constant, at) => `(${at + 1}, ${at % 2 || isSet(storage) ? "'sent'" : constant})`);
  return [
    ...(typeOf(column).startsWith('order_status') ? [`CREATE TYPE order_status AS ENUM (${list})`] : []),
    ...(onUpdate
      ? [
          `CREATE TABLE statuses (status ${typeOf(column)} PRIMARY KEY)`,
          `INSERT INTO statuses VALUES (${constants.join('), (')})`,
        ]
      : []),
    `CREATE TABLE orders (${clauses.join(', ')})`,
    `INSERT INTO orders (id, status) VALUES ${all.map((constant, at) => `(${at + 1}, ${constant})`).join(', ')}`,
    'CREATE TABLE notes (id integer, status varchar(40))',
    `INSERT INTO notes VALUES ${notes.join(', ')}`,
    'CREATE TABLE log (id integer)',
  ];
}
