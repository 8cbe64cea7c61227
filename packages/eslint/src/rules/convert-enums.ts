import { dirname, relative } from 'node:path';
import ts from 'typescript';
import { editsForDeclaration, problemWithDeclaration } from '../adopt/declaration.ts';
import { Imports } from '../adopt/imports.ts';
import { findObstacle } from '../adopt/obstacles.ts';
import { defineRule, type LintedFile, type Rule } from '../rule.ts';
import { nodesOf } from '../syntax/nodes.ts';

interface Options {
  /** The names of the enums to convert. Others are neither converted nor reported. */
  readonly enums: readonly string[];
  /** Converts an enum although one of its uses will have to be rewritten by hand. */
  readonly force: boolean;
}

function placeOf({ source }: LintedFile, node: ts.Node): string {
  const other = node.getSourceFile();
  const line = other.getLineAndCharacterOfPosition(node.getStart()).line + 1;
  if (other === source) return `line ${line}`;
  return `${relative(dirname(source.fileName), other.fileName).replaceAll('\\', '/')}:${line}`;
}

export const convertEnums: Rule = defineRule({
  description: 'Turn TypeScript enums into enumkit’s',
  messages: {
    convert: '{{enum}} is a TypeScript enum. `eslint --fix` turns it into a class that extends `BackedEnum`.',
    declaration: '{{enum}} stays a TypeScript enum, because {{reason}}.',
    use: '{{enum}} stays a TypeScript enum, because of {{place}}: {{reason}}.',
  },
  options: { enums: { type: 'array', items: { type: 'string' } }, force: { type: 'boolean' } },
  fixable: true,
  check(file, { enums, force }: Partial<Options>) {
    for (const declaration of nodesOf(file.source, ts.isEnumDeclaration)) {
      const { name } = declaration;
      if (enums && !enums.includes(name.text)) continue;
      const problem = problemWithDeclaration(file.program, declaration);
      const obstacle = problem || force ? undefined : findObstacle(file, declaration);
      if (problem) {
        file.report(name, 'declaration', { enum: name.text, reason: problem });
      } else if (obstacle) {
        file.report(name, 'use', { enum: name.text, place: placeOf(file, obstacle.node), reason: obstacle.reason });
      } else {
        const imports = new Imports(file);
        const edits = editsForDeclaration(file.checker, declaration, imports.name('BackedEnum', 'enumkit'));
        file.report(name, 'convert', { enum: name.text }, [...imports.editsFor(edits), ...edits]);
      }
    }
  },
});
