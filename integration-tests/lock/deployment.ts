import { type AnyCase, type EnumLike, EnumSet } from 'enumkit';
import { applyMigration, type Finding, planMigration } from 'enumkit/migrate';
import { enumColumn, enumSetColumn, HasAny, typeormColumns, withEnums } from 'enumkit/typeorm';
import { DataSource, In, Not } from 'typeorm';
import { expect } from 'vitest';
import type { TestDatabase } from '../servers/index.ts';
import { idsOf, optionsFor, table } from '../typeorm/data-sources.ts';
import { activeCases, type Case, type Design, declare, isSet } from './design.ts';
import type { Pick } from './edits.ts';

const MAX_ROWS = 20;

/** A release, built but not yet started. */
export interface Release {
  readonly design: Design;
  readonly enumeration: EnumLike<AnyCase>;
  readonly source: DataSource;
  readonly config: { url: string; columns: Awaited<ReturnType<typeof typeormColumns>> };
}

/** One table, the releases that run on it, and a model of what its rows mean. */
export class Deployment {
  /** From a row's id to what was last written to it: one meaning, or several in a set. */
  readonly #rows = new Map<number, readonly number[]>();
  readonly #sources: DataSource[] = [];
  readonly #database: TestDatabase;
  readonly #table: string;
  readonly #pick: Pick;
  #scalarOf: ((spelling: number) => string | number) | undefined;
  #lastId = 0;

  constructor(database: TestDatabase, name: string, pick: Pick) {
    this.#database = database;
    this.#table = name;
    this.#pick = pick;
  }

