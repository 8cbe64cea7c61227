import ts from 'typescript';
import { editedList, insert, newlineOf } from '../../syntax/edits.ts';
import { type MissingSetup, missingSetupOf } from '../../uses/setup.ts';
import { type Rewrite, type Rewriter, rewrite } from '../rewrite.ts';

function rewriteMissing({ imports, source }: Rewriter, missing: MissingSetup): Rewrite[] {
  const { node } = missing;
  if (missing.kind === 'dataSource') {
    const withEnums = imports.name('withEnums', 'enumkit/typeorm');
    return [{ node, edits: [insert(node.getStart(), `${withEnums}(`), insert(node.end, ')')] }];
  }
  if (missing.kind === 'forRootAsync') {
    const [options] = missing.node.arguments;
    if (!options || !ts.isObjectLiteralExpression(options)) return [];
    const made = `${imports.name('withEnums', 'enumkit/typeorm')}(new ${imports.name('DataSource', 'typeorm')}(options!))`;
    return [rewrite(options, editedList(options, { added: [`dataSourceFactory: async (options) => ${made}`] }))];
  }
  // `forRootAsync` would read its options later than `forRoot`, and `transform` changes every other field too.
  const first = source.statements.find((statement) => !ts.isImportDeclaration(statement) && statement.pos > 0);
  if (missing.kind !== 'serializer' || !first) return [];
  const newline = newlineOf(source);
  const semicolon = source.text[first.pos - 1] === ';' ? ';' : '';
  const call = `${imports.name('enableEnumCases', 'enumkit/class-transformer')}()${semicolon}`;
  const lineEnd = source.text.indexOf('\n', first.pos) + 1;
  return lineEnd > first.getStart() ? [] : [{ node, edits: [insert(lineEnd, newline + call + newline)] }];
}

/** Adds `withEnums` and `enableEnumCases`, which change nothing for what holds no case. */
export function rewriteSetup(file: Rewriter): Rewrite[] {
  return missingSetupOf(file).flatMap((missing) => rewriteMissing(file, missing));
}
