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

const packages = readdirSync(join(root, 'packages'));
const entryPoints = new Map(
  packages.flatMap((name) => {
    const { exports } = JSON.parse(readFileSync(join(root, 'packages', name, 'package.json'), 'utf8'));
    return Object.entries<string>(exports).map(([key, file]) => [
      `@enumkit/${name}${key.slice(1)}`,
      `./packages/${name}${file.slice(1)}`,
    ]);
  }),
);

it.each(packages)('packages/%s reaches another package only through a declared entry point', (name) => {
  const crossing = importsUnder(`packages/${name}/src`).filter(
    (each) =>
      targetOf(each).startsWith('@enumkit/') &&
      (targetOf(each) !== `@enumkit/${name}` || each.specifier.startsWith('@')),
  );
  expect(crossing.filter(({ specifier }) => !entryPoints.has(specifier))).toEqual([]);
});

it('has no entry point with a wildcard, and no path in tsconfig.json that is not an entry point', () => {
  expect([...entryPoints.keys()].filter((specifier) => specifier.includes('*'))).toEqual([]);
  const deep = [...entryPoints].filter(([specifier]) => specifier.split('/').length > 2);
  expect(JSON.parse(readFileSync(join(root, 'tsconfig.json'), 'utf8')).compilerOptions.paths).toEqual({
    ...Object.fromEntries(deep.map(([specifier, file]) => [specifier, [file]])),
    '@enumkit/*': ['./packages/*/src/index.ts'],
  });
});

it("keeps migrate's pure code from importing a read/ file, a driver or the file system, also by way of another file", () => {
  const imports = importsUnder('packages/migrate/src').filter(({ file }) => !/\.(test|test-d|fixture)\.ts$/.test(file));
  const isPure = (file: string) => /^(write|rules|decide|sql|model|limits\.ts)$/.test(file);
  const reached = new Set(imports.map(({ file }) => file).filter((file) => file.split(sep).slice(3).some(isPure)));
  expect(reached.size).toBeGreaterThan(50);
  const drivers = Object.keys(manifest.peerDependencies);
  const impure = [];
  for (const file of reached) {
    for (const each of imports.filter((other) => other.file === file)) {
      const path = each.specifier.startsWith('.') ? join(file, '..', each.specifier) : undefined;
      const doesIo = path?.split(sep).includes('read') || /^node:(fs|sqlite)\b/.test(each.specifier);
      if (doesIo || drivers.includes(targetOf(each))) impure.push(each);
      else if (path) reached.add(path);
    }
  }
  expect(impure).toEqual([]);
});

it.each(['integration-tests', 'examples', 'benchmarks'])('%s reaches enumkit only as a user does', (folder) => {
  expect(importsUnder(folder).filter((each) => /^(@enumkit\/|\/dist$)/.test(targetOf(each)))).toEqual([]);
});
