import type { Phase } from '../../dialect.ts';
import type { LabelCount } from '../../refusals.ts';
import { isOfExtension } from './access.ts';
import { type Changes, type ColumnChange, decideChanges, type Listed, type TypeChange, typeAfter } from './changes.ts';
import { type Conflict, findConflicts } from './conflicts.ts';
import type { Connection } from './connection.ts';
import { type Dependent, dependentsOfColumn, dependentsOfType, treeOf } from './dependents.ts';
import { fingerprintsOf } from './guard.ts';
import { hooksOf, type UpdateHook } from './hooks.ts';
import { USER_SCHEMAS } from './inspect.ts';
import { literal, literals, typeName } from './quote.ts';
import { countOthers } from './rows.ts';
import { type FoundType, probeOfType, readType } from './types.ts';
import { type UpdateBlocker, updateBlockersOf } from './update-blockers.ts';

export interface SurveyedColumn extends ColumnChange {
  /** Rows that hold an unknown label and, where it matters, an alias. Empty too where there was no need to count. */
  readonly counts: readonly LabelCount[];
  /** Why the rows could not be counted. */
  readonly denied: string | undefined;
  readonly conflicts: readonly Conflict[];
  readonly dependents: readonly Dependent[];
  readonly hooks: readonly UpdateHook[];
  readonly blockers: readonly UpdateBlocker[];
  /** Statements that set its storage and compression again, which a change of type resets. */
  readonly settings: readonly string[];
}

export interface Survey extends Changes {
  readonly columns: readonly SurveyedColumn[];
  readonly typeDependents: ReadonlyMap<TypeChange, readonly Dependent[]>;
  /** From each label that goes to the functions that name it. The catalogue tracks nothing in a function's body. */
  readonly functions: ReadonlyMap<string, readonly string[]>;
  /** From each probe to a hash of what it gave. */
  readonly fingerprints: ReadonlyMap<string, string>;
  readonly lockTimeout: number;
}

const INSUFFICIENT_PRIVILEGE = '42501';

export async function survey(
  connection: Connection,
  listed: readonly Listed[],
  phase: Phase,
  lockTimeout: number,
): Promise<Survey> {
  const foundTypes = new Map<string, FoundType | undefined>();
  for (const name of listed.flatMap((column) => [column.found.enumType, typeAfter(column, phase)])) {
    if (name && !foundTypes.has(typeName(name))) foundTypes.set(typeName(name), await readType(connection, name));
  }
  const changes = decideChanges(listed, foundTypes, phase);

  const columns: SurveyedColumn[] = [];
  for (const change of changes.columns) columns.push(await surveyColumn(connection, change));
  const typeDependents = new Map<TypeChange, Dependent[]>();
  const probes = new Set<string>();
  for (const type of changes.types) {
    if (!type.found?.labels || !(type.isRebuilt || type.listed.length === 0)) continue;
    const dependents = await dependentsOfType(connection, type.found.ids);
    typeDependents.set(
      type,
      dependents.filter((it) => !columns.some((column) => isListingCheck(it, column))),
    );
    probes.add(probeOfType(type.name));
  }
  const recreated = [
    ...columns.flatMap((it) => (it.isRewritten ? it.dependents : [])),
    ...[...typeDependents.values()].flat(),
  ];
  for (const { probe } of recreated) if (probe) probes.add(probe);

  return {
    types: changes.types,
    columns,
    typeDependents,
    functions: await functionsNaming(connection, columns.flatMap(labelsLostBy)),
    fingerprints: await fingerprintsOf(connection, [...probes]),
    lockTimeout,
  };
}

/** The labels that the column accepted, and no longer does afterwards. */
export function labelsLostBy({ found, keeps, moves, renames, narrows, isRewritten }: ColumnChange): string[] {
  const listed = found.labels ?? found.checks.flatMap((check) => check.labels);
  const dropped = narrows || isRewritten ? listed.filter((label) => !keeps.includes(label)) : [];
  return [...new Set([...moves.keys(), ...renames.keys(), ...dropped])];
}

