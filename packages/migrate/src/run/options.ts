import { refuseConfig } from '../config.ts';
import type { Phase } from '../model/change.ts';
import { IGNORE_CODES, type IgnoreCode, type Ignored } from '../model/drift.ts';

export interface IgnoreOptions {
  /** Kinds of drift that neither fail a check nor are mended. With `missing-column`, the other columns go on. */
  readonly ignore?: readonly IgnoreCode[] | undefined;
}

export interface PlanOptions extends IgnoreOptions {
  /** Also move aliases, drop labels, restore the order and convert storage. Only once no older code runs. */
  readonly contract?: boolean | undefined;
  /** With `contract`: move rows in batches and forbid dead labels by a CHECK, so that no table is rewritten. */
  readonly online?: boolean | undefined;
  /** Objects that are right as they are, though refused: each as its refusal's `object`, such as `view public.late_orders`. */
  readonly accept?: readonly string[] | undefined;
}

/** The options, checked. */
export interface PlanSettings {
  readonly phase: Phase;
  readonly ignored: Ignored;
  readonly accepted: ReadonlySet<string>;
  readonly isApplying: boolean;
  readonly isForFile?: boolean | undefined;
}

export function readPlanOptions(options: PlanOptions): PlanSettings {
  const { contract, online, accept } = options;
  if (online && !contract) refuseConfig('The option "online" is a way to contract: give "contract" as well.');
  return {
    phase: online ? 'online' : contract ? 'contract' : 'expand',
    ignored: readIgnored(options),
    accepted: new Set(readList('accept', accept)),
    isApplying: false,
  };
}

export function readIgnored({ ignore }: IgnoreOptions): Ignored {
  const codes = readList('ignore', ignore);
  const unknown = codes.find((code) => !IGNORE_CODES.includes(code));
  if (unknown !== undefined) {
    refuseConfig(`There is no drift ${JSON.stringify(unknown)} to ignore. The codes are ${IGNORE_CODES.join(', ')}.`);
  }
  return new Set(codes);
}

function readList<Item extends string>(option: string, given: readonly Item[] = []): readonly Item[] {
  const list: unknown = given;
  if (!Array.isArray(list) || list.some((item) => typeof item !== 'string')) {
    refuseConfig(`The option "${option}" must be an array of strings.`);
  }
  return given;
}
