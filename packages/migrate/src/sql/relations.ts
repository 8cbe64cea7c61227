import type { RelationName } from '../model/dependent.ts';

/** Tables or views by name, looked up as a server resolves a name in SQL. */
export class RelationIndex<Entry> {
  private readonly byName = new Map<string, { readonly relation: RelationName; readonly entry: Entry }[]>();
  private readonly defaultSchema: string | undefined;
  private readonly heedsCase: boolean;

  /** Where the server heeds the letter case of a table's name, two tables may differ by it alone. */
  constructor(defaultSchema: string | undefined, heedsCase: boolean) {
    this.defaultSchema = defaultSchema;
    this.heedsCase = heedsCase;
  }

  /** The entry of exactly this relation, which is made if there is none. */
  ensure(relation: RelationName, create: () => Entry): Entry {
    const existing = this.find(relation.name, relation).find(({ isCertain }) => isCertain);
    if (existing) return existing.entry;
    const key = relation.name.toLowerCase();
    const entry = create();
    this.byName.set(key, [...(this.byName.get(key) ?? []), { relation, entry }]);
    return entry;
  }

  /** All that a name may mean. Without a place, it may be in any schema. */
  find(
    name: string,
    place: { readonly schema?: string | undefined } | undefined,
  ): { entry: Entry; isCertain: boolean }[] {
    const isSame = (one = this.defaultSchema, other = this.defaultSchema): boolean =>
      one?.toLowerCase() === other?.toLowerCase();
    return (this.byName.get(name.toLowerCase()) ?? [])
      .filter(({ relation }) => !place || isSame(relation.schema, place.schema))
      .map(({ relation, entry }) => ({ entry, isCertain: !!place && (!this.heedsCase || relation.name === name) }));
  }

  /** Every entry with this name, in any schema. */
  named(name: string): Entry[] {
    return this.find(name, undefined).map(({ entry }) => entry);
  }
}
