import type { RelationName } from '../model/dependent.ts';

type Place = { readonly schema?: string | undefined };

/** Tables or views by name, looked up as a server resolves a name in SQL. */
export class RelationIndex<Entry> {
  /** Each is listed under its name, and under its name and schema, as a thousand schemas may have the same name. */
  private readonly byKey = new Map<string, { readonly relation: RelationName; readonly entry: Entry }[]>();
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
    const entry = create();
    for (const key of [this.keyOf(relation.name, relation), this.keyOf(relation.name, undefined)]) {
      if (!this.byKey.has(key)) this.byKey.set(key, []);
      this.byKey.get(key)?.push({ relation, entry });
    }
    return entry;
  }

  /** All that a name may mean. Without a place, it may be in any schema, unless `near` has it. */
  find(name: string, place: Place | undefined, near?: Place): { entry: Entry; isCertain: boolean }[] {
    const found = this.byKey.get(this.keyOf(name, place ?? near)) ?? this.byKey.get(this.keyOf(name, place)) ?? [];
    return found.map(({ relation, entry }) => ({
      entry,
      isCertain: !!place && (!this.heedsCase || relation.name === name),
    }));
  }

  private keyOf(name: string, place: Place | undefined): string {
    return (place ? `${name}\0${place.schema ?? this.defaultSchema ?? ''}` : name).toLowerCase();
  }
}
