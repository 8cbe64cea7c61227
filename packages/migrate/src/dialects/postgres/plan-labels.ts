import type { Step } from '../../model/step.ts';
import { showLabels, showMoves } from '../../wording.ts';
import type { TypeChange } from './changes.ts';
import { defaultsOf, moveDefault } from './defaults.ts';
import { isOfType, literalsIn } from './definitions.ts';
import { literal, typeName } from './quote.ts';
import type { Survey } from './survey.ts';
import { warnOfFunctions } from './warnings.ts';

/** Renames and adds labels of a type that stays. Neither locks a table. */
export function planLabels(type: TypeChange, survey: Survey): Step[] {
  const { name, renames, finalLabels } = type;
  const alter = `ALTER TYPE ${typeName(name)}`;
  const holders = survey.columns.filter(({ to }) => to === type);
  const base = { columns: holders.map(({ key }) => key), transaction: true, cost: 'instant' } as const;
  const steps: Step[] = [];

  if (renames.size > 0) {
    // A rename carries a default of the enum type along, but not one that is cast from text.
    const defaults = holders.flatMap((column) =>
      defaultsOf(column).flatMap((it) => {
        const forward = moveDefault(column, it, renames);
        const isCarried = literalsIn(it.expression).every((text) => isOfType(text, name));
        return forward && !isCarried ? { forward, back: it.dependent.definition } : [];
      }),
    );
    const rename = (from: string, to: string): string => `${alter} RENAME VALUE ${literal(from)} TO ${literal(to)}`;
    steps.push({
      ...base,
      description: `Rename ${showMoves(renames)} in ${name.name}`,
      sql: [...[...renames].map(([alias, value]) => rename(alias, value)), ...defaults.map((it) => it.forward)],
      locks: defaults.length > 0 ? 'reads and writes' : 'nothing',
      reverse: {
        sql: [...[...renames].map(([alias, value]) => rename(value, alias)), ...defaults.map((it) => it.back)],
      },
      warnings: warnOfFunctions(survey, renames.keys()),
    });
  }

  const labels = (type.found?.labels ?? []).map((label) => renames.get(label) ?? label);
  const added = finalLabels.filter((label) => !labels.includes(label));
  const sql = added.map((label) => {
    const previous = finalLabels[finalLabels.indexOf(label) - 1];
    const place = previous === undefined ? 0 : labels.indexOf(previous) + 1;
    const [next] = labels.slice(place);
    labels.splice(place, 0, label);
    return `${alter} ADD VALUE IF NOT EXISTS ${literal(label)}${next === undefined ? '' : ` BEFORE ${literal(next)}`}`;
  });
  if (added.length > 0) {
    // A step of its own: an added label cannot be used until it is committed.
    steps.push({
      ...base,
      description: `Add ${showLabels(added)} to ${name.name}`,
      sql,
      locks: 'nothing',
      reverse: { impossible: 'Postgres cannot drop a label. A contraction with the older code rebuilds the type.' },
      warnings: [],
    });
  }
  return steps;
}
