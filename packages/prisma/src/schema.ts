// Reads the few facts of a schema that the generated client does not keep. `prisma generate` has validated the text, so
// all else is skipped unread, and syntax that Prisma adds later does no harm. The published parsers either refuse
// valid schemas (block comments, non-ASCII names) or need a newer Node.

export interface SchemaField {
  readonly name: string;
  /** A scalar type, an enum or a model. */
  readonly type: string;
  readonly isList: boolean;
  readonly column: string;
  readonly isOptional: boolean;
  /** What `@default` says: a member's name, a string, a number's digits, or a list of those. */
  readonly default: Constant | typeof COMPUTED | undefined;
  /** For a relation with a foreign key: each field of that key, with the field of the other model that it refers to. */
  readonly foreignKey: readonly (readonly [own: string, referenced: string])[];
}

export type Constant = string | readonly string[];

/** The default of a field that calls a function, such as `dbgenerated()`. */
export const COMPUTED: unique symbol = Symbol('computed');

export interface SchemaModel {
  readonly name: string;
  readonly isView: boolean;
  readonly table: string;
  readonly schema: string | undefined;
  readonly fields: ReadonlyMap<string, SchemaField>;
  /** The fields of the primary key and of each unique constraint. */
  readonly keys: readonly (readonly string[])[];
}

export interface SchemaEnum {
  readonly name: string;
  /** The name of the type in the database. */
  readonly typeName: string;
  readonly schema: string | undefined;
  /** The stored label of each member, by the member's name. */
  readonly labels: ReadonlyMap<string, string>;
}

export interface Schema {
  readonly provider: string | undefined;
  readonly models: ReadonlyMap<string, SchemaModel>;
  readonly enums: ReadonlyMap<string, SchemaEnum>;
}

/** The tokens of one field, member, setting or block attribute. */
type Line = readonly string[];

interface Block {
  readonly keyword: string;
  readonly name: string;
  readonly lines: Line[];
}

const TOKEN = /\/\/[^\r\n]*|\/\*[\s\S]*?\*\/|"(?:[^"\\]|\\.)*"|@{0,2}[\p{L}\p{M}\p{N}_.-]+|[\r\n]|\S/gu;
const ESCAPED: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

/** Leaves out what `@ignore` and `@@ignore` keep from the client. */
export function readSchema(text: string): Schema {
  const models = new Map<string, SchemaModel>();
  const enums = new Map<string, SchemaEnum>();
  let provider: string | undefined;
  for (const { keyword, name, lines } of readBlocks(text)) {
    const attributes = lines.filter(isBlockAttribute).flat();
    const entries = lines.filter((line) => !isBlockAttribute(line) && !line.includes('@ignore'));
    const storedName = argumentOf(attributes, '@@map') ?? name;
    const schema = argumentOf(attributes, '@@schema');
    if (keyword === 'datasource') {
      provider = argumentOf(entries.flat(), 'provider');
    } else if (keyword === 'enum') {
      const labels = new Map(entries.map((line) => [line[0] as string, storedNameOf(line)]));
      enums.set(name, { name, typeName: storedName, schema, labels });
    } else if ((keyword === 'model' || keyword === 'view') && !attributes.includes('@@ignore')) {
      const fields = new Map(entries.map(readField).map((field) => [field.name, field]));
      const keys = lines.flatMap(readKey);
      models.set(name, { name, isView: keyword === 'view', table: storedName, schema, fields, keys });
    }
  }
  return { provider, models, enums };
}

function* readBlocks(text: string): Generator<Block> {
  let block: Block | undefined;
  let line: string[] = [];
  // Inside parentheses, a line break or a brace belongs to an argument.
  let depth = 0;
  for (const [token] of text.matchAll(TOKEN)) {
    if (token.startsWith('//') || token.startsWith('/*')) continue;
    if (token === '(' || token === ')') depth += token === '(' ? 1 : -1;
    if (depth > 0 || !'{}\r\n'.includes(token)) {
      line.push(token);
      continue;
    }
    if (token === '{') block = { keyword: line[0] ?? '', name: line[1] ?? '', lines: [] };
    else if (line.length > 0) block?.lines.push(line);
    line = [];
    if (token === '}' && block) {
      yield block;
      block = undefined;
    }
  }
}

