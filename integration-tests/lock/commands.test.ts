import { lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { BIN, configWith, createProject, outcomeOf } from '../cli/project.ts';

const LOCK = 'enumkit.lock.json';
const CONFIG = 'enumkit.config.mjs';
const sample = readFileSync(new URL('version-1.lock', import.meta.url), 'utf8');

function createReleasedProject(cases: object) {
  const project = createProject(configWith(cases));
  return {
    ...project,
    edit: (next: object) => project.write(CONFIG, configWith(next)[CONFIG]),
    piping(input: string | Buffer, ...args: string[]) {
      const child = project.start(process.execPath, [BIN, ...args]);
      child.stdin.end(input);
      return outcomeOf(child);
    },
  };
}

describe('enumkit lock', () => {
  it('writes the stored format, keeps what was retired, and leaves an equal file as it is', async () => {
    const config = readFileSync(new URL('sample.ts', import.meta.url), 'utf8').replace(
      'const sampleConfig =',
      'default',
    );
    const project = createProject({
      'app/enumkit.config.ts': config,
      [`app/${LOCK}`]: sample.replace('"Write"', '"Edit"'),
    });
    const lock = () => project.json('lock', '--config', 'app/enumkit.config.ts');
    expect(await lock()).toEqual({ status: 0, ok: true, file: `app/${LOCK}`, changed: true });
    expect(project.read(`app/${LOCK}`)).toBe(sample);
    expect(readdirSync(project.path('app')).sort()).toEqual(['enumkit.config.ts', LOCK]);

    const formatted = JSON.stringify(JSON.parse(sample), null, '\t');
    project.write(`app/${LOCK}`, formatted);
    expect(await lock()).toMatchObject({ changed: false });
    expect(project.read(`app/${LOCK}`)).toBe(formatted);
  });

  it.each([
    ['', 'is empty'],
    [`<<<<<<< HEAD\n${sample}`, 'has merge markers'],
    [sample.replace('"version": 1', '"version": 2'), 'has version 2'],
  ])('does not overwrite a file that it cannot read: %#', async (text, message) => {
    const project = createProject({ ...configWith({ A: 'a' }), [LOCK]: text });
    expect(await project.enumkit('lock')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`${LOCK} ${message}`),
    });
    expect(project.read(LOCK)).toBe(text);
  });

  it('writes through a symbolic link', async () => {
    const project = createProject({ ...configWith({ A: 'a' }), 'shared.json': sample });
    symlinkSync('shared.json', project.path('link.json'));
    expect((await project.enumkit('lock', '--out', 'link.json')).stdout).toBe(
      'Locked 1 column and 0 enums in link.json\n',
    );
    expect(lstatSync(project.path('link.json')).isSymbolicLink()).toBe(true);
    expect(project.read('shared.json')).toContain('orders.status');
  });

  it.each([
    ['only enums', '{ enums: [Status] }'],
    [
      'a TypeORM data source without a URL',
      `{ columns: typeormColumns(new DataSource({ type: 'postgres', entities: [new EntitySchema({
        name: 'orders', columns: { id: { type: 'int', primary: true }, status: enumColumn(Status) } })] })) }`,
    ],
  ])('takes a config with %s', async (_, config) => {
    const project = createProject({
      [CONFIG]: `
        import net from 'node:net';
        import { BackedEnum } from 'enumkit';
        import { enumColumn, typeormColumns } from 'enumkit/typeorm';
        import { DataSource, EntitySchema } from 'typeorm';
        net.Socket.prototype.connect = () => { throw new Error('Nothing may connect.'); };
        class Status extends BackedEnum('Status', ['paid']) {}
        export default ${config};`,
    });
    expect(await project.enumkit('lock')).toMatchObject({ status: 0, stderr: '' });
    expect(project.read(LOCK)).toContain('{ "name": "paid", "value": "paid" }');
  });
});

describe('enumkit breaking', () => {
  it('passes, fails and allows', async () => {
    const project = createReleasedProject({ Paid: 'paid' });
    await project.enumkit('lock');
    const locked = project.read(LOCK);
    expect(await project.enumkit('breaking')).toEqual({
      status: 0,
      stdout: 'This code can run beside the locked release.\n',
      stderr: '',
    });

    project.edit({ Paid: 'paid', Void: 'void\u009b' });
    expect(await project.enumkit('breaking')).toEqual({
      status: 1,
      stdout: `orders.status (Status)
  error: This code writes Void as "void\\u009b", which the locked release cannot read. [value-unreadable]
    First ship a release in which Void is { value: "void\\u009b", upcoming: true }. Write it from the next.

1 breaking change: this code cannot run beside the locked release.
`,
      stderr: '',
    });
    expect(await project.json('breaking', '--allow', 'value-unreadable', 'value-removed')).toMatchObject({
      status: 0,
      ok: true,
      findings: [{ code: 'value-unreadable', blocking: false, column: 'orders.status' }],
    });
    expect(project.read(LOCK)).toBe(locked);
  });

  it('compares with another file, or with standard input', async () => {
    const project = createReleasedProject({ Paid: 'paid', Void: 'void' });
    await project.enumkit('lock', '--out', 'releases/1.json');
    project.edit({ Paid: 'paid' });
    const removed = { status: 1, stdout: expect.stringContaining('[value-removed]') };
    expect(await project.enumkit('breaking', '--against', 'releases/1.json')).toMatchObject(removed);
    const utf16 = Buffer.from(`\uFEFF${project.read('releases/1.json')}`, 'utf16le');
    expect(await project.piping(utf16, 'breaking', '--against', '-')).toMatchObject(removed);
  });

  it.each([
    [[], 'invalid-lock', `There is no lock file ${LOCK}. Run "enumkit lock"`],
    [['--against', '-'], 'invalid-lock', 'Standard input is empty'],
    [['--against', '.'], 'invalid-lock', 'it is a folder'],
    [['--against', ''], 'usage', '--against is empty'],
    [['--allow', 'removed'], 'usage', 'value-removed'],
  ])('gives no answer for %j', async (args, code, message) => {
    const { status, stdout } = await createReleasedProject({ A: 'a' }).piping('', 'breaking', '--json', ...args);
    expect({ status, ...JSON.parse(stdout) }).toEqual({
      status: 2,
      ok: false,
      error: { code, message: expect.stringContaining(message) },
    });
  });
});
