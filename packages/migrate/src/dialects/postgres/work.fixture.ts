import type { ColumnRows } from '../../model/facts.ts';
import { type Scene, stage } from '../../work.fixture.ts';
import type {
  CatalogueObject,
  PostgresColumn,
  PostgresColumnSurroundings,
  PostgresWork,
  TypeSurroundings,
} from './catalogue.ts';
import { definitionOf } from './read/definitions.ts';

export interface PostgresScene extends Pick<Scene, 'phase' | 'columns'> {
  readonly found: Readonly<Record<string, Partial<PostgresColumn>>>;
  /** They depend on every column. */
  readonly objects?: readonly CatalogueObject[];
  readonly around?: Readonly<Record<string, Partial<PostgresColumnSurroundings>>>;
  readonly aroundTypes?: Partial<TypeSurroundings>;
  readonly rows?: Readonly<Record<string, ColumnRows>>;
}

const ORDERS = { id: 1, schema: 'public', name: 'orders', sql: 'public.orders' };

/** An object that belongs to the table `orders`, or else is the view `v`. */
export function objectOf(
  kind: CatalogueObject['kind'],
  definition: string,
  more: Partial<CatalogueObject> = {},
): CatalogueObject {
  const isView = kind === 'view';
  return {
    kind,
    object: `${kind} it`,
    table: isView ? { id: 9, schema: 'public', name: 'v', sql: 'public.v' } : ORDERS,
    name: 'it',
    definition,
    expression: null,
    columns: isView ? ['id'] : [],
    drop: `DROP ${kind}`,
    restore: [],
    family: null,
    isValidated: kind === 'check',
    comment: null,
    isOfExtension: false,
    isCarried: false,
    problem: null,
    probe: null,
    depth: 0,
    ...more,
  };
}

/** Takes facts as `read/` would give them through the real decisions. A native column has the type `public.state`. */
export function workOf({ objects = [], ...scene }: PostgresScene): PostgresWork {
  const keys = Object.keys(scene.found);
  const tables = [...new Set(keys.map((key) => key.split('.')[0] as string))];
  const tableOf = (key: string): typeof ORDERS => {
    const name = key.split('.')[0] as string;
    return { id: tables.indexOf(name) + 1, schema: 'public', name, sql: `public.${name}` };
  };
  const found = Object.fromEntries(
    Object.entries(scene.found).map(([key, given]) => {
      const plain = { userLists: [], parent: null, collateClause: '', default: null, domainDefault: null };
      return [key, { ...plain, tableId: tableOf(key).id, type: given.labels ? 'public.state' : 'text', ...given }];
    }),
  );
  const around = Object.fromEntries(
    keys.map((key) => {
      const table = { ...tableOf(key), default: found[key]?.default ?? null, settings: [] };
      return [key, { tables: [table], objects, hooks: [], foreignKeys: [], ...scene.around?.[key] }];
    }),
  );
  const definitions = objects.flatMap((object) => definitionOf(object, false));
  const { work } = stage({ ...scene, found, around, definitions });
  for (const type of work.types) Object.assign(type.found ?? {}, { restore: [], problem: null });
  const ofType = { objects: [], nestedIn: [], namedBy: [], ...scene.aroundTypes };
  const surroundings = {
    ...work.surroundings,
    types: new Map(work.types.map((type) => [type, ofType])),
    functions: new Map(),
    pendingChecks: [],
    missingSchemas: new Set(),
    probed: new Map(),
    lockTimeout: 5000,
  };
  return { ...work, surroundings } as unknown as PostgresWork;
}
