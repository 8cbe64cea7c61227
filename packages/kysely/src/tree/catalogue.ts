import { type AnyCase, type AnyEnum, byName, type EnumLike, enumOf, reflect } from '@enumkit/core';
import {
  type ColumnDeclaration,
  columnCodec,
  type DeclaredColumn,
  type EnumColumnCodec,
} from '@enumkit/storage/public';
import { fold, named } from './names.ts';

export interface Column {
  readonly key: string;
  readonly declaration: ColumnDeclaration;
  readonly codec: EnumColumnCodec;
  /** The enum itself, where the declaration has a view. */
  readonly owner: AnyEnum;
  readonly holds: 'case' | 'list' | 'set';
}

export type ListedColumn = Column & Pick<DeclaredColumn, 'schema' | 'table' | 'column'>;

const SET_STORAGES: readonly string[] = ['array', 'set', 'bitmask', 'json'];
const DEFAULT_SCHEMAS: readonly string[] = ['public', 'main'];

export function columnOf(key: string, declaration: ColumnDeclaration): Column {
  const codec = columnCodec(key, declaration);
  const holds = SET_STORAGES.includes(codec.storage) ? 'set' : codec.isArray ? 'list' : 'case';
  return { key, declaration, codec, owner: enumOf(declaration.enum.cases()[0] as AnyCase), holds };
}

/** Whether `=` can be wrong for the column: by missing an alias or, on MySQL, by taking `m` for `M`. */
export function needsFilters({ codec }: Column): boolean {
  return codec.hasAliases || codec.hasLookalikes;
}

/** Whether a stored value means the same in both columns, wherever both can hold it. */
export function storeAlike(one: Column, other: Column): boolean {
  if (one === other) return true;
  if (one.owner !== other.owner || one.holds !== other.holds) return false;
  if (one.holds === 'set' && one.codec.storage !== other.codec.storage) return false;
  const stored = ({ codec }: Column, member: AnyCase): string => String(codec.spellings(member)[0]);
  const common = one.declaration.enum.cases().filter(other.declaration.enum.is);
  return common.every((member) => stored(one, member) === stored(other, member));
}

/** The column map, arranged for finding a table's columns. */
export class Catalogue {
  readonly columns: readonly ListedColumn[];
  readonly hasAliases: boolean;
  readonly #byTable = new Map<string, ListedColumn[]>();
  readonly #forConstants = new Map<AnyEnum, Column>();

  readonly #coversSchema: ((schema: string) => boolean) | undefined;

  constructor(declared: readonly DeclaredColumn[], coversSchema?: (schema: string) => boolean) {
    this.#coversSchema = coversSchema;
    this.columns = declared.map((entry) => {
      const { key, schema, table, column } = entry;
      return { ...columnOf(key, entry), schema, table, column };
    });
    this.hasAliases = this.columns.some(({ codec }) => codec.hasAliases);
    for (const column of this.columns) {
      const table = fold(column.table);
      this.#byTable.set(table, [...(this.#byTable.get(table) ?? []), column]);
    }
  }

  /** The columns of the tables of this name, in any schema. */
  columnsOfAny(table: string): ListedColumn[] {
    return named(this.#byTable.get(fold(table)) ?? [], table, (column) => column.table);
  }

  /** Whether the keys without a schema are meant for this one. Only the user can know that of any but the default. */
  covers(schema: string | undefined): boolean | undefined {
    if (!schema || DEFAULT_SCHEMAS.includes(schema)) return true;
    return this.#coversSchema && Boolean(this.#coversSchema(schema));
  }

  /** A key with a schema comes before one without. */
  columnsOf(table: string, schema: string | undefined): ListedColumn[] {
    const all = this.columnsOfAny(table);
    const own = schema
      ? named(all, schema, (column) => column.schema)
      : all.filter((column) => DEFAULT_SCHEMAS.includes(column.schema ?? ''));
    if (this.covers(schema) === false) return own;
    const general = all.filter((column) => !column.schema && !own.some((each) => each.column === column.column));
    return [...general, ...own];
  }

  /** How a case that is selected as a constant travels to the server and back. */
  columnForConstant(member: AnyCase): Column {
    const owner: AnyEnum = enumOf(member);
    const holdsAll = (column: Column): boolean =>
      column.owner === owner && column.holds === 'case' && column.codec.values.length === owner.cases().length;
    const column =
      this.#forConstants.get(owner) ??
      this.columns.find(holdsAll) ??
      columnOf(member.enumName, { enum: reflect(owner).backing ? (owner as EnumLike) : byName(owner) });
    this.#forConstants.set(owner, column);
    return column;
  }
}
