import { barredBy } from '../../own-checks.ts';
import {
  conflictsBetween,
  defaultInUse,
  dependentObject,
  labelInUse,
  type Refusal,
  uniqueCollision,
} from '../../refusals.ts';
import { showLabel, showRows } from '../../wording.ts';
import { isSameColumn, type Moves, type TypeChange } from './changes.ts';
import { convertible, survivesConversion } from './conversion.ts';
import { defaultsOf } from './defaults.ts';
import { aliasesOf, comparisonsIn, isOfType, isWithin, literalsIn, type Span } from './definitions.ts';
import { membersOfDefault } from './rows.ts';
import type { Survey, SurveyedColumn } from './survey.ts';

const OR_ONLINE =
  'Drop it, apply the migration and create it again; or contract online, which leaves the type in place.';

/** Everything that stands in the way. Does no I/O. */
export function findObstacles(survey: Survey): Refusal[] {
  return [
    ...survey.columns.flatMap((column) => [
      ...inRows(column),
      ...inColumn(column),
      ...inDomain(column),
      ...staleLiterals(column),
      ...(column.isRewritten ? againstRewrite(column, survey) : againstUpdate(column)),
    ]),
    ...survey.types.flatMap((type) => inType(type, survey)),
  ];
}

function inRows({ key, narrows, denied, counts, moves, renames, conflicts }: SurveyedColumn): Refusal[] {
  if (denied && (narrows || moves.size > 0)) {
    const fix = 'Use an account that may read every row: the owner of the table, or one with BYPASSRLS.';
    return [{ code: 'not-permitted', column: key, message: `Cannot count the rows of ${key}: ${denied}.`, fix }];
  }
  return [
    ...counts
      .filter(({ label }) => narrows && !moves.has(label) && !renames.has(label))
      .map((count) => labelInUse(key, count)),
    ...conflicts.map(({ kind, object, rows }) => {
      if (kind === 'unique') return uniqueCollision(key, object, moves, rows);
      return {
        ...dependentObject(key, object, `would refuse ${showRows(rows)}`, 'Change the constraint, or those rows.'),
        rows,
      };
    }),
  ];
}

function inColumn(column: SurveyedColumn): Refusal[] {
  const { key, found, listed, narrows, isRewritten, converts, keeps, moves, renames, from } = column;
  const altersTable = narrows || isRewritten || (!from && (listed?.missing.length ?? 0) > 0);
  if (!altersTable) return [];
  if (found.parent)
    return [dependentObject(key, `table ${found.parent}`, 'hands it down', 'List the column of that table instead.')];
  if (found.isForeign) return [dependentObject(key, `foreign table ${found.table}`, 'keeps its rows elsewhere')];
  if (found.isDomain && converts) {
    return [
      dependentObject(
        key,
        `domain ${found.type}`,
        'would be lost',
        "Change the column to the domain's base type first.",
      ),
    ];
  }
  const defaults = [
    membersOfDefault(column, found.defaultLabels ?? []),
    ...defaultsOf(column).map(({ members }) => members ?? []),
  ].flat();
  const stays = (label: string): boolean => keeps.includes(label) || moves.has(label) || renames.has(label);
  return narrows ? defaults.filter((label) => !stays(label)).map((label) => defaultInUse(key, label)) : [];
}

/** A domain's CHECK would fail the UPDATE halfway through the migration. */
function inDomain({ key, found, listed, moves }: SurveyedColumn): Refusal[] {
  return (found.isDomain ? (listed?.barred ?? []) : []).flatMap(({ check, labels }) => {
    const written = labels.filter((label) => [...moves.values()].includes(label));
    return written.length > 0 ? barredBy(key, check, written) : [];
  });
}

/**
 * A rename or a rebuild carries literals of the enum type along. Any other that spells an alias would stay behind and
 * quietly match no row, unless the object names the new value as well.
 */
