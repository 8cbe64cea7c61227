import { type AnyCase, EnumDefinitionError, EnumValueError, enumOf, type Scalar } from '@enumkit/core';
import { type Catalogue, type EnumColumnMetadata, ownSpellings, storesOwnValues } from './catalogue.ts';
import type { Scope } from './scope.ts';

/** The columns that a case may be meant for: those of its enum in the statement's tables, or else in any table. */
export function candidatesFor(member: AnyCase, catalogue: Catalogue, scope: Scope): EnumColumnMetadata[] {
  const all = catalogue.columnsOf(enumOf(member));
  const named = all.filter((column) => scope.entities.some(({ columns }) => columns.includes(column)));
  return named.length > 0 ? named : all;
}

/**
 * Lists the spellings of a case whose column is not known. As with the bare drivers, all the columns that it may be
 * meant for must store the same.
 */
export function agreedSpellings(member: AnyCase, candidates: readonly EnumColumnMetadata[]): readonly Scalar[] {
  const columns = candidates.map(({ transformer }) => transformer);
  const [first, ...others] = columns.filter(({ spellings }) => spellings.has(member));
  if (!first) {
    const view = columns.find((column) => !storesOwnValues(column));
    if (view) throw new EnumValueError(view.layout.declaration.enum, member, { column: view.key });
    return ownSpellings(member);
  }
  const spellings = first.spellingsOf(member);
  const different = others.find((column) => String(column.spellingsOf(member)[0]) !== String(spellings[0]));
  if (!different) return spellings;
  const name = `${member.enumName}.${member.name}`;
  const [one, another] = [first, different].map(
    (column) => `${column.key} stores it as ${JSON.stringify(column.spellingsOf(member)[0])}`,
  );
  throw new EnumDefinitionError(
    `Cannot bind ${name}: ${one} but ${another}, and the statement does not show which column the parameter is for. ` +
      `Compare it with the column itself, or bind encode(E, ${name}), where E is the enum or view of that column.`,
  );
}
