// What `enumkit/pg` and `enumkit/mysql2` share.
export { attempt } from './attempt.ts';
export { type Binder, createBinder } from './binder.ts';
export { claim, type IsReturned } from './claim.ts';
export { isSetupStatement, refuseMissingColumns } from './first-use.ts';
export { createQueue } from './queue.ts';
export { type Cell, convertRows, type Read, type Reader, visibleCells } from './rows.ts';
