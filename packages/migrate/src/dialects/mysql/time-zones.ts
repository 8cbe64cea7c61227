import type { MysqlTable, TableColumn } from './catalogue.ts';
import { generatedFrom } from './catalogue.ts';
import { nameSql } from './write/quote.ts';

/** A stored generated column whose value depends on the time zone of the session that computes it. */
export interface ZonedColumn {
  readonly name: string;
  /** True for a row where this session would compute another value than the stored one. */
  readonly differs: string;
}

const READS_ZONE = /\b(from_unixtime|unix_timestamp)\(/i;

/** An UPDATE or a copy of the table computes these again, and nothing records the zone that the writers had. */
export function zonedColumnsOf(owner: MysqlTable): ZonedColumn[] {
  const sources = [...owner.columns].filter(
    ([, { dataType, definition }]) => dataType === 'timestamp' || READS_ZONE.test(definition.generation ?? ''),
  );
  const names = new Set(sources.flatMap(([column]) => [column, ...generatedFrom({ owner, column })]));
  return [...names].flatMap((key) => {
    const column = owner.columns.get(key) as TableColumn;
    const { name } = column.definition;
    const isStored = column.catalogue.extra.includes('STORED');
    return isStored ? [{ name, differs: `NOT (${nameSql(name)} <=> ${computedSql(column)})` }] : [];
  });
}

/** The expression, rounded or cut as storing it would. */
function computedSql({ dataType, definition: { type, generation } }: TableColumn): string {
  if (dataType.endsWith('int')) return `CAST(${generation} AS DECIMAL(65))`;
  const castable = /^(datetime|date|time|decimal)\b(\([\d,]+\))?/.exec(type.replace('timestamp', 'datetime'));
  return castable ? `CAST(${generation} AS ${castable[0]})` : `(${generation})`;
}
