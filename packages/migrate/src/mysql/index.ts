import type { Session, SessionOptions } from '../dialect.ts';
import { MigrationError } from '../errors.ts';

export async function connect(_url: string, _options: SessionOptions): Promise<Session> {
  throw new MigrationError('invalid-config', 'This build cannot migrate MySQL.');
}