  async build(design: Design): Promise<Release> {
    const { storage, typeName } = design;
    // The first release decides, so that a change of storage keeps the values.
    this.#scalarOf ??= ['integer', 'bitmask', 'json'].includes(storage) ? (each) => 2 ** each : (each) => `v${each}`;
    const { enumeration, view, onUnknown } = declare(design, this.#scalarOf);
    const options = { storage, onUnknown, ...(typeName && { enumName: `${this.#table}_${typeName}` }) } as never;
    const held = (isSet(design) ? enumSetColumn : enumColumn)(view, options);
    const entities = [table(this.#table, { held, mark: { type: 'int', default: 0 } })];
    const source = withEnums(new DataSource(optionsFor(this.#database, entities, { poolSize: 1 })));
    this.#sources.push(source);
    return { design, enumeration, source, config: { url: this.#database.url, columns: await typeormColumns(source) } };
  }

  async startFirst(release: Release): Promise<void> {
    await release.source.initialize();
    await release.source.synchronize();
    await this.#write(release);
  }

  /** Does what the manual and the findings prescribe, then runs both releases. It throws for any wrong answer. */
  async runSideBySide(old: Release, next: Release, findings: readonly Finding[]): Promise<void> {
    for (const { code, value } of findings) if (code === 'needs-contraction') await this.#empty(old, value);
    await applyMigration(next.config);
    await next.source.initialize();
    // The old release has the last word, as after a rollback.
    for (const release of [old, next, old]) await this.#write(release);
    for (const release of [next, old]) await this.#verify(release);
  }

  /** Stops the old release, and contracts under the running new one, or leaves that for later. */
  async finish(old: Release, next: Release, findings: readonly Finding[]): Promise<void> {
    await old.source.destroy();
    const changesColumn = findings.some(({ code }) => code === 'storage-changed' || code === 'type-renamed');
    if (!changesColumn && this.#pick([true, false])) return;
    await this.#contract(next, changesColumn ? false : undefined);
    await this.#verify(next);
  }

  async close(): Promise<void> {
    for (const source of this.#sources) if (source.isInitialized) await source.destroy();
  }

  async #contract({ config }: Release, online = this.#pick([true, false])): Promise<void> {
    const { refusals } = online ? await planMigration(config, { contract: true, online }) : { refusals: [] };
    const needsRewrite = refusals.some(({ code }) => code === 'needs-rewrite');
    await applyMigration(config, { contract: true, online: online === true && !needsRewrite });
  }

  /** Rids the rows of a value while the old release runs: an alias by its contraction, a case by updating them. */
  async #empty(old: Release, value: Finding['value']): Promise<void> {
    const dropped = old.design.cases.find(({ spellings }) => this.#scalarOf?.(spellings[0] as number) === value);
    if (!dropped) return this.#contract(old);
    const replacement = [this.#pick(activeCases(old.design)) as Case];
    const ids = this.#idsHolding(dropped);
    await this.#repository(old).update(this.#filter(old, [dropped]), { held: this.#held(old, replacement) });
    for (const id of ids) this.#remember(id, replacement);
  }

  async #write(release: Release): Promise<void> {
    const repository = this.#repository(release);
    const { design } = release;
    const surplus = [...this.#rows.keys()].filter(() => this.#rows.size > MAX_ROWS && this.#pick([true, false]));
    if (surplus.length > 0) await repository.delete({ id: In(surplus) });
    for (const id of surplus) this.#rows.delete(id);

    const active = activeCases(design);
    const inserted = active.map((member) => {
      const members = isSet(design) ? [...new Set([member, this.#pick(active) as Case])] : [member];
      this.#remember(++this.#lastId, members);
      return { id: this.#lastId, held: this.#held(release, members) };
    });
    await repository.insert(inserted);

    // Copying a row writes its case in this release's spelling, even a case that the release never picks itself.
    for (const member of design.cases) {
      const id = this.#pick(this.#idsHolding(member));
      if (id === undefined) continue;
      const { held } = await repository.findOneByOrFail({ id });
      await repository.insert({ id: ++this.#lastId, held });
      this.#remember(this.#lastId, this.#casesOf(design, id) as Case[]);
    }
  }

  async #verify(release: Release): Promise<void> {
    const repository = this.#repository(release);
    const { design } = release;
    const found = await repository.find({ order: { id: 'ASC' } });
    const names = (members: Iterable<{ name: string } | undefined>) => {
      return [...new Set(Array.from(members, (member) => member?.name ?? 'Unknown'))].sort();
    };
    expect(
      found.map(({ id, held }) => [id, names(isSet(design) ? held : [held])]),
      'the rows read',
    ).toEqual(Array.from(this.#rows.keys(), (id) => [id, names(this.#casesOf(design, id))]));

    const others = (ids: number[]) => [...this.#rows.keys()].filter((id) => !ids.includes(id));
    for (const member of design.cases) {
      const { held } = this.#filter(release, [member]);
      const ids = this.#idsHolding(member);
      expect(await idsOf(repository.findBy({ held })), `a filter by ${member.name}`).toEqual(ids);
      expect(await idsOf(repository.findBy({ held: Not(held) })), `a filter by not ${member.name}`).toEqual(
        others(ids),
      );
    }
    const some = [this.#pick(design.cases), this.#pick(design.cases)] as Case[];
    const mark = ++this.#lastId;
    await repository.update({ held: Not(this.#filter(release, some).held) }, { mark });
    const spared = some.flatMap((member) => this.#idsHolding(member));
    expect(await idsOf(repository.findBy({ mark })), 'the rows updated').toEqual(others(spared));
  }

  #remember(id: number, members: readonly Case[]): void {
    this.#rows.set(
      id,
      members.map(({ meanings }) => meanings[0] as number),
    );
  }

  #casesOf({ cases }: Design, id: number): (Case | undefined)[] {
    return (this.#rows.get(id) ?? []).map((meaning) => cases.find(({ meanings }) => meanings.includes(meaning)));
  }

  #idsHolding({ meanings }: Case): number[] {
    return [...this.#rows].filter(([, held]) => held.some((each) => meanings.includes(each))).map(([id]) => id);
  }

  #held({ design, enumeration }: Release, members: readonly Case[]) {
    const cases = members.map(({ name }) => enumeration.fromName(name));
    return isSet(design) ? EnumSet.of(enumeration, cases) : cases[0];
  }

  #filter({ design, enumeration }: Release, members: readonly Case[]) {
    const cases = members.map(({ name }) => enumeration.fromName(name));
    return { held: isSet(design) ? HasAny(cases) : cases.length > 1 ? In(cases) : cases[0] };
  }

  #repository({ source }: Release) {
    return source.getRepository(this.#table);
  }
}