function isBlockAttribute(line: Line): boolean {
  return line[0]?.startsWith('@@') === true;
}

function readField(line: Line): SchemaField {
  const [name = '', type = '', modifier] = line;
  return {
    name,
    type,
    isList: modifier === '[',
    column: storedNameOf(line),
    isOptional: modifier === '?',
    default: readDefault(line),
    foreignKey: readForeignKey(line),
  };
}

function readDefault(line: Line): SchemaField['default'] {
  const value = mainArgumentOf(line, '@default', 'value');
  if (!value) return undefined;
  const constant = (token: string): string => (token.startsWith('"') ? unquote(token) : token);
  if (value[0] === '[') return itemsOf(value).map(([token]) => constant(token as string));
  return value[1] === '(' ? COMPUTED : constant(value[0] as string);
}

function readForeignKey(line: Line): SchemaField['foreignKey'] {
  if (!line.includes('@relation')) return [];
  const items = itemsOf(line.slice(line.indexOf('@relation') + 1));
  const listed = (name: string): string[] => namesIn(items.find((item) => item[0] === name)?.slice(2) ?? []);
  const referenced = listed('references');
  return listed('fields').map((own, index) => [own, referenced[index] as string]);
}

/** The fields in `[a, b(sort: Desc)]`, or one without brackets. */
function namesIn(value: Line): string[] {
  return value[0] === '[' ? itemsOf(value).map(([name]) => name as string) : value.slice(0, 1);
}

/** The key that a line declares, if any. */
function readKey(line: Line): string[][] {
  if (!isBlockAttribute(line)) return line.includes('@id') || line.includes('@unique') ? [[line[0] as string]] : [];
  const fields = mainArgumentOf(line, '@@id', 'fields') ?? mainArgumentOf(line, '@@unique', 'fields');
  return fields ? [namesIn(fields)] : [];
}

/** The tokens of the argument of an attribute that may be given with its name or without. */
function mainArgumentOf(line: Line, attribute: string, name: string): Line | undefined {
  const start = line.indexOf(attribute);
  if (start < 0) return undefined;
  const found = itemsOf(line.slice(start + 1)).find((item) => item[1] !== ':' || item[0] === name);
  return found?.[1] === ':' ? found.slice(2) : found;
}

/** Splits what stands between the first token, a bracket, and the bracket that closes it, at its own commas. */
function itemsOf(tokens: Line): Line[] {
  const items: string[][] = [[]];
  let depth = 0;
  for (const token of tokens.slice(1)) {
    if (token === '(' || token === '[') depth++;
    if ((token === ')' || token === ']') && depth-- === 0) break;
    if (token === ',' && depth === 0) items.push([]);
    else if (token.trim()) items.at(-1)?.push(token);
  }
  return items.filter((item) => item.length > 0);
}

function storedNameOf(line: Line): string {
  return argumentOf(line, '@map') ?? (line[0] as string);
}

/** The first string after a token, which serves `@map("x")`, `@map(name: "x")` and `provider = "x"` alike. */
function argumentOf(tokens: Line, token: string): string | undefined {
  const start = tokens.indexOf(token);
  if (start < 0) return undefined;
  const literal = tokens.slice(start).find((candidate) => candidate.startsWith('"'));
  return literal && unquote(literal);
}

function unquote(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(/\\(?:u([\da-fA-F]{4})|(.))/g, (_, code: string | undefined, character: string) =>
      code ? String.fromCharCode(Number.parseInt(code, 16)) : (ESCAPED[character] ?? character),
    );
}
