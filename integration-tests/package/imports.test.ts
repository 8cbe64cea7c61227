import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { manifest, root } from './installs.ts';

/** The table in docs/architecture.md is the rule: each row has a package, then last the packages that it may import. */
const mayImport = new Map(
  [
    ...readFileSync(join(root, 'docs/architecture.md'), 'utf8').matchAll(/^\| `packages\/([\w-]+)` \|.*\|(.*)\|$/gm),
  ].map(([, name, allowed]) => [name!, [...allowed!.matchAll(/`([^`]+)`/g)].map((match) => match[1]!)]),
);

function importsUnder(folder: string): { file: string; specifier: string }[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const file = join(folder, entry.name);
    if (/^(node_modules|dist|generated|\..*)$/.test(entry.name)) return [];
    if (entry.isDirectory()) return importsUnder(file);
    if (!/\.[cm]?ts$/.test(file)) return [];
    const { importedFiles } = ts.preProcessFile(readFileSync(join(root, file), 'utf8'), true, true);
    return importedFiles.map(({ fileName }) => ({ file, specifier: fileName }));
  });
}

/** The workspace package or the library that an import reaches; `node` for any built-in module. */
function targetOf({ file, specifier }: { file: string; specifier: string }): string {
  if (specifier.startsWith('.')) {
    const [top, name] = relative(root, resolve(root, file, '..', specifier)).split(sep);
    return top === 'packages' ? `@enumkit/${name}` : `/${top}`;
  }
  return specifier.startsWith('node:') ? 'node' : /^(@[^/]+\/)?[^/]+/.exec(specifier)![0];
}

it.each(readdirSync(join(root, 'packages')))('packages/%s imports only what the architecture allows', (name) => {
  expect(mayImport.has(name), 'it needs a row in docs/architecture.md').toBe(true);
  const workspace = [name, ...mayImport.get(name)!].map((each) => `@enumkit/${each}`);
  const installed = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  const libraries = { core: [], json: [], zod: ['zod'] }[name] ?? [...installed, 'node'];
  const allowed = [...workspace, ...libraries];
  const imports = importsUnder(`packages/${name}/src`).filter(({ file }) => !/\.(test|test-d|fixture)\.ts$/.test(file));
  expect(imports.length).toBeGreaterThan(0);
  expect(imports.filter((each) => !allowed.includes(targetOf(each)))).toEqual([]);
});

it.each(['integration-tests', 'examples', 'benchmarks'])('%s reaches enumkit only as a user does', (folder) => {
  expect(importsUnder(folder).filter((each) => /^(@enumkit\/|\/dist$)/.test(targetOf(each)))).toEqual([]);
});
