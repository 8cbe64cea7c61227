// Each test changes one private part of a real data source, as a newer TypeORM might.
import { BackedEnum } from 'enumkit';
import { enumColumn, HasAny, typeormColumns, withEnums } from 'enumkit/typeorm';
import { DataSource, EntitySchema, FindOperator } from 'typeorm';
import { afterEach, describe, expect, it } from 'vitest';
import { type Entities, pendingSql, table } from './data-sources.ts';

// biome-ignore lint/suspicious/noExplicitAny: these tests reach private members
type Loose = any;

class Stage extends BackedEnum('Stage', { Open: 'open', Shipped: { value: 'shipped', aliases: ['sent'] } }) {}

const refusal = (missing: string): string =>
  `enumkit supports TypeORM ^0.3.27 and ^1.0.0, and this one has no ${missing}`;

const parcels = table(
  'parcels',
  {
    stage: enumColumn(Stage, { default: Stage.Open, enumName: 'stage', check: false }),
    copy: enumColumn(Stage, { asExpression: 'stage', generatedType: 'STORED', check: false, insert: false }),
  },
  {
    uniques: [{ columns: ['id', 'stage'] }],
    indices: [{ columns: ['stage'] }],
    checks: [{ expression: 'id > 0' }],
    relations: { next: { type: 'many-to-one', target: 'parcels' } },
  },
);
const collated = table('notes', {
  stage: enumColumn(Stage, { storage: 'text', charset: 'utf8', collation: 'BINARY' }),
});
class Shape {}
class Square extends Shape {}
const shapes = table(
  'Shape',
  { kind: enumColumn(Stage) },
  { target: Shape, inheritance: { pattern: 'STI', column: 'kind' } },
);
const square = new EntitySchema({
  name: 'Square',
  target: Square,
  type: 'entity-child',
  discriminatorValue: 'open',
  columns: {},
});

const sources: DataSource[] = [];
afterEach(async () => {
  for (const source of sources.splice(0)) if (source.isInitialized) await source.destroy();
});

function sourceOf(entities: Entities = [parcels]): Loose {
  const source = new DataSource({ type: 'better-sqlite3', database: ':memory:', entities });
  sources.push(source);
  return source;
}

/** Changes what a method returns, before enumkit sees it. */
function after(target: Loose, method: string, change: (result: Loose) => void): void {
  const original = target[method].bind(target);
  target[method] = (...args: unknown[]) => {
    const result = original(...args);
    if (result instanceof Promise) {
      return result.then((value) => {
        change(value);
        return value;
      });
    }
    change(result);
    return result;
  };
}

async function synchronized(source: Loose): Promise<DataSource> {
  await withEnums(source).initialize();
  await source.synchronize();
  return source;
}

