import { MigrationError } from './errors.ts';

/**
 * Imports an optional peer, or says how to install it.
 *
 * @example
 * const { default: pg } = await loadDriver('pg', () => import('pg'));
 */
export async function loadDriver<Module>(name: string, load: () => Promise<Module>): Promise<Module> {
  try {
    return await load();
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    // The name tells a missing driver from one that lacks a dependency of its own.
    if (!code?.endsWith('MODULE_NOT_FOUND') || !message.includes(`'${name}`)) throw cause;
    const problem = `This database needs the package "${name}". Install it: npm install ${name}`;
    throw new MigrationError('missing-driver', problem, { cause });
  }
}
