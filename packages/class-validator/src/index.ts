export { IsEnumCase } from './is-enum-case.ts';