describe('the adapter names the supported versions', () => {
  it.each([
    'normalizeType',
    'normalizeDefault',
    'prepareHydratedValue',
    'preparePersistentValue',
    'createGeneratedMap',
    'escapeQueryWithParameters',
    'createQueryRunner',
    'createSchemaBuilder',
    'findChangedColumns',
  ])('when the driver has no %s', (method) => {
    const source = sourceOf();
    source.driver[method] = undefined;
    expect(() => withEnums(source)).toThrow(refusal(`${method} method`));
  });

  it.each(['transformValue', 'getSql', 'objectLiteralParameters'])('when a find operator has no %s', (member) => {
    // The adapter's own copy of the class, which may not be the one that this file imports.
    const prototype = Object.getPrototypeOf(Object.getPrototypeOf(HasAny([])));
    const descriptor = Object.getOwnPropertyDescriptor(prototype, member)!;
    Reflect.deleteProperty(prototype, member);
    try {
      expect(() => withEnums(sourceOf())).toThrow(refusal(`${member} field`));
    } finally {
      Object.defineProperty(prototype, member, descriptor);
    }
  });

  const places: Record<string, [find: (entity: Loose) => Loose, fields: string]> = {
    entity: [
      (entity) => entity,
      'name target tableName tablePath tableType synchronize columns primaryColumns ownerColumns inverseColumns ' +
        'relations uniques indices foreignKeys checks childEntityMetadatas inheritanceTree',
    ],
    column: [
      (entity) => entity.findColumnWithPropertyPath('stage'),
      'entityMetadata embeddedMetadata referencedColumn databaseName propertyPath propertyName target type length ' +
        'unsigned isArray isPrimary isNullable isDiscriminator isVirtualProperty default enumName',
    ],
    'generated column': [(entity) => entity.findColumnWithPropertyPath('copy'), 'asExpression'],
    'text column': [
      (entity) => (entity.dataSource ?? entity.connection).getMetadata('notes').columns[1],
      'charset collation',
    ],
    relation: [(entity) => entity.relations[0], 'joinColumns'],
    'join column': [(entity) => entity.relations[0].joinColumns[0], 'relationMetadata'],
    'foreign key': [(entity) => entity.foreignKeys[0], 'columns referencedColumns'],
    'unique key': [(entity) => entity.uniques[0], 'columns'],
    index: [(entity) => entity.indices[0], 'columns isUnique'],
    check: [(entity) => entity.checks[0], 'name expression'],
  };
  it.each(
    Object.entries(places).flatMap(([place, [find, fields]]) =>
      fields.split(' ').map((field) => ({ place, field, find })),
    ),
  )('when the metadata of a $place has no $field', async ({ field, find }) => {
    const source = sourceOf([parcels, collated]);
    after(source, 'buildMetadatas', () => delete find(source.getMetadata('parcels'))[field]);
    await expect(typeormColumns(source)).rejects.toThrow(refusal(`${field} field`));
  });

  it("when the metadata keeps a table's schema elsewhere", async () => {
    const source: Loose = new DataSource({ type: 'postgres', schema: 'crm', entities: [parcels] });
    after(source, 'buildMetadatas', () => delete source.getMetadata('parcels').schema);
    await expect(typeormColumns(source)).rejects.toThrow(refusal('schema or database field'));
  });

  it('when the metadata keeps the discriminator value elsewhere', async () => {
    const source = sourceOf([shapes]);
    after(source, 'buildMetadatas', () => delete source.getMetadata(Shape).discriminatorValue);
    await expect(typeormColumns(source)).rejects.toThrow(refusal('discriminatorValue field'));
  });

  it.each(['getEntityValue', 'getEntityValueMap', 'compareEntityValue', 'createValueMap'])(
    'when a key column has no %s',
    async (method) => {
      const source = sourceOf([
        new EntitySchema({ name: 'rates', columns: { stage: enumColumn(Stage, { primary: true }) } }),
      ]);
      after(source, 'buildMetadatas', () =>
        Object.assign(source.entityMetadatas[0].columns[0], { [method]: undefined }),
      );
      await expect(typeormColumns(source)).rejects.toThrow(refusal(`${method} method`));
    },
  );

  it('when initialize() builds the metadata in another way', async () => {
    const source = sourceOf();
    const { buildMetadatas } = source;
    withEnums(source).buildMetadatas = buildMetadatas;
    await expect(source.initialize()).rejects.toThrow(refusal('initialize() that calls buildMetadatas'));
  });

  it.each<[string, (builder: Loose) => void]>([
    [
      'parameters named orm_param_',
      (builder) => {
        builder.createParameter = (value: unknown) => {
          builder.setParameter('p', value);
          return ':p';
        };
      },
    ],
    [
      'builders that call escapeQueryWithParameters',
      (builder) => {
        builder.getQueryAndParameters = () => [builder.getQuery(), Object.values(builder.getParameters())];
      },
    ],
    [
      'parameter named discriminatorColumnValues',
      (builder) => after(builder, 'getParameters', (parameters) => delete parameters.discriminatorColumnValues),
    ],
  ])('when it has no %s', async (missing, change) => {
    const source = sourceOf([shapes, square]);
    after(source, 'createQueryBuilder', change);
    await expect(withEnums(source).initialize()).rejects.toThrow(refusal(missing));
  });

  it.each([
    ['columns', (loaded: Loose) => loaded],
    ['checks', (loaded: Loose) => loaded],
    ['expression', (loaded: Loose) => loaded.checks[0]],
    ...['name', 'type', 'length', 'unsigned', 'isArray'].map((field) => [field, (loaded: Loose) => loaded.columns[0]]),
  ] as [string, (loaded: Loose) => Loose][])('when a loaded table has no %s', async (field, find) => {
    const source: Loose = await synchronized(sourceOf());
    after(source.createQueryRunner(), 'getTables', ([loaded]) => delete find(loaded)[field]);
    await expect(pendingSql(source)).rejects.toThrow(refusal(`${field} field`));
  });

  it.each(['default', 'enum', 'enumName', 'charset', 'collation'])('when a loaded column has no %s', async (field) => {
    const source: Loose = await synchronized(sourceOf());
    after(source.createQueryRunner(), 'getTables', ([loaded]) => {
      after(loaded.columns[0], 'clone', (copy) => delete copy[field]);
    });
    await expect(pendingSql(source)).rejects.toThrow(refusal(`${field} field`));
  });

  describe('when the schema diff goes round its hook', () => {
    const DIFF = 'executeSchemaSyncOperationsInProperOrder';
    function bypassing(source: Loose): Loose {
      const builder = source.driver.createSchemaBuilder();
      delete builder[DIFF];
      return builder;
    }

    it('in place of a generated migration', async () => {
      const source = await withEnums(sourceOf([])).initialize();
      await expect(bypassing(source).log()).rejects.toThrow(refusal(`schema diff that calls ${DIFF}`));
    });

    it('before it changes a column', async () => {
      const source = await withEnums(sourceOf([table('t', { stage: enumColumn(Stage) })])).initialize();
      await source.query('CREATE TABLE "t" ("id" integer PRIMARY KEY NOT NULL, "stage" blob NOT NULL)');
      source.setOptions({ migrationsTransactionMode: 'none' });
      await expect(bypassing(source).build()).rejects.toThrow(refusal(`schema diff that calls ${DIFF}`));
      expect(await source.query("SELECT type FROM pragma_table_info('t') WHERE name = 'stage'")).toEqual([
        { type: 'BLOB' },
      ]);
    });
  });
});

