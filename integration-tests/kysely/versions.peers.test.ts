import { enumPlugin } from 'enumkit/kysely';
import { Kysely } from 'kysely';
import { expect, it, onTestFinished, vi } from 'vitest';
import { columns } from './shop.ts';

it('refuses a Kysely that runs a compiled query under another id, as those before 0.28.3 do', () => {
  expect(() => enumPlugin(columns)).not.toThrow();
  const spy = vi.spyOn(Kysely.prototype, 'executeQuery').mockImplementation(function (this: unknown, query) {
    const db = this as { getExecutor(): { executeQuery(query: unknown, id: object): never } };
    return db.getExecutor().executeQuery(query, { queryId: 'another' });
  });
  onTestFinished(() => spy.mockRestore());
  expect(() => enumPlugin(columns)).toThrow('from 0.28.3');
});
