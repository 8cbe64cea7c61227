export type { ColumnDeclaration, ColumnMap } from '@enumkit/storage';
export { type ApplyOptions, type ApplyResult, applyMigration, type Progress } from './apply.ts';
export { assertEnumsInSync, type CheckOptions, type CheckResult, checkEnums } from './check.ts';
export { type Config, defineConfig } from './config.ts';
export type { Drift, DriftCode } from './drift.ts';
export { EnumDriftError, MigrationError, type MigrationErrorCode, MigrationRefusedError } from './errors.ts';
export type { Plan, Step } from './model/step.ts';
export { type PlanOptions, planMigration } from './plan.ts';
export type { Refusal, RefusalCode } from './refusals.ts';
