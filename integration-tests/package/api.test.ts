import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { manifest, root } from './installs.ts';

const entries = Object.entries<{ import?: { types: string } }>(manifest.exports).flatMap(([path, { import: esm }]) =>
  esm ? [{ name: path === '.' ? 'core' : path.slice(2), file: join(root, esm.types) }] : [],
);
const program = ts.createProgram(
  entries.map((entry) => entry.file),
  { module: ts.ModuleKind.NodeNext, skipLibCheck: true, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const resolve = (symbol: ts.Symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const exportsOf = (file: string) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!);

/** The top-level statements of the built package that declare a symbol. */
function statementsOf(symbol: ts.Symbol): ts.Node[] {
  return (symbol.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter(
      (node) => node.parent && ts.isSourceFile(node.parent) && node.parent.fileName.startsWith(join(root, 'dist')),
    );
}

/** Prints an entry point's exports, and every type of ours that they mention and that the core does not export. */
function describeEntry(file: string): string {
  const exported = new Set(exportsOf(file).map(resolve));
  const fromCore = new Set(exportsOf(entries[0]!.file).map(resolve));
  const reached = new Set(exported);
  const visit = (node: ts.Node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol && !fromCore.has(resolve(symbol)) && statementsOf(resolve(symbol)).length) reached.add(resolve(symbol));
    ts.forEachChild(node, visit);
  };
  for (const symbol of reached) statementsOf(symbol).forEach(visit);

  const print = (symbols: ts.Symbol[]) =>
    symbols
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap(statementsOf)
      .map((node) => `${printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())}\n`)
      .join('');
  const names = exportsOf(file).map((symbol) => symbol.name);
  const mentioned = print([...reached].filter((symbol) => !exported.has(symbol)));
  return `// Exported: ${names.sort().join(', ')}\n\n${print([...exported])}${mentioned && `\n// Mentioned above, not exported\n\n${mentioned}`}`;
}

// After an intended change: npm test -- package/api --update
it.each(entries)('the public API of $name is as reported, and has no any', async ({ name, file }) => {
  const report = describeEntry(file);
  expect(report).not.toMatch(/\bany\b/);
  await expect(report).toMatchFileSnapshot(join(root, `api/${name}.txt`));
});