function staleLiterals(column: SurveyedColumn): Refusal[] {
  const { key, found, target, moves, renames, isRewritten, converts } = column;
  if (target.storage === 'bitmask') return [];
  const constants = defaultsOf(column).flatMap(({ members, dependent }) => (members ? [dependent] : []));
  const respellings: Moves = new Map([...moves, ...renames]);
  // A view may give the column another name, under which deeper views read it.
  const spellings = new Set([found.column]);
  for (const { definition } of column.dependents) {
    for (const alias of aliasesOf(definition, spellings)) spellings.add(alias);
  }
  return column.dependents.flatMap((dependent) => {
    if (constants.includes(dependent)) return [];
    const respelled = converts ? convertible(dependent, column).filter((it) => it.isRespelt) : [];
    const comparisons = comparisonsIn(dependent.definition);
    const isAboutAnother = (literal: Span): boolean =>
      comparisons.some((it) => isWithin(literal, it) && !spellings.has(it.column));
    const spelled = literalsIn(dependent.definition).filter(
      (it) =>
        !isAboutAnother(it) &&
        !respelled.some((span) => isWithin(it, span)) &&
        (!it.type || isOfType(it, found.enumType)),
    );
    const numbers =
      found.kind === 'integer' && respelled.length === 0 ? comparisons.filter((it) => spellings.has(it.column)) : [];
    const names = (label: string, among: readonly { labels: readonly (string | null)[] }[]): boolean =>
      [...among, ...numbers].some(({ labels }) => labels.includes(label));
    return [...respellings].flatMap(([alias, value]) => {
      const isCarried = isRewritten || !moves.has(alias);
      const left = spelled.filter((it) => !isCarried || !it.type);
      if (!names(alias, left) || names(value, left)) return [];
      const fix = `Make it name ${showLabel(value)} as well, then apply the migration.`;
      return {
        ...dependentObject(key, dependent.object, `names ${showLabel(alias)}, and would not follow it`, fix),
        label: alias,
      };
    });
  });
}

function againstUpdate({ key, moves, counts, blockers }: SurveyedColumn): Refusal[] {
  if (!counts.some(({ label }) => moves.has(label))) return [];
  return blockers.map(({ object, problem, fix }) => dependentObject(key, object, problem, fix));
}

function againstRewrite(column: SurveyedColumn, { columns }: Survey): Refusal[] {
  const { key, found, converts } = column;
  const defaults = defaultsOf(column).map(({ dependent }) => dependent);
  return column.dependents.flatMap((dependent) => {
    const { object, problem, kind, isCarried } = dependent;
    if (problem && !isCarried) return dependentObject(key, object, problem, converts ? undefined : OR_ONLINE);
    if (!converts || defaults.includes(dependent)) return [];
    if (kind === 'foreign key') {
      const isOtherSide = (other: SurveyedColumn): boolean =>
        other.converts && !isSameColumn(other.found, found) && other.dependents.some((it) => it.object === object);
      const other = columns.find(isOtherSide);
      if (other && other.to === column.to && other.target.element === column.target.element) return [];
      const fix = 'Declare the columns on both sides with the same storage and enumName.';
      return dependentObject(key, object, 'links it to a column of another type', fix);
    }
    if (survivesConversion(dependent, column)) return [];
    return dependentObject(key, object, `uses it in a way that depends on its type, ${found.type}`);
  });
}

function inType(type: TypeChange, { typeDependents, columns }: Survey): Refusal[] {
  const { found, listed, isRebuilt, name, finalLabels, moves } = type;
  const [first] = listed;
  if (!first) return [];
  const object = `type ${name.schema}.${name.name}`;
  if (found && !found.labels) {
    const message = `Cannot create the enum type of ${first.key}: ${object} exists, and is no enum.`;
    return [
      {
        code: 'conflicting-declarations',
        column: first.key,
        message,
        fix: 'Give the column another enumName.',
        object,
      },
    ];
  }
  const joins = columns.some((column) => column.converts && column.to === type);
  const refusals = joins ? listed.flatMap((one) => listed.flatMap((other) => conflictsBetween(one, other))) : [];
  if (!isRebuilt) return refusals;

  if (found?.problem) refusals.push(dependentObject(first.key, object, found.problem, 'Contract online instead.'));
  const defaults = columns.flatMap(defaultsOf).flatMap(({ members, dependent }) => (members ? dependent.object : []));
  const seen = columns.flatMap((column) => (column.isRewritten ? column.dependents : []).map((it) => it.object));
  for (const { object, problem, definition, isCarried } of typeDependents.get(type) ?? []) {
    const labels = literalsIn(definition).flatMap((it) => (isOfType(it, name) ? it.labels : []));
    const lost = labels.find((label) => label !== null && !finalLabels.includes(label) && !moves.has(label));
    if (problem && !isCarried) {
      if (!seen.includes(object)) refusals.push(dependentObject(first.key, object, problem, OR_ONLINE));
    } else if (typeof lost === 'string' && !defaults.includes(object)) {
      const refusal = dependentObject(
        first.key,
        object,
        `names ${showLabel(lost)}, which would go`,
        'Take the label out of it first.',
      );
      refusals.push({ ...refusal, label: lost });
    }
  }
  return refusals;
}
