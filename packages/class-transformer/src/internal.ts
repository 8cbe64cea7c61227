// What the NestJS adapter needs beyond the public API. Users cannot import this file.

export { checkDeclaredType } from './declared-type.ts';
export { convertedFieldsOf } from './field.ts';
export { KEEP_CASES } from './keep-cases.ts';
