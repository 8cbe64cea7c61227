import ts from 'typescript';
import type { LintedFile } from '../rule.ts';
import { callTaking, isRead, nodesOf, optionOf, withAssertions } from '../syntax/nodes.ts';
import { lastNameOf, originOf, projectMentions, symbolOf } from '../syntax/origin.ts';
import { holdsCase } from '../types/contents.ts';

/** A call or an option that the application needs in order to handle cases, and lacks. */
export type MissingSetup =
  | { readonly kind: 'dataSource' | 'transform'; readonly node: ts.NewExpression }
  | { readonly kind: 'forRoot' | 'forRootAsync'; readonly node: ts.CallExpression }
  | { readonly kind: 'serializer'; readonly node: ts.Node };

const HAS_COLUMNS = /\b(Primary)?[eE]num(Set|Json)?Column\b[^;]*?from\s*['"]enumkit\/typeorm['"]/;
const HAS_FIELDS = /\bEnum(Set)?(Field|Type)\b[^;]*?from\s*['"]enumkit\//;
const HAS_ENUMS = /\b(Backed|Pure)Enum\b/;
const ENABLES_CASES = /\benableEnumCases\(/;

function isWrapped(file: LintedFile, made: ts.NewExpression): boolean {
  const wraps = (node: ts.Node): boolean => {
    const call = callTaking(node);
    return !!call && originOf(file, call.expression).name === 'withEnums';
  };
  const { parent } = withAssertions(made);
  if (wraps(withAssertions(made))) return true;
  const holder = ts.isBinaryExpression(parent) ? parent.left : (parent as ts.NamedDeclaration).name;
  const symbol = holder && symbolOf(file.checker, holder);
  return nodesOf(file.source, ts.isCallExpression).some(
    ({ arguments: [first] }) => symbol && first && symbolOf(file.checker, first) === symbol && wraps(first),
  );
}

function lacks({ checker }: LintedFile, options: ts.Expression | undefined, key: string): boolean {
  if (optionOf(options, key)?.kind === ts.SyntaxKind.FalseKeyword) return true;
  return !options || !(checker.getTypeAtLocation(options).getProperty(key) || !ts.isObjectLiteralExpression(options));
}

export function missingSetupOf(file: LintedFile): MissingSetup[] {
  const missing: MissingSetup[] = [];
  const comesFrom = (node: ts.Expression, library: string): boolean => originOf(file, node).from === library;

  for (const node of nodesOf(file.source, ts.isNewExpression)) {
    const name = lastNameOf(node.expression);
    if (name === 'DataSource' && comesFrom(node.expression, 'typeorm')) {
      if (projectMentions(file, HAS_COLUMNS) && !isWrapped(file, node)) missing.push({ kind: 'dataSource', node });
    } else if (name === 'ValidationPipe' && comesFrom(node.expression, '@nestjs/common')) {
      const isPlain = lacks(file, node.arguments?.[0], 'transform');
      if (isPlain && projectMentions(file, HAS_FIELDS)) missing.push({ kind: 'transform', node });
    }
  }

  const needsEnabling = (): boolean => projectMentions(file, HAS_ENUMS) && !projectMentions(file, ENABLES_CASES);
  for (const node of nodesOf(file.source, ts.isCallExpression)) {
    const kind = lastNameOf(node.expression);
    const [first] = node.arguments;
    if ((kind === 'forRoot' || kind === 'forRootAsync') && comesFrom(node.expression, '@nestjs/typeorm')) {
      const isBare = kind === 'forRoot' || lacks(file, first, 'dataSourceFactory');
      if (isBare && projectMentions(file, HAS_COLUMNS)) missing.push({ kind, node });
    } else if (/^(instance|class)To(Plain|Instance|Class)$|^plainTo(Instance|Class)$/.test(kind)) {
      const copied = node.arguments[kind.startsWith('plain') ? 1 : 0];
      const isCaseHolder = copied && holdsCase(file, file.checker.getTypeAtLocation(copied));
      if (isCaseHolder && needsEnabling()) missing.push({ kind: 'serializer', node: node.expression });
    }
  }

  if (file.source.text.includes('ClassSerializerInterceptor') && needsEnabling()) {
    const node = nodesOf(file.source, ts.isIdentifier).find(
      (name) => name.text === 'ClassSerializerInterceptor' && (isRead(name) || ts.isHeritageClause(name.parent.parent)),
    );
    if (node) missing.push({ kind: 'serializer', node });
  }
  return missing;
}
