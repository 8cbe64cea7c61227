import type { DeclaredColumn } from '../column-map.ts';
import { refuseColumn } from '../kinds.ts';

const SETUP_KEYWORDS = new Set([
  ...['create', 'alter', 'drop', 'rename', 'comment', 'grant', 'do'],
  ...['set', 'reset', 'use'],
  ...['begin', 'start', 'commit', 'end', 'rollback', 'abort', 'savepoint', 'release', 'lock'],
]);

/**
 * Tells whether the text starts with a statement that shapes the schema, the session or a transaction. Those run before
 * the column map is checked: they may be what makes it true, a ROLLBACK must always get through, and a
 * look-up would take the transaction's snapshot ahead of a SET TRANSACTION or a LOCK.
 */
export function isSetupStatement(sql: unknown): boolean {
  if (typeof sql !== 'string') return false;
  const token = /[\s;]+|(?:--|#).*|\/\*[\s\S]*?\*\/|(\w+)/y;
  for (let found = token.exec(sql); found; found = token.exec(sql)) {
    if (found[1]) return SETUP_KEYWORDS.has(found[1].toLowerCase());
  }
  return false;
}

/** Throws `EnumDefinitionError` if any column is missing. `searched` says where a name without a schema was sought. */
export function refuseMissingColumns(missing: readonly DeclaredColumn[], searched: string): void {
  const [first, ...others] = missing;
  if (!first) return;
  const where = first.schema === undefined ? ` (${searched})` : '';
  const more = others.length ? ` Also missing: ${others.map(({ key }) => key).join(', ')}.` : '';
  refuseColumn(
    first.key,
    `the server has no such column${where}. Spell it as the server does, or create it before the first query.${more}`,
  );
}
