import ts from 'typescript';
import { nodesOf, optionOf } from '../../syntax/nodes.ts';
import { lastNameOf } from '../../syntax/origin.ts';
import { caseAt, caseNameAt, enumAt } from '../../types/cases.ts';
import { type Decorator, decoratorsOf } from '../../uses/decorators.ts';
import { type Rewrite, type Rewriter, rewrite } from '../rewrite.ts';

function argumentsOfPipe(pipe: ts.Expression | undefined, name: string): readonly ts.Expression[] | undefined {
  return pipe && ts.isNewExpression(pipe) && lastNameOf(pipe.expression) === name ? pipe.arguments : undefined;
}

function rewriteParameter(file: Rewriter, parameter: ts.ParameterDeclaration, decorator: Decorator): Rewrite[] {
  const { checker } = file;
  const { name, from, call } = decorator;
  const [key, ...pipes] = call.arguments;
  const [enumeration, options] = argumentsOfPipe(pipes.at(-1), 'ParseEnumPipe') ?? [];
  if (from !== '@nestjs/common' || !key || !enumeration || !enumAt(checker, enumeration)) return [];
  if (!caseAt(checker, parameter)) return [rewrite(enumeration, `${enumeration.getText()}.values()`)];

  const fallback = pipes.length === 2 ? argumentsOfPipe(pipes[0], 'DefaultValuePipe')?.[0] : undefined;
  const isOptional =
    optionOf(options, 'optional')?.kind === ts.SyntaxKind.TrueKeyword &&
    (options as ts.ObjectLiteralExpression).properties.length === 1;
  const isUnderstood = (!options || isOptional) && (pipes.length === 1 || (fallback && caseNameAt(checker, fallback)));
  const extra = fallback ? `, { default: ${fallback.getText()} }` : isOptional ? ', { optional: true }' : '';
  if (!isUnderstood || !(name === 'Query' || (name === 'Param' && !extra))) return [];
  const callee = file.imports.name(`Enum${name}`, 'enumkit/nest');
  return [rewrite(call, `${callee}(${key.getText()}, ${enumeration.getText()}${extra})`)];
}

/** Rewrites parameters with `ParseEnumPipe`. One without it accepted any text, so a fix would change its behaviour. */
export function rewriteParameters(file: Rewriter): Rewrite[] {
  return nodesOf(file.source, ts.isParameter).flatMap((parameter) =>
    decoratorsOf(file, parameter).flatMap((decorator) => rewriteParameter(file, parameter, decorator)),
  );
}
