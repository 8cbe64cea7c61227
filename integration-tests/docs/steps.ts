// What the program made from a page calls. It is copied beside the pages and compiled with them.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { connect } from '../servers/connection.ts';

export function same(actual: unknown, expected: unknown): void {
  assert.deepEqual(actual, expected);
}

function mentions(text: string): (error: unknown) => true {
  return (error) => {
    assert.ok(String(error).includes(text), `Expected an error with: ${text}\nGot: ${error}`);
    return true;
  };
}

export function throws(action: () => unknown, text: string): void {
  assert.throws(action, mentions(text));
}

export function rejects(action: () => Promise<unknown>, text: string): Promise<void> {
  return assert.rejects(action, mentions(text));
}

export async function sql(text: string): Promise<void> {
  const connection = await connect(process.env.DATABASE_URL ?? assert.fail('The page names no database.'));
  await connection.query(text).finally(connection.close);
}

export function replaceFile(file: string, later: string): void {
  copyFileSync(later, file);
  copyFileSync(later.replace(/ts$/, 'js'), file.replace(/ts$/, 'js'));
}

let lastOutput = '';

export function shell(script: string, expectedStatus: number): void {
  // The checkout's own binary: npx must never look for one in a registry.
  const local = script.replaceAll('npx enumkit', 'node "$ENUMKIT_BIN"');
  const { status, stdout } = spawnSync('sh', ['-ec', `exec 2>&1\n${local}`], { encoding: 'utf8' });
  lastOutput = stdout;
  assert.equal(status, expectedStatus, `${script}\nended with ${status}:\n${stdout}`);
}

export function printed(text: string): void {
  for (const line of text.split('\n')) {
    assert.ok(lastOutput.includes(line.trim()), `Expected the line: ${line}\nGot:\n${lastOutput}`);
  }
}
