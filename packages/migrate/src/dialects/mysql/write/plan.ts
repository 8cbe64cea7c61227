import type { Step } from '../../../model/step.ts';
import type { Work } from '../../../model/work.ts';
import { linkedColumns } from '../../../rules/foreign-keys.ts';
import type { Mysql, MysqlColumn } from '../catalogue.ts';
import { columnWorkOf } from './column-work.ts';
import { editSteps } from './edits.ts';
import { jointSteps } from './foreign-keys.ts';
import { guardSql, keepsGeneratedValues } from './guards.ts';
import { routeOf } from './route.ts';
import type { Settings } from './settings.ts';
import { stepOf } from './steps.ts';

/** Widens what depends on the columns, changes each column in turn, and narrows again. */
export function write(work: Work<Mysql>, settings: Settings, isForFile = false): Step[] {
  const columns = new Map(columnWorkOf(work).map((column) => [column.key, { ...column, isForFile }]));
  const groups = new Map(
    linkedColumns(work).flatMap((linked) => {
      const group = linked.flatMap(({ key }) => columns.get(key) ?? []);
      return group.map((column) => [column, group] as const);
    }),
  );
  const ofColumns = [...columns.values()].flatMap((column) => {
    const group = groups.get(column);
    if (group) return group[0] === column ? jointSteps(group, settings) : [];
    return routeOf(column).map((stage) => stepOf(column, stage, settings));
  });
  const edits = work.edits.map((edit) => editSteps(edit, work.phase, settings));
  const steps = [...edits.flatMap(({ before }) => before), ...ofColumns, ...edits.flatMap(({ after }) => after)];
  return steps.map((step) => {
    const changed = step.columns.flatMap((key) => columns.get(key)?.found ?? []);
    return step.cost === 'rewrite' || step.transaction ? guardingTimeZone(step, changed, settings) : step;
  });
}

/** In the setup, before any lock or transaction, so that it also covers batches and the reverse. */
function guardingTimeZone(step: Step, columns: readonly MysqlColumn[], settings: Settings): Step {
  const guards = guardSql(columns.flatMap(keepsGeneratedValues));
  return guards.length === 0 ? step : { ...step, setup: step.setup?.toSpliced(settings.setup.length, 0, ...guards) };
}
