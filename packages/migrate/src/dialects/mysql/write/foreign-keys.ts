import type { Step } from '../../../model/step.ts';
import type { ColumnWork } from './column-work.ts';
import { routeOf, type Stage } from './route.ts';
import type { Settings } from './settings.ts';
import { stepOf } from './steps.ts';

/** For columns that foreign keys join: makes each ready, moves all of their rows at once, and only then closes each. */
export function jointSteps(group: readonly ColumnWork[], settings: Settings): Step[] {
  const opening: Step[] = [];
  const closing: Record<Stage['action'], Step[]> = { alter: [], move: [], verify: [] };
  const moves: Step[] = [];
  for (const column of group) {
    let hasMoved = false;
    for (const stage of routeOf(column)) {
      const steps = hasMoved ? closing[stage.action] : stage.action === 'move' ? moves : opening;
      steps.push(stepOf(column, stage, settings));
      hasMoved ||= stage.action === 'move';
    }
  }
  const joint = moves.length > 0 ? [oneTransaction(moves)] : [];
  const sweep = closing.move.length > 0 ? joint.map((step) => ({ ...step, reverse: { sql: [] } })) : [];
  return [...opening, ...joint, ...closing.alter, ...sweep, ...closing.verify];
}

/** No `ON UPDATE` action runs in it. Parents come first: the locks on their rows keep out a new child with the alias. */
function oneTransaction(moves: readonly Step[]): Step {
  const first = moves[0] as Step;
  const reverses = moves.map(({ reverse }) => reverse);
  return {
    ...first,
    description: moves.map(({ description }) => description).join('; '),
    columns: moves.flatMap(({ columns }) => columns),
    setup: [...(first.setup ?? []), 'SET SESSION foreign_key_checks = 0'],
    sql: moves.flatMap(({ sql }) => sql),
    reverse: reverses.find((each) => 'impossible' in each) ?? {
      sql: reverses.flatMap((each) => ('sql' in each ? each.sql : [])),
    },
    warnings: moves.flatMap(({ warnings }) => warnings),
  };
}
