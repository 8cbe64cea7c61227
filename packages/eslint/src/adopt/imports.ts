import { dirname, relative } from 'node:path';
import ts from 'typescript';
import type { LintedFile } from '../rule.ts';
import { type Edit, editedList, insert, literal, newlineOf, replace } from '../syntax/edits.ts';
import { nodesOf } from '../syntax/nodes.ts';
import { packageOf, projectFiles, symbolOf } from '../syntax/origin.ts';
import type { CaseType } from '../types/cases.ts';
import { classesOf } from '../types/declarations.ts';

interface Wanted {
  readonly module: string;
  readonly exported: string;
  readonly isType: boolean;
}

function moduleOf({ moduleSpecifier }: ts.ImportDeclaration): string {
  return (moduleSpecifier as ts.StringLiteral).text;
}

function namedImportsOf({ importClause }: ts.ImportDeclaration): ts.NamedImports | undefined {
  const bindings = importClause?.namedBindings;
  return bindings && ts.isNamedImports(bindings) ? bindings : undefined;
}

function isWrittenIn(edits: readonly Edit[], name: string): boolean {
  return edits.some(({ text }) => text.split(/[^\p{ID_Continue}$]+/u).includes(name));
}

/** Chooses the local names that fixes need in one file, and then updates the file's imports to match. */
export class Imports {
  readonly #file: LintedFile;
  readonly #declarations: readonly ts.ImportDeclaration[];
  readonly #wanted = new Map<string, Wanted>();
  /** Imported as types, and needed as values. */
  readonly #promoted = new Set<ts.ImportSpecifier>();

  constructor(file: LintedFile) {
    this.#file = file;
    this.#declarations = file.source.statements.filter(ts.isImportDeclaration);
  }

  /** Returns the name by which the file can use an export, under an alias if the file has something else of that name. */
  name(exported: string, module: string, isType = false): string {
    const specifier = this.#specifiers().find(
      (each) =>
        moduleOf(each.parent.parent.parent as ts.ImportDeclaration) === module &&
        (each.propertyName ?? each.name).text === exported,
    );
    if (specifier) return this.#use(specifier, isType);
    let local = exported;
    while (this.#isTaken(local)) local += '_';
    this.#wanted.set(local, { module, exported, isType: isType && this.#wanted.get(local)?.isType !== false });
    return local;
  }

