import type { Scalar } from 'enumkit';
import type { ColumnDeclaration } from 'enumkit/storage';
import type { Dialect } from '../servers/index.ts';
import { KnownSource, Level, Open, Right, Source, SpeedName, Stage, StageCode, Status, StatusCode } from './enums.ts';

export interface Column {
  readonly name: string;
  /** It always names its storage and, for a Postgres enum, its type. */
  readonly declaration: ColumnDeclaration & { readonly storage: NonNullable<ColumnDeclaration['storage']> };
  /** What the database's enum type, ENUM or SET has. */
  readonly labels: readonly string[];
}

export interface Table {
  readonly name: string;
  /** Beside these there is an integer `id`. All but the key may be NULL. */
  readonly columns: readonly Column[];
  /** The primary key: `id`, or one of the columns. */
  readonly key: string;
}

/** Which spellings of `Stage.Shipped` each table has. A migration contracts the last one under the open client. */
export const PHASES = {
  before_the_expansion: ['sent'],
  between_the_phases: ['shipped', 'sent'],
  after_the_contraction: ['shipped'],
  while_running: ['shipped', 'sent'],
} as const;

export function tablesFor(dialect: Dialect, hasSetColumns: boolean): Table[] {
  const isPostgres = dialect === 'postgres';
  function column(name: string, declaration: Column['declaration'], labels?: readonly string[]): Column {
    const { enumName, ...untyped } = declaration;
    return {
      name,
      declaration: isPostgres ? declaration : untyped,
      labels: labels ?? declaration.enum.values().map(String),
    };
  }
  function ownSets(declaration: ColumnDeclaration, labels?: readonly string[]): Column[] {
    if (!isPostgres) return hasSetColumns ? [column('members', { ...declaration, storage: 'set' }, labels)] : [];
    return [
      column('members', { ...declaration, storage: 'array' }, labels),
      column('list', { ...declaration, storage: 'native', array: true }, labels),
    ];
  }

  const status = { enum: Status, storage: 'native', enumName: 'status' } as const;
  const things = [
    column('native', status),
    column('words', { enum: Status, storage: 'text' }),
    column('level', { enum: Level, storage: 'integer' }),
    column('digits', { enum: Level, storage: 'native', enumName: 'digits' }),
    column('named', { enum: SpeedName, storage: 'native', enumName: 'speed' }),
    column('coded', { enum: StatusCode, storage: 'integer' }),
    column('narrow', { enum: Open, storage: 'text' }),
    column('preset', { ...status, default: Status.Paid }),
    column('preset_code', { enum: StatusCode, storage: 'integer', default: Status.Held }),
    column('lenient', { enum: Status, storage: 'text', onUnknown: Status.Held }),
    column('source', { enum: KnownSource, storage: 'text', onUnknown: Source.Unknown }),
    column('document', { enum: Status, storage: 'json' }),
    column('mask', { enum: Right, storage: 'bitmask' }),
    ...ownSets(status),
  ];
  const phases = Object.entries(PHASES).map(([name, spellings]) => {
    const labels = ['pending', ...spellings, 'done'];
    const stage = { enum: Stage, storage: 'native', enumName: `${name}_stage` } as const;
    const columns = [
      column('native', stage, labels),
      column('words', { enum: Stage, storage: 'text' }),
      column('coded', { enum: StageCode, storage: 'integer' }),
      column('document', { enum: Stage, storage: 'json' }),
      column('mask', { enum: StageCode, storage: 'bitmask' }),
      ...ownSets(stage, labels),
    ];
    return { name, columns, key: 'id' };
  });
  return [
    { name: 'things', columns: things, key: 'id' },
    { name: 'keyed', columns: [column('status', status)], key: 'status' },
    ...phases,
  ];
}

export const literal = (scalar: Scalar): string => (typeof scalar === 'number' ? `${scalar}` : `'${scalar}'`);

/** The tables have no CHECKs, so that the tests can store what no case has. */
export function creationSql(dialect: Dialect, tables: readonly Table[]): string[] {
  const types = new Set<string>();
  function typeOf({ declaration: { storage, enumName, array }, labels }: Column): string {
    const list = labels.map(literal).join(', ');
    if (enumName) {
      types.add(`CREATE TYPE ${enumName} AS ENUM (${list})`);
      return array || storage === 'array' ? `${enumName}[]` : enumName;
    }
    if (storage === 'json') return { postgres: 'jsonb', sqlite: 'text' }[dialect as string] ?? 'json';
    if (storage === 'integer' || storage === 'bitmask') return storage === 'integer' ? 'integer' : 'bigint';
    if (storage === 'text' || dialect === 'sqlite') return 'varchar(255)';
    return `${storage === 'set' ? 'SET' : 'ENUM'}(${list})`;
  }
  const created = tables.map(({ name, columns, key }) => {
    const definitions = columns.map((column) => {
      const preset = storedDefault(column);
      const rest = preset === undefined ? '' : ` DEFAULT ${literal(preset)}`;
      return `${column.name} ${typeOf(column)}${column.name === key ? ' NOT NULL' : rest}`;
    });
    return `CREATE TABLE ${name} (id integer NOT NULL, ${definitions.join(', ')}, PRIMARY KEY (${key}))`;
  });
  return [...types, ...created];
}

export function storedDefault({ declaration }: Column): Scalar | undefined {
  const index = (declaration.enum.cases() as readonly unknown[]).indexOf(declaration.default);
  return declaration.enum.values()[index];
}
