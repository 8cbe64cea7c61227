import type { ColumnChange, Moves } from './changes.ts';
import { constantOf } from './definitions.ts';
import type { Dependent } from './dependents.ts';
import { defaultOf, membersOfDefault } from './rows.ts';

/** The default of a column, in its table or in one of its partitions or children. */
export interface ColumnDefault {
  readonly dependent: Dependent;
  readonly expression: string;
  /** `undefined` where it is no constant. */
  readonly members: readonly string[] | undefined;
  /** The statement that sets it to an expression. */
  set(expression: string): string;
}

export function defaultsOf(column: ColumnChange & { readonly dependents: readonly Dependent[] }): ColumnDefault[] {
  return column.dependents
    .filter(({ kind, name, depth }) => kind === 'default' && name === column.found.column && depth === 0)
    .map((dependent) => {
      const prefix = (dependent.drop as string).replace(/DROP DEFAULT$/, 'SET DEFAULT ');
      const expression = dependent.definition.slice(prefix.length);
      const constant = constantOf(expression, column.found.array);
      const members = constant && membersOfDefault(column, constant);
      return { dependent, expression, members, set: (next) => prefix + next };
    });
}

/** The statement that respells a constant default, if it has an alias. */
export function moveDefault(column: ColumnChange, { members, set }: ColumnDefault, moves: Moves): string | undefined {
  if (!members?.some((member) => moves.has(member))) return undefined;
  return set(
    defaultOf(
      column,
      members.map((member) => moves.get(member) ?? member),
    ),
  );
}
