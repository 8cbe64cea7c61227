// What the other packages need beyond the public API. Users cannot import this file.

export { brandErrors } from './errors.ts';
