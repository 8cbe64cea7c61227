import { formatColumnKey } from '@enumkit/storage';
import { identityOf } from '../model/catalogue.ts';
import type { ColumnDecision } from '../model/decision.ts';
import type { ForeignKey } from '../model/facts.ts';
import type { Finding } from '../model/refusal.ts';
import type { ColumnOf, DialectTypes, Work } from '../model/work.ts';
import { showMoves, showRows } from '../wording.ts';
import { mayHoldAlias } from './held-aliases.ts';
import { dependentObject } from './refusals.ts';

/** A foreign key, with the column at its other end if that makes the same moves. */
interface Link {
  readonly key: ForeignKey;
  readonly partner: ColumnDecision | undefined;
}

function linksIn({ columns, surroundings }: Work): Map<ColumnDecision, Link[]> {
  const byIdentity = new Map(columns.map((column) => [identityOf(column.found), column]));
  const linkOf = (column: ColumnDecision, key: ForeignKey): Link => {
    const other = key.through === undefined ? byIdentity.get(identityOf(key.other)) : undefined;
    const agrees = [...column.moves].every(([alias, value]) => other?.target.aliases.get(alias) === value);
    return { key, partner: agrees ? other : undefined };
  };
  return new Map(
    columns
      .filter(({ moves }) => moves.size > 0)
      .map((column) => [
        column,
        (surroundings.columns.get(column.key)?.foreignKeys ?? []).map((key) => linkOf(column, key)),
      ]),
  );
}

/** Both ends of a key move together, or a child moves alone to parents that exist. No `ON UPDATE` action is relied on. */
export function judgeForeignKeys(work: Work): Finding[] {
  const links = linksIn(work);
  return [...links].flatMap(([column, own]) => {
    if (!mayHoldAlias(work, column) && !isLinked(work, column)) return [];
    return own.flatMap(({ key, partner }) => (partner ? [] : judgeKey(work, column, key)));
  });
}

function judgeKey(work: Work, column: ColumnDecision, { object, other, isOutgoing, through }: ForeignKey): Finding[] {
  const theirs = formatColumnKey(other);
  if (through !== undefined) {
    const fix = 'Update the rows on both sides of the key yourself, or drop it until the migration has run.';
    return [dependentObject(column.key, object, `has the column ${through}, which is generated from it`, fix)];
  }
  const orphans = isOutgoing ? work.rows.get(column.key)?.orphans?.find((count) => count.object === object) : undefined;
  if (orphans?.rows === 0) return [];
  if (!orphans) {
    const fix = `List ${theirs} with the same enum, so that both move together.`;
    return [dependentObject(column.key, object, `ties its rows to those of ${theirs}`, fix)];
  }
  const problem = `would find no parent for ${showRows(orphans.rows)} after moving ${showMoves(column.moves)}`;
  const fix = `Add the new value to ${theirs}, or list that column with the same enum.`;
  return [dependentObject(column.key, object, problem, fix, { rows: orphans.rows })];
}

const linkedByWork = new WeakMap<Work, { groups: ColumnDecision[][]; members: ReadonlySet<ColumnDecision> }>();

export function isLinked(work: Work, column: ColumnDecision): boolean {
  linkedColumns(work);
  return linkedByWork.get(work)?.members.has(column) ?? false;
}

/** The groups of columns that foreign keys join and whose rows must move in one transaction. Parents come first. */
export function linkedColumns<Own extends DialectTypes>(work: Work<Own>): ColumnOf<Own>[][];
export function linkedColumns(work: Work): ColumnDecision[][] {
  const known = linkedByWork.get(work);
  if (known) return known.groups;
  const links = linksIn(work);
  const reach = (start: ColumnDecision, onlyParents: boolean): Set<ColumnDecision> => {
    const reached = new Set([start]);
    for (const column of reached) {
      for (const { key, partner } of links.get(column) ?? []) {
        if (partner && links.has(partner) && (key.isOutgoing || !onlyParents)) reached.add(partner);
      }
    }
    return reached;
  };
  const seen = new Set<ColumnDecision>();
  const groups: ColumnDecision[][] = [];
  for (const [column, own] of links) {
    if (seen.has(column) || !own.some(({ partner }) => partner && links.has(partner))) continue;
    const group = [...reach(column, false)];
    for (const member of group) seen.add(member);
    const ancestors = new Map(group.map((member) => [member, reach(member, true).size]));
    group.sort((one, other) => (ancestors.get(one) ?? 0) - (ancestors.get(other) ?? 0));
    if (group.some((member) => mayHoldAlias(work, member))) groups.push(group);
  }
  linkedByWork.set(work, { groups, members: new Set(groups.flat()) });
  return groups;
}
