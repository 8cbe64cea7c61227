import { EnumDefinitionError } from '@enumkit/core';
import type { Dialect } from '@enumkit/storage';
import type { DataSource } from 'typeorm';
import { type Columns, setUpColumns, type TableEnumColumn } from './columns.ts';
import { buildMetadata, hookDataSource } from './internals/data-source.ts';
import { readDeclarations } from './internals/declarations.ts';
import { syncSchema } from './schema/sync.ts';
import { readNativeTypes } from './statements/native-types.ts';
import { Preparer } from './statements/prepare.ts';

const DIALECTS: Readonly<Record<string, Dialect>> = {
  postgres: 'postgres',
  mysql: 'mysql',
  mariadb: 'mariadb',
  'better-sqlite3': 'sqlite',
};

/** Registered, so that the ESM and the CommonJS build never both hook one data source. */
const STATE = Symbol.for('enumkit.typeorm.state');

interface State {
  /** Absent until the metadata is built. */
  columns?: Columns;
}

/**
 * Makes a data source understand enum columns, and cases in parameters. Call it before `initialize()`. It changes
 * this instance alone, and returns it.
 *
 * @example
 * export const dataSource = withEnums(new DataSource({ type: 'postgres', url, entities: [Order] }));
 */
export function withEnums<Source extends DataSource>(dataSource: Source): Source {
  stateOf(dataSource);
  return dataSource;
}

/** Lists the enum columns of a data source's tables, without connecting. */
export async function enumColumnsOf(dataSource: DataSource): Promise<readonly TableEnumColumn[]> {
  const state = stateOf(dataSource);
  if (!state.columns) await buildMetadata(dataSource);
  return state.columns?.enums ?? [];
}

function stateOf(dataSource: DataSource & { [STATE]?: State }): State {
  if (!dataSource?.driver || !dataSource.options) {
    const hint = dataSource instanceof Promise ? ' This is a promise: call withEnums before initialize().' : '';
    throw new EnumDefinitionError(`Expected a TypeORM DataSource, as in withEnums(new DataSource(options)).${hint}`);
  }
  if (dataSource[STATE]) return dataSource[STATE];
  if (dataSource.isInitialized) throw new EnumDefinitionError('Call withEnums(dataSource) before initialize().');
  const { type } = dataSource.options;
  const dialect = DIALECTS[type];
  if (!dialect) {
    const supported = Object.keys(DIALECTS).join(', ');
    throw new EnumDefinitionError(`enumkit supports data sources of type ${supported}; not "${type}".`);
  }

  const state: State = {};
  let preparer = new Preparer(dialect, []);
  hookDataSource(dataSource, {
    onMetadata(entities) {
      state.columns = setUpColumns(dialect, entities, readDeclarations(dataSource));
      preparer = new Preparer(dialect, entities);
    },
    async onStart() {
      if (dialect !== 'postgres') return;
      await readNativeTypes(dataSource, preparer.catalogue);
      preparer.forgetStatements();
    },
    statements: () => preparer,
    onSchemaRun: (run) => syncSchema(dialect, state.columns ?? { enums: [], documents: [] }, run),
  });
  Object.defineProperty(dataSource, STATE, { value: state });
  return state;
}
