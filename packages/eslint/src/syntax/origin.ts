import { dirname, join } from 'node:path';
import ts from 'typescript';
import { cached } from '../cache.ts';
import type { Project } from '../rule.ts';

/** What a name refers to, whatever it was imported as. */
export interface Origin {
  readonly name: string;
  /** The npm package that declares it, `built-in` for TypeScript's own libraries, or `project`. */
  readonly from: string;
  readonly declaration: ts.Declaration | undefined;
}

const packages = new WeakMap<ts.SourceFile, string>();

/** A linked copy of enumkit, as in a workspace, lies outside `node_modules`. */
function isLinkedEnumkit(fileName: string): boolean {
  const root = /^(.*)\/dist\/[\w-]+\/src\//.exec(fileName)?.[1];
  return !!root && /"name":\s*"enumkit"/.test(ts.sys.readFile(join(root, 'package.json')) ?? '');
}

export function packageOf({ program }: Project, node: ts.Node): string {
  const source = node.getSourceFile();
  return cached(packages, source, () => {
    if (program.isSourceFileDefaultLibrary(source)) return 'built-in';
    const installed = /.*\/node_modules\/(?:@types\/)?((?:@[^/]+\/)?[^/]+)/.exec(dirname(source.fileName))?.[1];
    if (installed) return installed === 'typescript' ? 'built-in' : installed;
    return isLinkedEnumkit(source.fileName) ? 'enumkit' : 'project';
  });
}

/** Returns the symbol that a name stands for, through imports and re-exports. */
export function symbolOf(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** Returns the initializer of the constant that an identifier refers to. */
export function initializerOf(checker: ts.TypeChecker, node: ts.Expression): ts.Expression | undefined {
  const declaration = ts.isIdentifier(node) ? symbolOf(checker, node)?.valueDeclaration : undefined;
  const isConstant =
    declaration && ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const;
  return isConstant ? declaration.initializer : undefined;
}

export function originOf(project: Project, node: ts.Expression): Origin {
  const symbol = symbolOf(project.checker, node);
  const declaration = symbol?.declarations?.[0];
  const declaredName = declaration && symbol.name !== 'default' ? symbol.name : undefined;
  const name = ts.isIdentifier(node) ? (declaredName ?? node.text) : lastNameOf(node);
  return { name, from: declaration ? packageOf(project, declaration) : 'unknown', declaration };
}

/** Returns `query` for both `query` and `this.db.query`, without asking the checker. */
export function lastNameOf(node: ts.Expression): string {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isIdentifier(node) ? node.text : '';
}

export function projectFiles(project: Project): ts.SourceFile[] {
  return project.program.getSourceFiles().filter((source) => packageOf(project, source) === 'project');
}

const mentions = new WeakMap<ts.Program, WeakMap<RegExp, boolean>>();

/** Tells whether the text of any of the project's own files matches. Pass a constant, so that the answer is kept. */
export function projectMentions(project: Project, pattern: RegExp): boolean {
  const answers = cached(mentions, project.program, () => new WeakMap());
  return cached(answers, pattern, () => projectFiles(project).some(({ text }) => pattern.test(text)));
}
