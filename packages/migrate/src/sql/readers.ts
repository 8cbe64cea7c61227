interface NamedSql {
  readonly name: string;
  readonly sql: string;
}

/**
 * The objects whose SQL holds the table's name, or that of one of these objects, in any letter case. A migration file
 * searches the database where it runs in the same way, and compares. `written` gives a name as that SQL has it.
 */
export function prepareReaders<Item extends NamedSql>(
  objects: readonly Item[],
  written: (name: string) => string,
): (table: string) => Item[] {
  const texts = objects.map((object) => ({ object, text: object.sql.toLowerCase() }));
  return (table) => {
    const readers = new Set<Item>();
    const names = new Set([table]);
    for (const name of names) {
      const wanted = written(name).toLowerCase();
      for (const { object, text } of texts) {
        if (readers.has(object) || !text.includes(wanted)) continue;
        readers.add(object);
        names.add(object.name);
      }
    }
    return [...readers];
  };
}