  /** Returns the name by which a place can use an enum, or `undefined` if the file has no way to import it. */
  enumName(found: CaseType, place: ts.Node, isType = false): string | undefined {
    const { checker, source } = this.#file;
    const [enumClass, ...lookalikes] = classesOf(this.#file, found);
    const declaration = enumClass?.valueDeclaration;
    if (!enumClass || !declaration || lookalikes.length) return undefined;
    const specifier = this.#specifiers().find(({ name }) => symbolOf(checker, name) === enumClass);
    if (specifier) return this.#use(specifier, isType);
    const home = declaration.getSourceFile();
    if (home === source) return ts.findAncestor(place, (node) => node === declaration.parent) && enumClass.name;

    const byDefault = this.#declarations
      .map(({ importClause }) => importClause)
      .find((clause) => clause?.name && !clause.isTypeOnly && symbolOf(checker, clause.name) === enumClass);
    if (byDefault) return byDefault.name?.text;
    const module = checker.getSymbolAtLocation(home);
    const exported = module && checker.tryGetMemberInModuleExports(enumClass.name, module);
    const isOwn = packageOf(this.#file, home) === 'project' && !home.isDeclarationFile;
    return exported && isOwn ? this.name(enumClass.name, this.#pathTo(home), isType) : undefined;
  }

  /** Returns the edits that add the imports which these edits need, and drop those whose last use they remove. */
  editsFor(edits: readonly Edit[]): Edit[] {
    const { source } = this.#file;
    const missing = new Map<string, string[]>();
    for (const [local, { module, exported, isType }] of this.#wanted) {
      const specifier = `${isType ? 'type ' : ''}${exported}${local === exported ? '' : ` as ${local}`}`;
      if (isWrittenIn(edits, local)) missing.set(module, [...(missing.get(module) ?? []), specifier]);
    }

    const changes = this.#declarations.flatMap((declaration) => {
      const list = namedImportsOf(declaration);
      const canAdd = list && !declaration.importClause?.isTypeOnly;
      const added = (canAdd && missing.get(moduleOf(declaration))) || [];
      if (canAdd) missing.delete(moduleOf(declaration));
      return list ? this.#change(declaration, list, added, edits) : [];
    });

    const last = this.#declarations.at(-1);
    const sample =
      last ??
      projectFiles(this.#file)
        .flatMap(({ statements }) => statements[0] ?? [])
        .find(ts.isImportDeclaration);
    const semicolon = !sample || sample.getText().endsWith(';') ? ';' : '';
    const newline = newlineOf(source);
    const lines = [...missing]
      .map(([module, names]) => `import { ${names.join(', ')} } from ${literal(source, module)}${semicolon}${newline}`)
      .join('');
    if (!lines) return changes;
    return [...changes, last ? this.#after(last, lines) : insert(this.#top(), lines + newline)];
  }

  #change(declaration: ts.ImportDeclaration, list: ts.NamedImports, added: string[], edits: readonly Edit[]): Edit[] {
    const clause = list.parent;
    const removed = list.elements.filter(({ name }) => this.#losesLastUse(name, edits));
    const promoted = list.elements.filter((each) => this.#promoted.has(each) && isWrittenIn(edits, each.name.text));
    if (!added.length && !removed.length && !promoted.length) return [];
    if (removed.length === list.elements.length && !added.length && !clause.name) {
      const lineEnd = /^[ \t]*\r?\n/.exec(this.#file.source.text.slice(declaration.end))?.[0] ?? '';
      return [{ start: declaration.getStart(), end: declaration.end + lineEnd.length, text: '' }];
    }
    const stripsClause = clause.isTypeOnly && promoted.length > 0;
    const marks = list.elements
      .filter((each) => !removed.includes(each))
      .flatMap((each) => {
        if (promoted.includes(each)) return replace(each, each.getText().replace(/^type\s+/, ''));
        return stripsClause ? insert(each.getStart(), 'type ') : [];
      });
    return [replace(stripsClause ? clause : list, editedList(list, { removed, added, edits: marks }))];
  }

  #losesLastUse(name: ts.Identifier, edits: readonly Edit[]): boolean {
    const uses = nodesOf(this.#file.source, ts.isIdentifier).filter((each) => each.text === name.text && each !== name);
    const isReplaced = (use: ts.Node): boolean => edits.some(({ start, end }) => start < use.end && use.end <= end);
    return uses.length > 0 && uses.every(isReplaced) && !isWrittenIn(edits, name.text);
  }

  #specifiers(): ts.ImportSpecifier[] {
    return this.#declarations.flatMap((declaration) => namedImportsOf(declaration)?.elements ?? []);
  }

  #use(specifier: ts.ImportSpecifier, isType: boolean): string {
    if (!isType && ts.isTypeOnlyImportDeclaration(specifier)) this.#promoted.add(specifier);
    return (specifier as ts.ImportSpecifier).name.text;
  }

  #isTaken(name: string): boolean {
    return nodesOf(this.#file.source, ts.isIdentifier).some(
      (each) => each.text === name && !(ts.isPropertyAccessExpression(each.parent) && each.parent.name === each),
    );
  }

  /** Writes a relative path, with the kind of ending that the file's other imports have. */
  #pathTo(target: ts.SourceFile): string {
    const { source } = this.#file;
    const path = relative(dirname(source.fileName), target.fileName).replaceAll('\\', '/');
    const sample = this.#declarations.map(moduleOf).find((module) => module.startsWith('.'));
    const isEsm = source.impliedNodeFormat === ts.ModuleKind.ESNext;
    const ending = sample ? /\.[cm]?([jt])sx?$/.exec(sample)?.[1] : isEsm && 'j';
    const written = path.replace(/\.([cm]?)tsx?$/, (own, kind) =>
      ending === 't' ? own : ending || kind ? `.${kind}js` : '',
    );
    return written.startsWith('../') ? written : `./${written}`;
  }

  #after(last: ts.ImportDeclaration, lines: string): Edit {
    const { source } = this.#file;
    const rest = /^[ \t]*(\/\/.*)?\r?\n/.exec(source.text.slice(last.end))?.[0];
    return rest ? insert(last.end + rest.length, lines) : insert(last.end, newlineOf(source) + lines);
  }

  /** Finds the place for a first import: below a header or a directive, and above the first statement's own comment. */
  #top(): number {
    const { text, statements } = this.#file.source;
    const first = statements.find((each) => !(ts.isExpressionStatement(each) && ts.isStringLiteral(each.expression)));
    let position = first?.getStart() ?? 0;
    for (const { pos, end } of (ts.getLeadingCommentRanges(text, first?.pos ?? 0) ?? []).toReversed()) {
      const isHeader = /^\/\/\/|@ts-nocheck|@license|eslint-disable(?!-)/.test(text.slice(pos, end));
      if (isHeader || /\n\s*\n/.test(text.slice(end, position))) break;
      position = pos;
    }
    return position;
  }
}