/** The CHECKs that list labels are replaced, not restored. */
function isListingCheck({ kind, name, tableId }: Dependent, { found }: ColumnChange): boolean {
  return kind === 'check' && tableId === found.tableId && found.checks.some((check) => check.name === name);
}

async function surveyColumn(connection: Connection, change: ColumnChange): Promise<SurveyedColumn> {
  const { found, moves, narrows, isRewritten, renames } = change;
  const respells = moves.size > 0 || renames.size > 0;
  const dependents = isRewritten || respells ? await dependentsOfColumn(connection, found) : [];
  const updates = moves.size > 0 && !isRewritten;
  const hooks = updates ? await hooksOf(connection, found) : [];
  const blockers = updates ? await updateBlockersOf(connection, found, dependents) : [];
  const settings = isRewritten && found.array ? await settingsOf(connection, change) : [];
  const surveyed = {
    ...change,
    dependents: dependents.filter((it) => !isListingCheck(it, change)),
    hooks,
    blockers,
    settings,
  };
  if (found.isForeign) return { ...surveyed, counts: [], conflicts: [], denied: undefined };
  // Elsewhere the plan is the same however many rows hold an alias.
  const withAliases = !isRewritten && ((!found.labels && !change.target.hasCheck) || blockers.length > 0);
  const isUnvalidated = found.checks.some((check) => !check.validated);
  try {
    const counts =
      narrows || isUnvalidated ? await connection.readRows<LabelCount>(countOthers(change, withAliases)) : [];
    // Also without rows to move: a CHECK or a partial index that names an alias comes to cover the value's rows.
    const conflicts = moves.size > 0 ? await findConflicts(connection, change) : [];
    return { ...surveyed, counts, conflicts, denied: undefined };
  } catch (error) {
    if ((error as { code?: string }).code !== INSUFFICIENT_PRIVILEGE) throw error;
    return { ...surveyed, counts: [], conflicts: [], denied: (error as Error).message };
  }
}

/** Of an array only: a single enum can have neither. */
async function settingsOf(connection: Connection, { found }: ColumnChange): Promise<string[]> {
  const rows = await connection.readCatalogue<{ statement: string }>(`
    SELECT format('ALTER TABLE ONLY %s ALTER COLUMN %I SET %s', attrelid::regclass, attname, setting) AS statement
    FROM pg_attribute, unnest(ARRAY[
      'STORAGE ' || CASE attstorage WHEN 'p' THEN 'PLAIN' WHEN 'e' THEN 'EXTERNAL' WHEN 'm' THEN 'MAIN' END,
      'COMPRESSION ' || CASE attcompression WHEN 'p' THEN 'pglz' WHEN 'l' THEN 'lz4' END]) setting
    WHERE attrelid IN ${treeOf(found.tableId)} AND attname = ${literal(found.column)} AND setting IS NOT NULL ORDER BY 1`);
  return rows.map(({ statement }) => statement);
}

async function functionsNaming(connection: Connection, labels: readonly string[]): Promise<Map<string, string[]>> {
  if (labels.length === 0) return new Map();
  const rows = await connection.readCatalogue<{ label: string; functions: string[] }>(`
    SELECT label, array_agg(p.oid::regprocedure::text ORDER BY p.oid::regprocedure::text) AS functions
    FROM unnest(ARRAY[${literals(new Set(labels))}]) label, pg_proc p JOIN pg_namespace n ON n.oid = pronamespace
    WHERE ${USER_SCHEMAS} AND strpos(prosrc, '''' || replace(label, '''', '''''') || '''') > 0
      AND NOT ${isOfExtension('pg_proc', 'p.oid')}
    GROUP BY label`);
  return new Map(rows.map(({ label, functions }) => [label, functions]));
}
