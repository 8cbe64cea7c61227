import { checkDialect, type DeclaredColumn, findLabelProblem, refuseColumn } from '@enumkit/storage';

/** Throws for a declaration that no MySQL column could hold. */
export function checkDeclaration({ key, enum: enumeration, storage, array }: DeclaredColumn): void {
  if (array) refuseColumn(key, "MySQL has no arrays. Use storage 'set' or 'json' for an EnumSet.");
  if (storage) checkDialect(key, storage, 'mysql');
  const problem = storage === 'set' && findLabelProblem('mysql', storage, enumeration.values());
  if (problem) refuseColumn(key, problem);
}

/** Throws if a column of this `COLUMN_TYPE` would silently store a different value from the one sent. */
export function checkColumnType({ key, enum: enumeration, storage }: DeclaredColumn, type: string): void {
  const kind = /^\w*/.exec(type)?.[0];
  if (kind === 'bit')
    refuseColumn(key, 'a BIT column would store a value as the bytes of its text. Make it an integer column.');
  if (kind === 'set' && storage !== 'set') refuseColumn(key, "it is a SET. Declare it as { enum, storage: 'set' }.");
  if (kind === 'enum' && storage === 'bitmask')
    refuseColumn(key, "it is an ENUM, which would read a bitmask as a label's position. Make it an integer column.");
  if (kind !== 'enum' && kind !== 'set') return;

  const labels = Array.from(type.matchAll(/'((?:[^']|'')*)'/g), ([, label]) => label);
  const lastPosition = kind === 'set' ? 2 ** labels.length - 1 : labels.length;
  const misread = enumeration
    .values()
    .map(String)
    .find((value) => /^\d+$/.test(value) && Number(value) <= lastPosition && !labels.includes(value));
  if (misread !== undefined) {
    refuseColumn(
      key,
      `it has no label '${misread}', and the server would read that number as a position and store a different label. ` +
        'Add the label, or use an integer column.',
    );
  }
}
