const CLAUSES = /\b(where|having|on|when|then|else|set|values|select|returning|update|limit)\b/gi;
const COMPARISON = /(?:=|<>|\bin\s*\([^()]*|\b(?:any|all)\s*\(|\bdistinct\s+from|\bwhen)\s*(?:cast\s*\(\s*)?$/i;
/** Longer than any list of placeholders that is written by hand. */
const LOOK_BACK = 400;

/** Blanks out strings and comments, and keeps every other character in its place. */
function withoutText(sql: string): string {
  return sql.replace(/'(?:[^']|'')*'|--.*|\/\*[\s\S]*?\*\//g, (text) => ' '.repeat(text.length));
}

/** Tells whether what follows this SQL is compared for equality, and not written. A fragment is a condition. */
export function endsInComparison(sql: string): boolean {
  const code = withoutText(sql);
  const clause = code.match(CLAUSES)?.at(-1) ?? 'where';
  return !/^(set|values|update)$/i.test(clause) && COMPARISON.test(code.slice(-LOOK_BACK));
}

/** Lists the parameters that a statement compares with: by position from 0 for `$1` and `?`, by name for `:name`. */
export function comparedParameters(sql: string): (number | string)[] {
  let unnamed = 0;
  return [...withoutText(sql).matchAll(/\$(\d+)|(?<![:\w]):(?:\.\.\.)?([a-z_]\w*)|\?\??/gi)].flatMap((match) => {
    const [, position, name] = match;
    const key = name ?? (position ? Number(position) - 1 : unnamed++);
    return endsInComparison(sql.slice(0, match.index)) ? key : [];
  });
}
