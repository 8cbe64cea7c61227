import type { Comparison } from '../../compare.ts';
import type { Phase } from '../../dialect.ts';
import type { Plan, Step } from '../../model/step.ts';
import type { MysqlColumn } from './column.ts';
import { isSameColumn, joinedTo, jointStep, refuseForeignKeys } from './foreign-keys.ts';
import { refuseLabels, refuseLosses } from './label-refusals.ts';
import { refuseDependents, refuseTable, warnOfDependents } from './object-refusals.ts';
import { refuseRestatement, restatingSteps } from './restating-steps.ts';
import { alterationsOf, routeOf, type Stage } from './route.ts';
import type { Settings } from './settings.ts';
import { stepOf } from './steps.ts';
import type { Subject, Survey } from './survey.ts';

interface Leg {
  readonly stage: Stage;
  readonly step: Step;
}

export function plan(
  columns: readonly Comparison<MysqlColumn>[],
  survey: Survey,
  phase: Phase,
  settings: Settings,
): Plan {
  const { subjects, restatements } = survey;
  const routes = new Map(subjects.map((subject) => [subject, routeOf(subject)]));
  const finalLabelsOf = (column: MysqlColumn): readonly string[] => {
    const [, stages = []] = [...routes].find(([{ found }]) => isSameColumn(found, column)) ?? [];
    return alterationsOf(stages).at(-1)?.after.labels ?? column.labels ?? [];
  };
  const refusals = [...routes].flatMap(([subject, stages]) => [
    ...refuseLosses(subject),
    ...(stages.length === 0
      ? []
      : [
          ...refuseLabels(subject, stages),
          ...refuseTable(subject, stages),
          ...refuseForeignKeys(subject, stages, columns, finalLabelsOf),
          ...refuseDependents(subject, stages, restatements),
        ]),
  ]);
  refusals.push(...restatements.flatMap((restatement) => refuseRestatement(restatement, phase)));

  const legsOf = (subject: Subject): Leg[] =>
    (routes.get(subject) ?? []).map((stage, at) => {
      const step = stepOf(subject, stage, settings);
      const warnings = [...step.warnings, ...(at === 0 ? warnOfDependents(subject, restatements) : [])];
      return { stage, step: { ...step, warnings } };
    });
  const ofColumns = subjects.flatMap((subject) => {
    if (!subject.movesJointly) return legsOf(subject).map(({ step }) => step);
    const group = joinedTo(subject, subjects);
    return group[0] === subject ? inStep(group.map(legsOf)) : [];
  });
  const restating = restatements.map((restatement) => restatingSteps(restatement, settings));
  const steps = [
    ...restating.flatMap(({ before }) => before),
    ...ofColumns,
    ...restating.flatMap(({ after }) => after),
  ];
  return { steps, refusals };
}

/** Makes every column ready, moves all of their rows at once, and only then closes each. */
function inStep(routes: readonly (readonly Leg[])[]): Step[] {
  const isMove = ({ stage }: Leg): boolean => stage.action === 'move';
  const stepsOf = (legs: readonly Leg[]): Step[] => legs.map(({ step }) => step);
  const opening = routes.flatMap((legs) => (legs.some(isMove) ? legs.slice(0, legs.findIndex(isMove)) : legs));
  const moves = routes.flatMap((legs) => legs.find(isMove) ?? []);
  const closing = routes.flat().filter((leg) => !opening.includes(leg) && !moves.includes(leg));
  const joint = moves.length > 0 ? [jointStep(stepsOf(moves))] : [];
  return [
    ...stepsOf(opening),
    ...joint,
    ...stepsOf(closing.filter(({ stage }) => stage.action === 'alter')),
    ...(closing.some(isMove) ? joint.map((step) => ({ ...step, reverse: { sql: [] } })) : []),
    ...stepsOf(closing.filter(({ stage }) => stage.action === 'verify')),
  ];
}
