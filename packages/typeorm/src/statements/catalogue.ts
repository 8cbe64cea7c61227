import {
  type AnyCase,
  type AnyEnum,
  type EnumLike,
  encode,
  enumOf,
  isCase,
  reflect,
  type Scalar,
  spellings,
} from '@enumkit/core';
import { DocumentTransformer } from '../documents/transformer.ts';
import type { ColumnMetadata, EntityMetadata } from '../internals/metadata.ts';
import { EnumTransformer } from '../transformer.ts';
import type { Tables } from './scope.ts';

export type EnumColumnMetadata = ColumnMetadata & { readonly transformer: EnumTransformer };

/** Why a parameter of one enum may need more than its own value. */
export type Rewriting = 'none' | 'view' | 'aliases';

export function isEnumColumn(column: ColumnMetadata): column is EnumColumnMetadata {
  return column.transformer instanceof EnumTransformer;
}

/** A pure case is refused as a parameter, wherever it stands. */
export function isBackedCase(value: unknown): value is AnyCase {
  return isCase(value) && 'value' in value;
}

/** The spellings that the enum itself declares for a case; none for a pure case. */
export function ownSpellings(member: AnyCase): readonly Scalar[] {
  const owner = enumOf(member);
  return reflect(owner).backing ? spellings(owner as EnumLike, member) : [];
}

/** The enum columns of one data source's entities, views included, as statements need to find them. */
export class Catalogue {
  readonly tables: Tables;
  readonly columns: readonly EnumColumnMetadata[];
  readonly #documents: readonly ColumnMetadata[];
  readonly #rewritings = new WeakMap<AnyEnum, Rewriting>();

  constructor(entities: readonly EntityMetadata[]) {
    const tables = new Map<string, EntityMetadata[]>();
    for (const entity of entities) {
      const name = entity.tableName.toLowerCase();
      tables.set(name, [...(tables.get(name) ?? []), entity]);
    }
    this.tables = tables;
    const columns = [...new Set(entities.flatMap((entity) => entity.columns))];
    this.columns = columns.filter(isEnumColumn);
    this.#documents = columns.filter(({ transformer }) => transformer instanceof DocumentTransformer);
  }

  columnsOf(owner: AnyEnum): EnumColumnMetadata[] {
    return this.columns.filter(({ transformer }) => transformer.owner === owner);
  }

  /** The JSON columns whose documents store this case through a view, as something other than its value. */
  documentsWithView(member: AnyCase): ColumnMetadata[] {
    const hasOtherValue = (view: EnumLike): boolean =>
      view.is(member) && encode(view, member) !== ownSpellings(member)[0];
    return this.#documents.filter(({ transformer }) => (transformer as DocumentTransformer).enums.some(hasOtherValue));
  }

  rewritingFor(member: AnyCase): Rewriting {
    const owner = enumOf(member);
    const rewriting = this.#rewritings.get(owner) ?? this.#decideRewriting(owner);
    this.#rewritings.set(owner, rewriting);
    return rewriting;
  }

  #decideRewriting(owner: AnyEnum): Rewriting {
    const [cases, columns] = [owner.cases(), this.columnsOf(owner).map(({ transformer }) => transformer)];
    if (columns.some(({ hasAliases }) => hasAliases) || cases.some((member) => ownSpellings(member).length > 1)) {
      return 'aliases';
    }
    if (cases.some((member) => this.documentsWithView(member).length > 0)) return 'view';
    const isWhole = (column: EnumTransformer): boolean => column.spellings.size === cases.length;
    return columns.every((column) => isWhole(column) && storesOwnValues(column)) ? 'none' : 'view';
  }
}

export function storesOwnValues(column: EnumTransformer): boolean {
  return [...column.spellings].every(([member, [stored]]) => ownSpellings(member)[0]?.toString() === String(stored));
}

/** The source of a regular expression that finds the name of any of these columns, quoted or not. */
export function anyNameOf(columns: readonly ColumnMetadata[]): string {
  const names = columns.map(({ databaseName }) => databaseName.replace(/\W/g, '.{1,2}'));
  return `(?:${[...new Set(names)].join('|')})`;
}
