// What the CLI needs beyond the public API. Users cannot import this file.
export { FINDING_CODES } from './lock/finding.ts';
export { printLock } from './lock/print.ts';
export { readLock } from './lock/read.ts';
