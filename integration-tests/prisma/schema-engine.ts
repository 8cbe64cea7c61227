// Prisma's own migration engine, in its WebAssembly build, because the native one would have to be downloaded.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from '@prisma/driver-adapter-utils';
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import pg from 'pg';

// Node imports WebAssembly only behind a flag, so the module is linked by hand.
const script = createRequire(import.meta.url).resolve('@prisma/schema-engine-wasm/schema_engine_bg');
const { Instance, Module } = Reflect.get(globalThis, 'WebAssembly');
const { exports } = new Instance(new Module(readFileSync(script.replace(/\.js$/, '.wasm'))), {
  './schema_engine_bg.js': bindings,
});
Reflect.get(bindings, '__wbg_set_wasm')(exports);
exports.__wbindgen_start?.();

// Where the engine reports a panic, unless a client has set that up already.
if (!Reflect.has(globalThis, 'PRISMA_WASM_PANIC_REGISTRY')) {
  Reflect.set(globalThis, 'PRISMA_WASM_PANIC_REGISTRY', { set_message: console.error });
}

const { CHAR, TEXT } = pg.types.builtins;

/** The catalogue has columns of the type "char", which the engine needs and the driver adapter does not know. */
function adapterKnowingChar(pool: pg.Pool): PrismaPg {
  const charColumns = new Set<string>();
  const query = pool.query.bind(pool) as (...args: unknown[]) => Promise<pg.QueryResult>;
  pool.query = (async (...args: unknown[]) => {
    const result = await query(...args);
    charColumns.clear();
    for (const field of (result.fields ?? []).filter(({ dataTypeID }) => dataTypeID === CHAR)) {
      charColumns.add(field.name);
      field.dataTypeID = TEXT;
    }
    return result;
  }) as never;

  const factory = new PrismaPg(pool);
  const connect = factory.connect.bind(factory);
  factory.connect = async () => {
    const adapter = await connect();
    const queryRaw = adapter.queryRaw.bind(adapter);
    adapter.queryRaw = async (statement) => {
      const result = await queryRaw(statement);
      const columnTypes = result.columnTypes.map((type, index) =>
        charColumns.has(result.columnNames[index]!) ? ColumnTypeEnum.Character : type,
      );
      return { ...result, columnTypes };
    };
    return adapter;
  };
  return factory;
}

/** The SQL that `prisma migrate dev` would write to take this Postgres database to the schema, without its comments. */
export async function prismaDiff(url: string, schema: string): Promise<string> {
  const pool = new pg.Pool({ connectionString: url, max: 1 });
  try {
    const adapter = bindMigrationAwareSqlAdapterFactory(adapterKnowingChar(pool));
    const engine = await bindings.SchemaEngine.new({ datamodels: [['schema.prisma', schema]] }, () => {}, adapter);
    const files = [{ path: 'schema.prisma', content: schema }];
    const { stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: '.' },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: null,
      filters: { externalTables: [], externalEnums: [] },
    });
    return (stdout ?? '').replace(/^--.*$/gm, '').trim();
  } finally {
    await pool.end();
  }
}
