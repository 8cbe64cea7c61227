import type { Step } from '../../../model/step.ts';
import type { Work } from '../../../model/work.ts';
import { linkedColumns } from '../../../rules/foreign-keys.ts';
import type { Mysql } from '../catalogue.ts';
import { columnWorkOf } from './column-work.ts';
import { editSteps } from './edits.ts';
import { jointSteps } from './foreign-keys.ts';
import { routeOf } from './route.ts';
import type { Settings } from './settings.ts';
import { stepOf } from './steps.ts';

/** Widens what depends on the columns, changes each column in turn, and narrows again. */
export function write(work: Work<Mysql>, settings: Settings): Step[] {
  const columns = new Map(columnWorkOf(work).map((column) => [column.key, column]));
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
  return [...edits.flatMap(({ before }) => before), ...ofColumns, ...edits.flatMap(({ after }) => after)];
}
