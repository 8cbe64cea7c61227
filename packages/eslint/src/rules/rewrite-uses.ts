import { isDisabled } from '../adopt/disabled.ts';
import { Imports } from '../adopt/imports.ts';
import type { Rewrite, Rewriter } from '../adopt/rewrite.ts';
import { rewriteColumns } from '../adopt/rewrites/columns.ts';
import { rewriteConditions } from '../adopt/rewrites/conditions.ts';
import { rewriteEnumObjects } from '../adopt/rewrites/enum-objects.ts';
import { rewriteFields } from '../adopt/rewrites/fields.ts';
import { rewriteHandlers } from '../adopt/rewrites/handlers.ts';
import { rewriteParameters } from '../adopt/rewrites/parameters.ts';
import { rewriteScalars } from '../adopt/rewrites/scalars.ts';
import { rewriteSetup } from '../adopt/rewrites/setup.ts';
import { rewriteTypes } from '../adopt/rewrites/types.ts';
import { defineRule, type LintedFile, type Rule } from '../rule.ts';
import type { Edit } from '../syntax/edits.ts';

/** The first stage decides the types that the second one reads, so the second waits for ESLint's next pass. */
const STAGES: ((file: Rewriter) => Rewrite[])[][] = [
  [rewriteColumns, rewriteParameters, rewriteEnumObjects, rewriteTypes],
  [rewriteHandlers, rewriteFields, rewriteConditions, rewriteScalars, rewriteSetup],
];

/** Drops each rewrite that touches an earlier one. The next pass finds it again. */
function withoutConflicts(rewrites: readonly Rewrite[]): Rewrite[] {
  const taken: Edit[] = [];
  return rewrites.filter(({ edits }) => {
    const isFree = !edits.some(({ start, end }) => taken.some((other) => start <= other.end && other.start <= end));
    if (isFree) taken.push(...edits);
    return isFree;
  });
}

// It looks only at enums that are classes already. So it does not matter which file ESLint takes first: a file that
// still sees the TypeScript enum is left for the next run.
export const rewriteUses: Rule = defineRule({
  description: 'Rewrite the uses of a converted enum, so that they do what they did',
  messages: { rewrite: 'This is written for a TypeScript enum. `eslint --fix` rewrites it.' },
  fixable: true,
  check(file: LintedFile<'rewrite'>) {
    const rewriter = { ...file, imports: new Imports(file) };
    for (const stage of STAGES) {
      const found = stage.flatMap((find) => find(rewriter));
      const disabled = found.filter(({ node }) => isDisabled(file, 'rewrite-uses', node));
      // Without a report to suppress, ESLint would treat the comment as unused, and remove it.
      for (const { node } of disabled) file.report(node, 'rewrite');
      const rewrites = withoutConflicts(found.filter((each) => !disabled.includes(each)));
      if (!rewrites.length) continue;
      // One fix for the whole file: that is the only way to know which imports are still used, and ESLint makes just ten passes.
      const edits = rewrites.flatMap((each) => each.edits);
      const fix = [...rewriter.imports.editsFor(edits), ...edits];
      for (const [position, { node }] of rewrites.entries())
        file.report(node, 'rewrite', {}, position ? undefined : fix);
      return;
    }
  },
});
