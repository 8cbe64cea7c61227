import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { root } from './installs.ts';

// npm builds a git dependency without the workspace's links, and the bundler leaves in what it cannot resolve.
it('finds every workspace import through the paths of tsconfig.json, as the build of a git install must', () => {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const withoutLinks: ts.ModuleResolutionHost = {
    readFile: ts.sys.readFile,
    fileExists: (path) => !path.slice(root.length).includes('node_modules') && ts.sys.fileExists(path),
  };
  const imports = fileNames
    .flatMap((file) =>
      ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles.map(({ fileName }) => ({ file, name: fileName })),
    )
    .filter(({ name }) => name.startsWith('@enumkit/'));

  expect(imports.length).toBeGreaterThan(0);
  expect(
    imports.filter(({ file, name }) => !ts.resolveModuleName(name, file, options, withoutLinks).resolvedModule),
  ).toEqual([]);
});
