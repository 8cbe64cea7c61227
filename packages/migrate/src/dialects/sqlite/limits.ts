import { tokenize } from '@enumkit/sql';
import { changeOf } from '../../model/change.ts';
import type { Finding } from '../../model/refusal.ts';
import type { Work } from '../../model/work.ts';
import { isLinked } from '../../rules/foreign-keys.ts';
import { mayHoldAlias } from '../../rules/held-aliases.ts';
import { isInLargeTable, refuseLongLock } from '../../rules/long-locks.ts';
import { dependentObject, needsRewrite } from '../../rules/refusals.ts';
import type { Column, Edit, Sqlite, SqliteSurroundings } from './catalogue.ts';
import { batchKeyOf, groupTables } from './write/plan.ts';
import { neededEdits, rebuildReasons, tableWorkOf } from './write/table-work.ts';

/** What SQLite cannot do, though the change is sound. */
export function limits(work: Work<Sqlite>, accepted: ReadonlySet<string> = new Set()): Finding[] {
  return [
    ...work.columns.flatMap((column) => refuseRedefinition(column, work.surroundings)),
    ...neededEdits(work).flatMap(refuseRenamedColumn),
    ...(work.phase === 'online' ? [...refuseRebuilds(work), ...refuseLongMoves(work, accepted)] : []),
  ];
}

function refuseRedefinition(column: Column, surroundings: SqliteSurroundings): Finding[] {
  const { key, found } = column;
  const converts = changeOf(column, 'convert') !== undefined;
  if (found.definition.generated && (converts || changeOf(column, 'set-default'))) {
    const fix = 'Declare the storage that the column has, and no default.';
    return [dependentObject(key, 'its own expression', 'generates its values', fix)];
  }
  const around = surroundings.columns.get(key);
  if (!converts || !(around?.isInPrimaryKey || around?.foreignKeys.length)) return [];
  const fix = 'Declare the storage that the column has.';
  return [dependentObject(key, 'a primary or foreign key', 'depends on its type', fix)];
}

/** A view's column that has no name of its own goes by the text of its expression, which an edit may change. */
function refuseRenamedColumn({ definition: { id, sql, view }, columns, replaced }: Edit): Finding[] {
  const isRenamed = (name: string): boolean =>
    tokenize('sqlite', name).length > 1 && replaced.split(name).length < sql.split(name).length;
  const renamed = view?.columns.find(isRenamed);
  if (renamed === undefined) return [];
  const problem = `has the column ${JSON.stringify(renamed)}, whose name would change with its expression`;
  return [dependentObject(columns[0] as string, id, problem, 'Give that column a name with AS.')];
}

function refuseRebuilds(work: Work<Sqlite>): Finding[] {
  return tableWorkOf(work).flatMap(({ definition, columns, expressionEdits }) => {
    const whyRebuild = rebuildReasons(definition, work.surroundings.altersChecks);
    return columns.flatMap((each) => {
      // The shared rules refuse these, and one reason is enough.
      const isRefused = each.converts || each.newDefault !== undefined || expressionEdits.length > 0;
      const reason = isRefused ? undefined : whyRebuild(each);
      return reason ? [needsRewrite(each.column.key, reason)] : [];
    });
  });
}

/** Large tables whose rows would move in one transaction. The shared rules refuse the columns that a foreign key joins. */
function refuseLongMoves(work: Work<Sqlite>, accepted: ReadonlySet<string>): Finding[] {
  return groupTables(work).flatMap((group) => {
    const columns = group.tables.flatMap((table) => table.columns.map(({ column }) => column));
    const large = columns.filter((column) => isInLargeTable(work, column) && mayHoldAlias(work, column));
    const [first] = large;
    if (!first || large.some((column) => isLinked(work, column)) || batchKeyOf(work, group).length > 0) return [];
    const refuse = (cause: string, fix: string): Finding[] =>
      refuseLongLock(work, accepted, { column: first.key, cause, fix });
    const edited = group.edits[0]?.definition.id;
    if (edited) {
      const fix = 'First make it name each alias together with its value.';
      return refuse(`the rows would move in the one transaction that edits ${edited}`, fix);
    }
    const linked = columns.find((column) => isLinked(work, column))?.key;
    if (linked) {
      const fix = `First contract online without ${linked}.`;
      return refuse(`the rows would move in one transaction with those of ${linked}, which a foreign key joins`, fix);
    }
    return refuse(
      'its table has a column under each name of the rowid, so no batch can be found',
      'Rename one of them.',
    );
  });
}
