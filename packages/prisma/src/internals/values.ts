// Prisma's own objects and errors, which it does not export a way to recognise.

/** Tells `Prisma.skip`, Prisma's JSON nulls, and field references from values. */
export function isPrismaMarker(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const { ifUndefined, _getName, _toGraphQLInputType } = value as Record<string, unknown>;
  return typeof (ifUndefined ?? _getName ?? _toGraphQLInputType) === 'function';
}

/** Recognises Prisma's refusal of a stored label that the Prisma enum lacks. Only its message has the facts. */
export function missingLabelOf(error: unknown): { label: string; enumName: string } | undefined {
  const match = error instanceof Error && /^Value '([\s\S]*)' not found in enum '([^']+)'$/m.exec(error.message);
  return match ? { label: match[1] as string, enumName: match[2] as string } : undefined;
}

export function isSkip(value: unknown): boolean {
  return typeof (value as { ifUndefined?: unknown } | null | undefined)?.ifUndefined === 'function';
}

/** Recognises `db.order.fields.status`. */
export function isFieldReference(value: unknown): value is { readonly name: string } {
  return typeof (value as { _toGraphQLInputType?: unknown } | null | undefined)?._toGraphQLInputType === 'function';
}
