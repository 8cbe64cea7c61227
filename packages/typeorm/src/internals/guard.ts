// This folder alone relies on how TypeORM works inside. It checks for each member that it uses, and replaces a method
// on one instance, never on a class.

import { EnumDefinitionError } from '@enumkit/core';

type Method<Target, Name extends keyof Target> = Extract<Target[Name], (...args: never) => unknown>;

export function requireMethod<Target, Name extends keyof Target & string>(
  target: Target,
  name: Name,
): Method<Target, Name> {
  const method = target[name];
  return typeof method === 'function' ? method.bind(target) : refuseVersion(`${name} method`);
}

export function refuseVersion(lack: string): never {
  throw new EnumDefinitionError(`enumkit supports TypeORM ^0.3.27 and ^1.0.0, and this one has no ${lack}.`);
}

export function wrap<Target, Name extends keyof Target & string>(
  target: Target,
  name: Name,
  replace: (original: Method<Target, Name>) => (...args: Parameters<Method<Target, Name>>) => unknown,
): void {
  target[name] = replace(requireMethod(target, name)) as Target[Name];
}

/** For fields that are read or written directly. An unset one may be absent, so name only those that always exist. */
export function requireFields<Target extends object>(target: Target, ...names: (keyof Target & string)[]): void {
  for (const name of names) if (!(name in target)) refuseVersion(`${name} field`);
}