describe('a find operator that the adapter does not know', () => {
  it('gets the stored value, and throws once a row holds an alias that it would miss', async () => {
    const source = await synchronized(sourceOf([table('t', { stage: enumColumn(Stage, { check: false }) })]));
    const count = () => {
      const builder: Loose = source.createQueryBuilder('t', 't');
      const write = builder.createWhereConditionExpression.bind(builder);
      builder.createWhereConditionExpression = (condition: Loose, ...rest: unknown[]) =>
        condition.operator === 'sameAs'
          ? condition.parameters.join(' IS NOT DISTINCT FROM ')
          : write(condition, ...rest);
      return builder.where({ stage: new FindOperator('sameAs' as never, Stage.Shipped) }).getRawMany();
    };
    await source.query("INSERT INTO t VALUES (1, 'shipped'), (2, 'open')");
    expect(await count()).toEqual([{ t_id: 1, t_stage: 'shipped' }]);
    await source.query("INSERT INTO t VALUES (3, 'sent')");
    await expect(count()).rejects.toThrow('Rows of t.stage hold Stage.Shipped under an alias');
  });
});

it('accepts the kinds of entity that have no enum column', async () => {
  const tree = (type: string) =>
    new EntitySchema({
      name: type,
      columns: { id: { type: 'int', primary: true } },
      trees: [{ type }],
      relations: {
        parent: { type: 'many-to-one', target: type, treeParent: true },
        children: { type: 'one-to-many', target: type, inverseSide: 'parent', treeChildren: true },
        peers: { type: 'many-to-many', target: 'parcels', joinTable: true },
      },
    } as Loose);
  const view = new EntitySchema({
    name: 'ones',
    type: 'view',
    expression: 'SELECT 1 AS one',
    columns: { one: {} },
  } as Loose);
  const source = await synchronized(
    sourceOf([parcels, view, ...['closure-table', 'nested-set', 'materialized-path'].map(tree)]),
  );
  expect(await source.manager.find('ones')).toEqual([{ one: 1 }]);
});
