import { MigrationError } from '../errors.ts';

/** The folder that serves a URL. MySQL and MariaDB share one, and are told apart after connecting. */
export type Family = 'postgres' | 'mysql' | 'sqlite';

const FAMILIES: ReadonlyMap<string, Family> = new Map([
  ['postgres', 'postgres'],
  ['postgresql', 'postgres'],
  ['mysql', 'mysql'],
  ['mariadb', 'mysql'],
  ['sqlite', 'sqlite'],
  // Prisma's spelling.
  ['file', 'sqlite'],
]);

export function familyOf(url: string): Family {
  const family = FAMILIES.get(/^([a-z]+):/i.exec(url)?.[1]?.toLowerCase() ?? '');
  if (family) return family;
  // Not echoed: in text of an unknown form, nothing tells which part is the password.
  throw new MigrationError(
    'invalid-config',
    'The database URL must start with postgres:, mysql:, mariadb: or sqlite:.',
  );
}
