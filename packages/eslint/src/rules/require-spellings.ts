import ts from 'typescript';
import { defineRule, type LintedFile, type Rule } from '../rule.ts';
import { nodesOf, optionOf, shortText, withoutAssertions } from '../syntax/nodes.ts';
import { lastNameOf, originOf, symbolOf } from '../syntax/origin.ts';
import { type CaseType, caseNameAt, propertyType } from '../types/cases.ts';
import { caseOrListOf } from '../types/contents.ts';
import { namesWithAliases } from '../types/declarations.ts';
import { comparedParameters, endsInComparison } from '../uses/sql.ts';

type File = LintedFile<'bound' | 'drizzle'>;

const SQL_METHODS =
  /^(\$?(query|execute)(Raw(Unsafe)?)?|raw|Raw|(and|or)?([wW]here|[hH]aving)(Raw)?|(inner|left)Join\w*|unsafe)$/;
const SQL_TAGS = /^(sql|\$queryRaw|\$executeRaw)$/;
const DRIZZLE_FILTERS: ReadonlyMap<string, string> = new Map([
  ['eq', 'oneOf'],
  ['inArray', 'oneOf'],
  ['ne', 'noneOf'],
  ['notInArray', 'noneOf'],
]);

/** Returns the enum, if the expression is a case that may have aliases, the value of one, or a list of such. */
function aliasedEnumOf(file: File, given: ts.Expression): CaseType | undefined {
  const { checker } = file;
  const node = withoutAssertions(given);
  if (ts.isSpreadElement(node)) return aliasedEnumOf(file, node.expression);
  if (ts.isArrayLiteralExpression(node)) return node.elements.map((item) => aliasedEnumOf(file, item)).find(Boolean);
  const found = caseOrListOf(file, checker.getTypeAtLocation(node))?.found;
  if (found) {
    const aliased = namesWithAliases(file, found);
    const name = caseNameAt(checker, node);
    return (name ? aliased.includes(name) : aliased.length) ? found : undefined;
  }
  if (ts.isPropertyAccessExpression(node) && node.name.text === 'value') return aliasedEnumOf(file, node.expression);
  const encoded = ts.isCallExpression(node) && lastNameOf(node.expression) === 'encode' && node.arguments[1];
  return encoded ? aliasedEnumOf(file, encoded) : undefined;
}

/** Returns the initializer of a variable, and any other expression unchanged. */
function resolveVariable({ checker }: File, node: ts.Expression): ts.Expression {
  const declaration = ts.isIdentifier(node) ? symbolOf(checker, node)?.valueDeclaration : undefined;
  return withoutAssertions((declaration && ts.isVariableDeclaration(declaration) && declaration.initializer) || node);
}

/** Returns the text of a string, with a name in place of each part that is not known. */
function sqlOf(file: File, given: ts.Expression): string | undefined {
  const node = ts.isIdentifier(given) ? resolveVariable(file, given) : given;
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isArrowFunction(node) && !ts.isBlock(node.body)) return sqlOf(file, node.body);
  if (ts.isBinaryExpression(node)) return [node.left, node.right].map((part) => sqlOf(file, part) ?? 'x').join('');
  if (!ts.isTemplateExpression(node)) return undefined;
  return [node.head, ...node.templateSpans.map((span) => span.literal)].map(({ text }) => text).join('x');
}

function report(file: File, node: ts.Node, found: CaseType | undefined): void {
  if (found) file.report(node, 'bound', { enum: found.name });
}

function checkStatement(file: File, text: ts.Expression | undefined, given: readonly ts.Expression[]): void {
  const { checker } = file;
  const sql = text && sqlOf(file, text);
  const [first] = given;
  if (!sql || !first) return;
  const values = resolveVariable(file, first);
  const isHere = values.getSourceFile() === file.source;
  for (const key of new Set(comparedParameters(sql))) {
    const list = ts.isArrayLiteralExpression(values) ? values.elements : given;
    const value = typeof key === 'number' ? list[key] : optionOf(values, key);
    if (value) {
      report(file, isHere ? value : first, aliasedEnumOf(file, value));
    } else if (typeof key === 'string') {
      const type = propertyType(checker, checker.getTypeAtLocation(first), key);
      const found = type && caseOrListOf(file, type)?.found;
      if (found && namesWithAliases(file, found).length) report(file, first, found);
    }
  }
}

/** Checks `setParameter` and `setParameters` against the conditions earlier in the same chain of calls. */
function checkSetParameters(file: File, call: ts.CallExpression): void {
  const compared: (string | number)[] = [];
  let earlier: ts.Expression = call;
  while (ts.isCallExpression(earlier) && ts.isPropertyAccessExpression(earlier.expression)) {
    compared.push(...earlier.arguments.flatMap((each) => comparedParameters(sqlOf(file, each) ?? '')));
    earlier = earlier.expression.expression;
  }
  const [first, second] = call.arguments;
  for (const key of new Set(compared)) {
    const value = first && ts.isStringLiteralLike(first) ? first.text === key && second : optionOf(first, `${key}`);
    if (value) report(file, value, aliasedEnumOf(file, value));
  }
}

function checkCall(file: File, call: ts.CallExpression): void {
  const name = lastNameOf(call.expression);
  const [first, second] = call.arguments;
  const filter = DRIZZLE_FILTERS.get(name);
  if (filter && first && second) {
    const found = aliasedEnumOf(file, second);
    const declaration = found && file.checker.getResolvedSignature(call)?.declaration;
    const isDrizzle = declaration && /\/drizzle-orm\//.test(declaration.getSourceFile().fileName);
    if (!isDrizzle) return;
    const cases = `${name.endsWith('Array') ? '...' : ''}${shortText(second)}`;
    file.report(call, 'drizzle', {
      callee: name,
      enum: found.name,
      advice: `${filter}(${shortText(first)}, ${cases})`,
    });
  } else if (/^setParameters?$/.test(name)) {
    checkSetParameters(file, call);
  } else if (SQL_METHODS.test(name) && first && originOf(file, call.expression).from !== 'kysely') {
    const values = optionOf(first, 'values') ?? optionOf(first, 'replacements');
    const text = optionOf(first, 'text') ?? optionOf(first, 'sql');
    // A join takes its condition after the relation and the alias.
    const position = name.includes('Join') ? Math.max(call.arguments.length - 2, 0) : 0;
    checkStatement(file, text ?? call.arguments[position], values ? [values] : call.arguments.slice(position + 1));
  }
}

export const requireSpellings: Rule = defineRule({
  description: 'Require a filter in hand-written SQL to name every spelling of a case that has aliases',
  messages: {
    bound:
      'This binds one spelling, so the filter misses rows that are stored under an alias of {{enum}}. Bind `spellings({{enum}}, …)`, and compare with `IN` or `= ANY`.',
    drizzle:
      '`{{callee}}` matches the aliases of {{enum}} in a query, but not everywhere, such as under `inlineParams()`. Write `{{advice}}`, from `enumkit/drizzle`, which does.',
  },
  check(file: File) {
    for (const call of nodesOf(file.source, ts.isCallExpression)) checkCall(file, call);
    for (const { tag, template } of nodesOf(file.source, ts.isTaggedTemplateExpression)) {
      if (!SQL_TAGS.test(lastNameOf(tag)) || !ts.isTemplateExpression(template)) continue;
      let sql = template.head.text;
      for (const { expression, literal } of template.templateSpans) {
        if (endsInComparison(sql)) report(file, expression, aliasedEnumOf(file, expression));
        sql += `x${literal.text}`;
      }
    }
  },
});
