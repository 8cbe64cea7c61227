import { BackedEnum, type EnumLike } from '@enumkit/core';
import { type ColumnMap, type Dialect, readColumnMap } from '@enumkit/storage';
import { compare } from './decide/compare.ts';
import { decide } from './decide/decide.ts';
import { driftOf } from './decide/drift.ts';
import { findBarred, termsOfUserChecks } from './decide/user-checks.ts';
import { capabilitiesOf as mysqlCapabilities } from './dialects/mysql/capabilities.ts';
import { CAPABILITIES as POSTGRES } from './dialects/postgres/capabilities.ts';
import { capabilities as SQLITE } from './dialects/sqlite/capabilities.ts';
import type { Capabilities } from './model/capabilities.ts';
import { type FoundColumn, type FoundType, identityOfType } from './model/catalogue.ts';
import type { Phase } from './model/change.ts';
import type { Definition } from './model/dependent.ts';
import type { IgnoreCode } from './model/drift.ts';
import type { ColumnRows, ColumnSurroundings } from './model/facts.ts';
import type { Work } from './model/work.ts';
import { RULES } from './rules/index.ts';
import type { Agrees } from './rules/probes.ts';
import { prepareVerdicts } from './rules/verdicts.ts';

/** Each case is a value, or a value followed by its aliases. */
export function enumWith(...cases: readonly (string | number | readonly (string | number)[])[]): EnumLike {
  const entries = cases.map((given, at) => {
    const [value, ...aliases] = [given].flat();
    return [`Case${at}`, { value, aliases }];
  });
  return BackedEnum('Status', Object.fromEntries(entries) as never) as unknown as EnumLike;
}

function capabilitiesOf(dialect: Dialect): Capabilities {
  return dialect === 'postgres' ? POSTGRES : dialect === 'sqlite' ? SQLITE : mysqlCapabilities(dialect);
}

export interface Scene {
  readonly dialect?: Dialect;
  readonly phase?: Phase;
  readonly columns: ColumnMap;
  /** By key. One that is not in `columns` only shares a type. */
  readonly found: Readonly<Record<string, Partial<FoundColumn>>>;
  readonly otherTypes?: readonly FoundType[];
  readonly ignore?: readonly IgnoreCode[];
  readonly accept?: readonly string[];
  readonly definitions?: readonly Definition[];
  readonly around?: Readonly<Record<string, ColumnSurroundings>>;
  readonly rows?: Readonly<Record<string, ColumnRows>>;
  readonly agrees?: Agrees;
  readonly isApplying?: boolean;
}

/** Takes facts as a dialect would report them through the real decisions and rules. */
export function stage(scene: Scene) {
  const { dialect = 'postgres', phase = 'contract' } = scene;
  const options = { phase, capabilities: capabilitiesOf(dialect), ignored: new Set(scene.ignore) };
  const found = new Map(
    Object.entries(scene.found).map(([key, given]): [string, FoundColumn] => {
      const [table = '', column = ''] = key.split('.');
      const schema = dialect === 'postgres' ? 'public' : undefined;
      const enumType = schema && given.labels && { schema, name: 'state' };
      const plain = { schema, table, column, type: 'x', array: false, checks: [], defaultLabels: null };
      return [key, { ...plain, kind: given.labels ? 'native' : 'text', enumType: enumType || undefined, ...given }];
    }),
  );
  const types = new Map<string, FoundType>(scene.otherTypes?.map((type) => [identityOfType(type), type]));
  for (const column of found.values()) {
    if (!column.enumType) continue;
    const columns = [...(types.get(identityOfType(column.enumType))?.columns ?? []), column];
    types.set(identityOfType(column.enumType), { ...column.enumType, labels: column.labels ?? [], columns });
  }

  const listed = readColumnMap(scene.columns).map((declared) => ({
    declared,
    found: found.get(declared.key) as FoundColumn,
  }));
  const all = compare(listed, options.capabilities, options.ignored);
  const compatible = all.filter(({ isIncompatible }) => !isIncompatible);
  const decision = decide(compatible, [...types.values()], options);
  const surroundings = { definitions: scene.definitions ?? [], columns: new Map(Object.entries(scene.around ?? {})) };
  const { verdicts, ...judged } = prepareVerdicts(decision, surroundings)(scene.agrees ?? (() => undefined));
  const work: Work = { ...decision, surroundings, ...judged, rows: new Map(Object.entries(scene.rows ?? {})) };
  const barred = findBarred(
    compatible.flatMap((column) => termsOfUserChecks(column, options.capabilities)),
    new Map(),
  );
  const settings = { accepted: new Set(scene.accept), isApplying: scene.isApplying ?? false };
  const context = { ...settings, verdicts, barred, links: [], barredInCopies: new Map() };
  const findings = RULES.flatMap((rule) => rule(work, context));
  return {
    work,
    drift: all.flatMap((column) =>
      driftOf(
        column,
        decision.columns.find(({ key }) => key === column.key),
        barred.get(column.key) ?? [],
        options,
      ),
    ),
    refusals: findings.flatMap((finding) => ('refusal' in finding ? [finding.refusal] : [])),
    warnings: findings.flatMap((finding) => ('warning' in finding ? [finding.warning] : [])),
  };
}
