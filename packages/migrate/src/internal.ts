// What the CLI needs beyond the public API. Users cannot import this file.

export { FORMATS, objectionTo } from './formats/file.ts';
export { groupBy } from './group-by.ts';
export { FINDING_CODES } from './lock/finding.ts';
export { printLock } from './lock/print.ts';
export { readLock } from './lock/read.ts';
export { IGNORE_CODES } from './model/drift.ts';
export { canHoldPulledEnums } from './pull/pull.ts';
export { showUrl } from './url/passwords.ts';
export { showLabel } from './wording.ts';
