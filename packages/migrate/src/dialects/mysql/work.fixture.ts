import { type ColumnDefinition, labelsOfType, parseTable, readPrintedDefault } from '@enumkit/sql';
import type { Work } from '../../model/work.ts';
import { type Scene, stage } from '../../work.fixture.ts';
import type { Mysql, MysqlColumn, MysqlColumnSurroundings, MysqlDefinition } from './catalogue.ts';
import { limits } from './limits.ts';
import { labelsIn } from './write/defaults.ts';
import { write } from './write/plan.ts';

export interface Options extends Pick<Scene, 'phase' | 'rows' | 'ignore'> {
  readonly found?: Partial<MysqlColumn>;
  readonly around?: Partial<MysqlColumnSurroundings>;
  readonly definitions?: readonly MysqlDefinition[];
}

/** Plans for the column `t.s`, from its line of `SHOW CREATE TABLE`, under a collation that ignores letter case. */
export function planFor(line: string, declared: Scene['columns'][string], options: Options = {}) {
  const table = parseTable(`CREATE TABLE \`t\` (\n  \`s\` ${line}\n)`);
  const definition = table.columns[0] as ColumnDefinition;
  const kinds = { enum: 'native', set: 'set', int: 'integer', json: 'json' } as const;
  const kind = kinds[definition.type.split('(')[0] as keyof typeof kinds] ?? 'text';
  const labels = kind === 'native' || kind === 'set' ? labelsOfType(definition.type) : undefined;
  const constant = readPrintedDefault(definition.default);
  const collation = 'utf8mb4_general_ci';
  const found: Partial<MysqlColumn> = {
    flavour: 'mysql',
    type: definition.type,
    kind,
    labels,
    holds: labels,
    defaultLabels: constant === undefined ? null : labelsIn(kind, constant),
    owner: {
      database: 'shop',
      name: 't',
      definition: table,
      collation,
      engine: 'InnoDB',
      isVersioned: false,
      timestamps: [],
      columns: new Map(),
    },
    readBy: [],
    definition,
    constant,
    charset: 'utf8mb4',
    collation,
    nullable: !line.includes('NOT NULL'),
    catalogue: { default: constant ?? null, comment: '', extra: '' },
    ...options.found,
  };
  const scene = {
    ...options,
    dialect: found.flavour ?? 'mysql',
    columns: { 't.s': declared },
    found: { 't.s': found },
  };
  const values = stage({ ...scene, around: {} }).work.columns[0]?.target.values ?? [];
  const weights = new Map([...(labels ?? []), ...values].map((label) => [label, label.toLowerCase()]));
  const around = {
    spellings: { unstorable: new Set<string>(), weights },
    indexes: [],
    foreignKeys: [],
    ...options.around,
  };
  const work = stage({ ...scene, around: { 't.s': around } }).work as Work<Mysql>;
  const steps = write(work, { setup: [], cleanup: [] });
  return {
    steps,
    /** Without the guards. */
    statements: steps.flatMap(({ sql }) => sql.filter((statement) => /^(ALTER|UPDATE)/.test(statement))),
    refusals: limits(work).flatMap((finding) => ('refusal' in finding ? [finding.refusal] : [])),
  };
}
