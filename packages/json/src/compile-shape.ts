import { EnumDefinitionError, type EnumLike, EnumSet, isEnum } from '@enumkit/core';
import { backingOf } from './backing.ts';
import { type JsonPath, kindOf, placeOf } from './errors.ts';
import {
  arrayReviver,
  caseReviver,
  type FieldReviver,
  maybeReviver,
  objectReviver,
  type Reviver,
  setReviver,
} from './revivers.ts';
import type { Shape } from './shape.ts';
import { MAX_DEPTH } from './trail.ts';

function refuse(problem: string, path: JsonPath, advice: string): never {
  throw new EnumDefinitionError(`The shape has ${problem} (${placeOf(path)}). ${advice}`);
}

function adviceFor(part: unknown): string {
  if (part instanceof EnumSet) return 'Write setOf(TheEnum).';
  if (part === undefined) return 'Is an enum imported in a cycle?';
  return 'A shape holds enumkit enums, arrays and objects. Leave out the fields that hold no cases.';
}

function backed(part: unknown): EnumLike {
  backingOf(part as EnumLike);
  return part as EnumLike;
}

/** Checks a whole shape, also the parts that a document lacks, and makes the function that follows it. */
export function compileShape(shape: Shape): Reviver {
  // A shape may contain itself, for a tree.
  const objects = new Map<object, Reviver>();

  function compile(part: unknown, path: JsonPath): Reviver {
    if (isEnum(part)) return caseReviver(backed(part));
    if (path.length > MAX_DEPTH) refuse('no end', path, 'For a tree, let an object refer to itself, not to a copy.');
    if (Array.isArray(part)) {
      if (part.length !== 1) refuse(`an array of ${part.length} shapes`, path, 'Give the one shape of all its items.');
      return arrayReviver(compile(part[0], [...path, 0]));
    }
    if (kindOf(part) !== 'an object') refuse(kindOf(part), path, adviceFor(part));
    const object = part as Record<string, unknown>;
    const inner = object['~inner'];
    switch (object['~kind']) {
      case 'set':
        return setReviver(backed(inner));
      case 'maybe':
        return maybeReviver(compile(inner, path));
      case 'record': {
        const revive = compile(inner, [...path, '*']);
        return objectReviver((record) => Object.keys(record).map((key) => ({ key, revive })));
      }
      default:
        return objects.get(object) ?? compileFields(object, path);
    }
  }

  function compileFields(object: Record<string, unknown>, path: JsonPath): Reviver {
    const fields: FieldReviver[] = [];
    const reviver = objectReviver(() => fields);
    objects.set(object, reviver);
    for (const key of Object.keys(object)) fields.push({ key, revive: compile(object[key], [...path, key]) });
    return reviver;
  }

  return compile(shape, []);
}
