import ts from 'typescript';
import { optionOf } from '../syntax/nodes.ts';
import type { Decorator } from './decorators.ts';

export const TEXT_TYPES: RegExp = /^(varchar|character varying|char|(tiny|medium|long)?text)$/;
export const INTEGER_TYPES: RegExp = /^((tiny|small|medium|big)?int|integer|int[248])$/;

/** What a TypeORM column decorator was given. */
export interface PlainColumn {
  readonly options: ts.Expression | undefined;
  readonly typeNode: ts.Expression | undefined;
  /** The SQL type: empty if it is not written as a literal, and absent if it is left to TypeORM. */
  readonly type: string | undefined;
}

export function plainColumnOf({ from, name, call }: Decorator): PlainColumn | undefined {
  if (from !== 'typeorm' || !['Column', 'PrimaryColumn', 'ViewColumn', 'VirtualColumn'].includes(name))
    return undefined;
  const [first, second] = call.arguments;
  // `@Column(() => Address)` embeds a class, whose own columns are checked.
  if (first && ts.isArrowFunction(first)) return undefined;
  const hasTypeFirst = first && (second || ts.isStringLiteralLike(first));
  const options = hasTypeFirst ? second : first;
  const typeNode = hasTypeFirst ? first : optionOf(options, 'type');
  return { options, typeNode, type: typeNode && (ts.isStringLiteralLike(typeNode) ? typeNode.text : '') };
}
