import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { COMPUTED, readSchema } from './schema.ts';

const TEXT = `
datasource db {
  provider = "postgresql" // or "mysql"
  schemas  = ["shop"]
}

/// enum Documented { Not }
enum Status {
  Paid  @map("paid") // @map("old")
  /* Gone @map("gone")
     } */
  Café  @map(name: "caf\\u00e9")
  model

  @@map(name: "status")
  @@schema("shop")
}

model Order {
  id      Int      @id @default(autoincrement())
  status  Status?  @default(Paid) @map("state")
  history Status[] @default([Paid])
  url     String   @default("https://x/*)@map(\\"no\\")") @db.VarChar(20)
  place   Unsupported("point")?
  hidden  Int      @ignore
  user    User     @relation(
    fields: [id],
    references: [id],
    map: "not_the_column"
  )

  @@index([id], where: { status: "x" }, map: "not_the_table")
  @@map("orders")
  @@schema("shop")
}

model Hidden {
  id Int
  @@ignore
}

view Summary { 
  id Int }`;

describe('readSchema', () => {
  const { provider, enums, models } = readSchema(TEXT);

  it('finds the provider', () => {
    expect(provider).toBe('postgresql');
  });

  it('gives each member its stored label, whatever the comments say', () => {
    const labels = new Map(Object.entries({ Paid: 'paid', Café: 'café', model: 'model' }));
    expect([...enums.values()]).toEqual([{ name: 'Status', typeName: 'status', schema: 'shop', labels }]);
  });

  it('gives each field its type and column, and leaves out an ignored one', () => {
    expect([...(models.get('Order')?.fields.values() ?? [])].map((field) => Object.values(field).slice(0, 4))).toEqual([
      ['id', 'Int', false, 'id'],
      ['status', 'Status', false, 'state'],
      ['history', 'Status', true, 'history'],
      ['url', 'String', false, 'url'],
      ['place', 'Unsupported', false, 'place'],
      ['user', 'User', false, 'user'],
    ]);
  });

  it('gives each model and view its table, and leaves out an ignored one', () => {
    expect([...models.values()]).toMatchObject([
      { name: 'Order', table: 'orders', schema: 'shop', isView: false },
      { name: 'Summary', table: 'Summary', schema: undefined, isView: true },
    ]);
  });

  it.each([
    ['CRLF', TEXT.replaceAll('\n', '\r\n')],
    ['CR', TEXT.replaceAll('\n', '\r')],
    ['a BOM before a block', `\uFEFF${TEXT.trimStart()}`],
    ['tabs', TEXT.replace(/^ +/gm, '\t')],
    ['blank lines', TEXT.replaceAll('\n', ' \n\n')],
  ])('reads the same with %s', (_, text) => {
    expect(readSchema(text)).toEqual({ provider, enums, models });
  });

  it.each([
    ['S', undefined],
    ['S @default(Paid)', 'Paid'],
    ['S @default(value: Paid) @map("x")', 'Paid'],
    ['S @default(map: "name", value: Paid)', 'Paid'],
    ['S @default(now)', 'now'],
    ['Int @default(-2)', '-2'],
    ['String @default("")', ''],
    ['String @default("(")', '('],
    ['String @default("a, \\"b\\"]") // @default("c")', 'a, "b"]'],
    ['S[] @default([])', []],
    ['S[] @default([\n  Paid,\n  Sent,\n])', ['Paid', 'Sent']],
    ['S @default(dbgenerated("\'paid\'::s"))', COMPUTED],
    ['Int @default(autoincrement())', COMPUTED],
  ])('reads the default of %j', (declaration, expected) => {
    const model = readSchema(`model M {\n field ${declaration}\n}`).models.get('M');
    expect(model?.fields.get('field')?.default).toEqual(expected);
  });

  it('reads the primary key and each unique constraint', () => {
    const text = `model M {
      a Int @id
      b Int @unique(map: "x")
      c Int
      @@unique([b, c(sort: Desc, length: 3)], name: "pair")
      @@unique(name: "other", fields: [a, c])
      @@unique(c)
      @@index([a, b])
    }`;
    expect(readSchema(text).models.get('M')?.keys).toEqual([['a'], ['b'], ['b', 'c'], ['a', 'c'], ['c']]);
  });

  it('pairs the fields of a foreign key with those that they refer to', () => {
    expect(models.get('Order')?.fields.get('user')?.foreignKey).toEqual([['id', 'id']]);
    const text = 'model M {\n r R @relation("fields", references: [x, y], fields: [a, b])\n s S[] @relation("s")\n}';
    const fields = [...(readSchema(text).models.get('M')?.fields.values() ?? [])];
    expect(fields.map(({ foreignKey }) => foreignKey.join(' '))).toEqual(['a,x b,y', '']);
  });

  it('reads any label back', () => {
    const syntax = fc.constantFrom('"', '\\', '//', '/*', '*/', '(', ')', '{', '}', '\n', '@map', '@ignore');
    const label = fc.string({ unit: fc.oneof(syntax, fc.string({ unit: 'binary', maxLength: 2 })) });
    fc.assert(
      fc.property(label, label, (first, second) => {
        const text = `enum E {\n A @map(${JSON.stringify(first)})\n B @map(${JSON.stringify(second)})\n}`;
        expect([...(readSchema(text).enums.get('E')?.labels.values() ?? [])]).toEqual([first, second]);
      }),
      { seed: 5 },
    );
  });
});
