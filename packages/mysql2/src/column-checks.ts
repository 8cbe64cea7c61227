import { checkDialect, type DeclaredColumn, findLabelProblem, refuseColumn } from '@enumkit/storage';

/** Refuses what no MySQL column could hold. */
export function checkDeclaration({ key, enum: enumeration, storage, array }: DeclaredColumn): void {
  if (array) refuseColumn(key, "MySQL has no arrays. Use storage 'set' or 'json' for an EnumSet.");
  if (storage) checkDialect(key, storage, 'mysql');
  const problem = storage === 'set' && findLabelProblem('mysql', storage, enumeration.values());
  if (problem) refuseColumn(key, problem);
}

/** Refuses a column of this `COLUMN_TYPE` where the server would store another value than was sent, without an error. */
export function checkColumnType({ key, enum: enumeration, storage }: DeclaredColumn, type: string): void {
  const kind = /^\w*/.exec(type)?.[0];
  if (kind === 'bit') refuseColumn(key, 'a BIT column takes text for its bytes. Make it an integer column.');
  if (kind === 'set' && storage !== 'set') refuseColumn(key, "it is a SET. Declare it as { enum, storage: 'set' }.");
  if (kind === 'enum' && storage === 'bitmask') refuseColumn(key, 'it is an ENUM, which takes a mask for a position.');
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
      `it has no label '${misread}', and the server would take that for a position and store another label. ` +
        'Add the label, or use an integer column.',
    );
  }
}
