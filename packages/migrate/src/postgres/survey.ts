import type { Phase } from '../dialect.ts';
import type { LabelCount } from '../refusals.ts';
import { isOfExtension } from './access.ts';
import { type Changes, type ColumnChange, decideChanges, type Listed, type TypeChange, typeAfter } from './changes.ts';
import { type Conflict, findConflicts } from './conflicts.ts';
import type { Connection } from './connection.ts';
import { enableAs } from './dependent-kinds.ts';
import { bindsRows, type Dependent, dependentsOfColumn, dependentsOfType, treeOf } from './dependents.ts';
import { USER_SCHEMAS } from './inspect.ts';
import { literal, literals, typeName } from './quote.ts';
import { countOthers } from './rows.ts';
import { type FoundType, probeOfType, readType } from './types.ts';

/** A trigger or a rule that an UPDATE of the column would set off. */
export interface UpdateHook {
  readonly object: string;
  readonly disable: string;
  readonly enable: string;
}

export interface SurveyedColumn extends ColumnChange {
  /** Rows that hold an unknown label and, where it matters, an alias. Empty too where there was no need to count. */
  readonly counts: readonly LabelCount[];
  /** Why the rows could not be counted. */
  readonly denied: string | undefined;
  readonly conflicts: readonly Conflict[];
  readonly dependents: readonly Dependent[];
  readonly hooks: readonly UpdateHook[];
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
  const hooks = moves.size > 0 && !isRewritten ? await hooksOf(connection, change) : [];
  const surveyed = { ...change, dependents: dependents.filter((it) => !isListingCheck(it, change)), hooks };
  // Elsewhere the plan is the same however many rows hold an alias.
  const withAliases = !isRewritten && ((!found.labels && !change.target.hasCheck) || dependents.some(bindsRows));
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

function hooksOf(connection: Connection, { found }: ColumnChange): Promise<UpdateHook[]> {
  const updateEvent = 16;
  return connection.readCatalogue<UpdateHook>(`
    SELECT format('%s %I on %s', lower(kind), name, relation) AS object,
      format('ALTER TABLE ONLY %s DISABLE %s %I', relation, kind, name) AS disable,
      format('ALTER TABLE ONLY %s %s %s %I', relation, coalesce(${enableAs('state')}, 'ENABLE'), kind, name) AS enable
    FROM (
      SELECT 'TRIGGER', tgrelid::regclass, tgname, tgenabled FROM pg_trigger
      WHERE NOT tgisinternal AND tgtype & ${updateEvent} <> 0 AND (tgattr = '' OR EXISTS (
        SELECT FROM pg_attribute WHERE attrelid = tgrelid AND attnum = ANY (tgattr) AND attname = ${literal(found.column)}))
      UNION ALL SELECT 'RULE', ev_class::regclass, rulename, ev_enabled FROM pg_rewrite WHERE ev_type = '2'
    ) hook(kind, relation, name, state)
    WHERE relation IN ${treeOf(found.tableId)} AND state IN ('O', 'A') ORDER BY 1`);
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

async function fingerprintsOf(connection: Connection, probes: readonly string[]): Promise<Map<string, string>> {
  if (probes.length === 0) return new Map();
  const values = probes.map((probe) => `(${fingerprintOf(probe)})`);
  const rows = await connection.readCatalogue<{ hash: string }>(
    `SELECT hash FROM (VALUES ${values.join(', ')}) t(hash)`,
  );
  return new Map(probes.map((probe, index) => [probe, rows[index]?.hash ?? '']));
}

/** Not `md5`, which a server in FIPS mode lacks. */
export function fingerprintOf(probe: string): string {
  return `left(encode(sha256(textsend(${probe})), 'hex'), 16)`;
}
