import type ts from 'typescript';
import { nonNullishMembers, propertyType } from './cases.ts';

/** Recognises a schema of Zod, Valibot or any other library that implements Standard Schema. */
export function isSchema(type: ts.Type): boolean {
  return nonNullishMembers(type).some((member) => member.getProperty('~standard'));
}

/** Returns the type of what a schema parses its input to. */
export function outputOf(checker: ts.TypeChecker, schema: ts.Type): ts.Type | undefined {
  return ['~standard', 'types', 'output'].reduce<ts.Type | undefined>(
    (owner, name) => owner && propertyType(checker, owner.getNonNullableType(), name),
    schema,
  );
}
