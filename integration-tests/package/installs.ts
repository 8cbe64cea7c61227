import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** Packs what is built. Running `prepare` would pull `dist` from under the other tests. */
export function pack(folder: string): string {
  const tarball = join(folder, 'enumkit.tgz');
  execFileSync('pnpm', ['pack', '--config.ignore-scripts=true', '--out', tarball], { cwd: root, stdio: 'pipe' });
  return tarball;
}

/** Links packages of this checkout into a project, as if they were installed there. */
export function link(project: string, from: string, names: string[]): void {
  for (const name of names) {
    const target = join(project, 'node_modules', name);
    mkdirSync(dirname(target), { recursive: true });
    symlinkSync(realpathSync(join(root, from, 'node_modules', name)), target);
  }
}

/**
 * The ways to fill an empty project with enumkit and its dependencies, and no peer. Tests reach no registry, so real
 * installs are made beforehand by scripts/install-as-user.sh, in the folder that `ENUMKIT_INSTALLS` names.
 */
export function installers(): Record<string, (project: string) => void> {
  const made = process.env.ENUMKIT_INSTALLS;
  if (made) {
    const copy = (name: string) => (project: string) =>
      cpSync(join(made, name, 'node_modules'), join(project, 'node_modules'), { recursive: true });
    return { 'npm install of the tarball': copy('tarball'), 'npm install of a git URL': copy('git') };
  }
  return {
    'the unpacked tarball'(project) {
      const target = join(project, 'node_modules/enumkit');
      mkdirSync(target, { recursive: true });
      execFileSync('tar', ['-xzf', pack(project), '-C', target, '--strip-components=1']);
      link(project, '.', Object.keys(manifest.dependencies));
    },
  };
}
