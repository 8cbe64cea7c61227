import { lexer, type Tokens, walkTokens } from 'marked';
import ts from 'typescript';
import type { Dialect } from '../servers/index.ts';

/** A page's examples as a program. docs/contributing.md describes the conventions. */
export interface PageProgram {
  readonly database: Dialect | undefined;
  /** By path, `main.ts` among them. Empty for a page without examples. */
  readonly files: Map<string, string>;
}

const quote = JSON.stringify;

export function readPage(markdown: string): PageProgram {
  const blocks: Tokens.Code[] = [];
  let database: Dialect | undefined;
  void walkTokens(lexer(markdown), (token) => {
    if (token.type === 'code') blocks.push(token as Tokens.Code);
    if (token.type === 'html') database ??= /<!-- database: (\w+) -->/.exec(token.raw)?.[1] as Dialect | undefined;
  });

  const files = new Map<string, string>();
  const imported = new Set<string>();
  const steps: string[] = [];
  for (const [index, { lang = '', text }] of blocks.entries()) {
    const file = /^\/\/ ([\w./-]+\.ts)\s*$/m.exec(text.split('\n', 1)[0] ?? '')?.[1];
    if (lang === 'ts' && file && files.has(file)) {
      // Compiled beside the first version, so that its imports resolve, and put in its place when its turn comes.
      const later = file.replace(/\.ts$/, `.${index}.ts`);
      files.set(later, text);
      steps.push(`page$.replaceFile(${quote(file)}, ${quote(later)});`);
    } else if (lang === 'ts' && file) files.set(file, text);
    else if (lang === 'ts') steps.push(rewriteBlock(text, imported));
    else if (lang === 'prisma') files.set('schema.prisma', `${files.get('schema.prisma') ?? ''}${text}\n`);
    else if (lang === 'sql run') steps.push(`await page$.sql(${quote(text)});`);
    else if (lang.startsWith('sh run'))
      steps.push(`page$.shell(${quote(text)}, ${/exit=(\d+)/.exec(lang)?.[1] ?? 0});`);
    else if (lang === 'text output') steps.push(`page$.printed(${quote(text)});`);
    else if (/^(typescript|js|javascript|ts .*)$/.test(lang))
      throw new Error(`A "${lang}" block would go untested: use "ts".`);
  }
  if (steps.length || files.size) {
    // Pages need not close their pools and servers.
    files.set('main.ts', ["import * as page$ from '../steps.js';", ...steps, 'process.exit(0);'].join('\n\n'));
  }
  return { database, files };
}

/** Drops the imports that an earlier block made, and turns `// =>` and `// throws` comments into assertions. */
function rewriteBlock(code: string, imported: Set<string>): string {
  const source = ts.createSourceFile('block.ts', code, ts.ScriptTarget.Latest, true);
  const edits: [ts.Node, string][] = [];
  const visit = (node: ts.Node): void => {
    const replacement = ts.isImportDeclaration(node)
      ? withoutRepeats(node, imported)
      : ts.isExpressionStatement(node)
        ? asAssertion(node, code)
        : undefined;
    if (replacement === undefined) ts.forEachChild(node, visit);
    else edits.push([node, replacement]);
  };
  visit(source);

  const promised = code.match(/\/\/ (=>|throws) /g)?.length ?? 0;
  if (edits.filter(([node]) => ts.isExpressionStatement(node)).length < promised) {
    throw new Error(`A "// =>" or "// throws" comment follows no expression statement in:\n${code}`);
  }
  return edits.reduceRight((text, [node, edit]) => text.slice(0, node.getStart()) + edit + text.slice(node.end), code);
}

function withoutRepeats(node: ts.ImportDeclaration, imported: Set<string>): string | undefined {
  const from = node.moduleSpecifier.getText();
  const isNew = (name: string): boolean => !imported.has(`${name} ${from}`) && !!imported.add(`${name} ${from}`);
  const clause = node.importClause;
  if (!clause) return undefined;
  if (clause.name || !clause.namedBindings || !ts.isNamedImports(clause.namedBindings)) {
    return isNew(clause.getText()) ? undefined : '';
  }
  const fresh = clause.namedBindings.elements.filter((element) => isNew(element.name.text));
  const keyword = clause.getText().startsWith('type') ? 'import type' : 'import';
  return fresh.length ? `${keyword} { ${fresh.map((element) => element.getText()).join(', ')} } from ${from};` : '';
}

function asAssertion(node: ts.ExpressionStatement, code: string): string | undefined {
  const [, kind, expected] = /^\s*\/\/ (=>|throws) (.*)/.exec(code.slice(node.end)) ?? [];
  if (!expected) return undefined;
  const expression = node.expression.getText();
  if (kind === '=>') return `page$.same(${expression}, ${expected});`;
  const text = quote(expected.replace(/\s*…$/, ''));
  return /\bawait\b/.test(expression)
    ? `await page$.rejects(async () => (${expression}), ${text});`
    : `page$.throws(() => (${expression}), ${text});`;
}
