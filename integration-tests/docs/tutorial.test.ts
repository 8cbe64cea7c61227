// Follows docs/tutorial.md in an empty folder. A block that starts with `// name` is saved as that file, an `sh` block is
// run, and a `text` block is all that the block before it printed. An `sh server` block runs until the next one starts.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { lexer, type Tokens } from 'marked';
import { expect, it, onTestFinished } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const installed = [join(root, 'integration-tests/node_modules'), join(root, 'node_modules')];
const env = {
  ...process.env,
  PATH: [...installed.map((modules) => join(modules, '.bin')), process.env.PATH].join(delimiter),
  NO_COLOR: '1',
  FORCE_COLOR: undefined,
  npm_config_update_notifier: 'false',
};
const PAGE_ADDRESS = '127.0.0.1:3000';

/** Stands in for `npm install`, so that the project can import only the packages that the page installs. */
function linkPackages(folder: string, command: string) {
  for (const specifier of command.split(' ').slice(2)) {
    if (specifier.startsWith('--')) continue;
    const name = specifier.endsWith('/enumkit.git') ? 'enumkit' : specifier.replace(/@[\d.]+$/, '');
    const source = installed.map((modules) => join(modules, name)).find(existsSync);
    if (!source) throw new Error(`The tutorial installs ${name}, which this repository does not have.`);
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(source, link);
  }
}

function start(folder: string, script: string) {
  // npx must never look in a registry, and curl shows its progress when it has no terminal.
  const local = script.replaceAll('npx ', '').replace(/^curl /gm, 'curl -sS --noproxy 127.0.0.1 ');
  return spawn('sh', ['-ec', `exec 2>&1\n${local}`], { cwd: folder, env, stdio: ['ignore', 'pipe', 'inherit'] });
}

/** Reads a process's output until it ends, or until it matches. */
function read(child: ChildProcess, until?: RegExp) {
  return new Promise<string>((resolve, reject) => {
    let output = '';
    child.stdout!.setEncoding('utf8').on('data', (chunk) => {
      output += chunk;
      if (until?.test(output)) resolve(output);
    });
    child.on('close', () => resolve(output)).on('error', reject);
  });
}

function withoutTimings(output: string) {
  return output.replace(/^ +running: .*\n/gm, '').replace(/done in [\d.]+ s/g, 'done in 0.0 s');
}

async function stop(child?: ChildProcess) {
  if (child?.kill()) await once(child, 'close');
}

it('prints what the tutorial shows, from an empty folder to the renamed value', { timeout: 120_000 }, async () => {
  const folder = mkdtempSync(join(tmpdir(), 'enumkit-tutorial-'));
  let server: ChildProcess | undefined;
  onTestFinished(async () => {
    await stop(server);
    rmSync(folder, { recursive: true, force: true });
  });

  const page = lexer(readFileSync(join(root, 'docs/tutorial.md'), 'utf8'));
  let address = '';
  let output = '';
  for (const { lang = '', text } of page.filter((token): token is Tokens.Code => token.type === 'code')) {
    const file = /^\/\/ (\S+)\n/.exec(text)?.[1];
    if (file) {
      // The page's port may be taken, so the server picks a free one.
      writeFileSync(join(folder, file), text.replace('port: 3000', 'port: 0'));
    } else if (lang === 'text') {
      expect(withoutTimings(output).trimEnd()).toBe(text);
    } else if (lang === 'sh server') {
      await stop(server);
      server = start(folder, `exec ${text}`);
      output = await read(server, /:\d+\n/);
      address = /http:\/\/(127\.0\.0\.1:\d+)/.exec(output)?.[1] ?? expect.fail(output);
      output = output.replace(address, PAGE_ADDRESS);
    } else {
      expect(lang, `This block would go untested:\n${text}`).toMatch(/^sh( exit=\d)?$/);
      const installs = /^npm install .*$/gm;
      for (const command of text.match(installs) ?? []) linkPackages(folder, command);
      const shell = start(folder, text.replace(installs, '').replaceAll(PAGE_ADDRESS, address));
      output = await read(shell);
      expect(shell.exitCode, `${text}\n${output}`).toBe(Number(lang.split('=')[1] ?? 0));
    }
  }
  expect(output).toContain("[ { status: 'shipped' }, { status: 'shipped' } ]");
});
