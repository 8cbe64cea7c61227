import type { Comparison } from '../compare.ts';
import type { Refusal } from '../refusals.ts';
import type { Plan, Step } from '../step.ts';
import type { MysqlColumn } from './column.ts';
import { refuseLabels, refuseLosses } from './label-refusals.ts';
import { refuseDependents, refuseForeignKeys, refuseTable, warnOfDependents } from './object-refusals.ts';
import { routeOf } from './route.ts';
import type { Settings } from './settings.ts';
import { stepOf } from './steps.ts';
import type { Survey } from './survey.ts';

export function plan(columns: readonly Comparison<MysqlColumn>[], survey: Survey, settings: Settings): Plan {
  const routes = columns
    .flatMap(({ key }) => survey.get(key) ?? [])
    .map((subject) => ({ subject, stages: routeOf(subject) }));
  const finalLabelsOf = (column: MysqlColumn): readonly string[] => {
    const route = routes.find(({ subject }) => isSameColumn(subject.found, column));
    return route?.stages.findLast((stage) => stage.action === 'alter')?.after.labels ?? column.labels ?? [];
  };

  const steps: Step[] = [];
  const refusals: Refusal[] = [];
  for (const { subject, stages } of routes) {
    refusals.push(...refuseLosses(subject));
    if (stages.length === 0) continue;
    refusals.push(
      ...refuseLabels(subject, stages),
      ...refuseTable(subject, stages),
      ...refuseForeignKeys(subject, stages, finalLabelsOf),
      ...refuseDependents(subject, stages),
    );
    for (const [at, stage] of stages.entries()) {
      const step = stepOf(subject, stage, settings);
      steps.push(at === 0 ? { ...step, warnings: [...step.warnings, ...warnOfDependents(subject)] } : step);
    }
  }
  return { steps, refusals };
}

function isSameColumn(one: MysqlColumn, other: MysqlColumn): boolean {
  return one.schema === other.schema && one.table === other.table && one.column === other.column;
}
