import type { ColumnId } from '../model/change.ts';
import type { ColumnDecision, Decision } from '../model/decision.ts';
import type { Definition, Dependent, Edit, ObjectId, Probe, Use } from '../model/dependent.ts';
import type { Surroundings } from '../model/facts.ts';
import { editUses } from '../sql/edits.ts';
import { trackedColumn } from '../sql/tracked-column.ts';
import { readUses } from '../sql/uses.ts';
import { showLabel } from '../wording.ts';
import { judgeComparisons, type Outcome } from './comparisons.ts';
import { type Effects, effectsOf } from './effects.ts';
import { uniqueNames } from './object-names.ts';
import type { Agrees } from './probes.ts';
import { type Objection, riskOf, type Setting } from './uses.ts';

/** Whether one object means the same after the changes to one column. */
export interface Verdict {
  readonly object: ObjectId;
  readonly column: ColumnDecision;
  readonly objection: Objection | undefined;
  readonly warnings: readonly string[];
}

export interface Verdicts<Defined extends Definition> {
  readonly dependents: readonly Dependent<Defined>[];
  readonly verdicts: readonly Verdict[];
  readonly pinned: ReadonlySet<ColumnId>;
  readonly edits: readonly Edit<Defined>[];
}

/**
 * Reads the definitions once, and gives the function that judges them. That is called to learn what to ask the server
 * and, if there is anything, again with the answers.
 */
export function prepareVerdicts<Defined extends Definition>(
  decision: Decision,
  { definitions, columns: around, defaultSchema }: Surroundings<Defined>,
): (agrees: Agrees) => Verdicts<Defined> {
  const { capabilities, phase, columns } = decision;
  if (phase === 'expand' || definitions.length === 0)
    return () => ({ dependents: [], verdicts: [], pinned: new Set(), edits: [] });
  const tracked = columns.map((column) => trackedColumn(column, capabilities, around.get(column.key)?.alsoIn));
  const dependents = readUses(definitions, { dialect: capabilities.dialect, columns: tracked, defaultSchema });
  const names = uniqueNames(dependents);
  const effects = new Map(columns.map((column) => [column.key, effectsOf(column, decision)]));
  const filled = new Map(
    tracked.flatMap(({ key, name, tables }) => tables.map((table) => [fillingOf(table, name), key])),
  );

  return (agrees) => {
    const verdicts: Verdict[] = [];
    const edits: Edit<Defined>[] = [];
    for (const dependent of dependents) {
      const own = dependent.table && filled.get(fillingOf(dependent.table, dependent.fills));
      const keys = new Set([...dependent.uses.map(({ column }) => column), ...(own === undefined ? [] : [own])]);
      const outcomes = [...keys].map((key) => {
        const setting: Setting = {
          effects: effects.get(key) as Effects,
          definition: dependent,
          comparesByPosition: capabilities.comparesByPosition,
          effectsOn: (other) => effects.get(other),
        };
        const outcome = judge(dependent, setting, decision, agrees);
        const objection =
          outcome.objection ?? (key === own ? objectionToResult(dependent, setting.effects) : undefined);
        const object = names.get(dependent) as ObjectId;
        verdicts.push({ object, column: setting.effects.column, objection, warnings: outcome.warnings });
        return { key, ...outcome };
      });
      const editing = outcomes.filter(({ replacing }) => replacing.length > 0);
      if (editing.length === 0) continue;
      const { sql } = dependent;
      edits.push({
        definition: dependent.definition,
        columns: editing.map(({ key }) => key),
        widened: editUses(
          sql,
          dependent.uses,
          editing.flatMap(({ widening }) => widening),
        ),
        replaced: editUses(
          sql,
          dependent.uses,
          editing.flatMap(({ replacing }) => replacing),
        ),
        isNeeded: editing.some(({ isNeeded }) => isNeeded),
      });
    }
    const pinned = new Set(verdicts.flatMap(({ column, objection }) => (objection?.needsRows ? column.key : [])));
    return { dependents, verdicts, pinned, edits };
  };
}

function fillingOf({ schema, name }: NonNullable<Definition['table']>, column: string | undefined): string {
  return JSON.stringify([schema, name, column]);
}

function judge(dependent: Dependent, setting: Setting, { capabilities, phase }: Decision, agrees: Agrees): Outcome {
  const { effects } = setting;
  const uses = dependent.uses.filter(({ column }) => column === effects.column.key);
  // Every probe is looked at, so that all the questions are known after one pass.
  const answersFor = (use: Use): (boolean | undefined)[] => use.probes.map((probe) => agrees(effects, probe));
  const warnings = new Set<string>();
  const objections: Objection[] = [];
  /** The expressions that were found right as they are, and so must not be edited. */
  const relied = new Set<Probe>();
  const settled = new Set<Use>();
  for (const use of uses) {
    const risk = riskOf(use, setting);
    if (risk && 'warning' in risk) warnings.add(risk.warning);
    if (!risk || 'warning' in risk) continue;
    const answers = risk.canAsk ? answersFor(use) : [];
    const agreeing = use.probes[answers.lastIndexOf(true)];
    if (agreeing) relied.add(agreeing);
    else if (!risk.onlyIfDisagrees || answers.includes(false)) objections.push(risk.objection);
    settled.add(use);
  }
  const comparisons = uses.filter(
    (use) =>
      (use.kind === 'equals' || use.kind === 'writes') &&
      !settled.has(use) &&
      !use.probes.some((probe) => relied.has(probe)),
  );
  const outcome = judgeComparisons(comparisons, {
    ...setting,
    writer: { dialect: capabilities.dialect, asNumbers: false },
    editsWithRows: capabilities.editsWithRows.includes(phase),
    tidies: phase === 'contract',
    isRightAsItIs: (use) => use.kind === 'equals' && answersFor(use).includes(true),
  });
  // One that holds with or without rows to move comes first.
  const objection = outcome.objection ?? objections.find(({ needsRows }) => !needsRows) ?? objections[0];
  return { ...outcome, objection, warnings: [...warnings, ...outcome.warnings] };
}

/** A default may compute a label that its SQL does not spell. */
function objectionToResult(
  { gives = [], uses }: Dependent,
  { moves, dropped, column }: Effects,
): Objection | undefined {
  const spelt = new Set(uses.flatMap(({ kind, labels }) => (kind === 'writes' ? labels : [])));
  // Where nothing listed the labels before, none counts as dropped, and the new CHECK or type refuses it all the same.
  const getsList = column.accepted === undefined && column.narrows && !column.target.isEncoded;
  const label = gives.find((given) =>
    moves.has(given) || dropped.includes(given) ? !spelt.has(given) : getsList && !column.keeps.includes(given),
  );
  if (label === undefined) return undefined;
  return {
    problem: `gives ${showLabel(label)}, which could not be stored any more`,
    fix: 'Change the default first.',
    label,
  };
}
