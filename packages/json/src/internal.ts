// What the other adapters need beyond the public API. Users cannot import this file.

export { backingOf } from './backing.ts';
export { compileShape } from './compile-shape.ts';
export { outputSchema } from './json-schema.ts';
export { ownerOf } from './owner.ts';
export { createFinder, listFromQuery, type RequestOptions } from './request-input.ts';
export { Trail } from './trail.ts';
