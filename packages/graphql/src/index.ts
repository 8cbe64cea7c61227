export { graphqlEnum } from './enum-type.ts';
export type { GraphqlEnumOptions } from './members.ts';
export { nestEnums } from './nest.ts';
export { type PothosEnumRef, pothosEnum } from './pothos.ts';
