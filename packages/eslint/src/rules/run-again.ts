import ts from 'typescript';
import { defineRule, type Rule } from '../rule.ts';

/** What the fixes write that changes the types, or the setup, that other files see. */
const AFFECTS_OTHER_FILES =
  /\bBackedEnum_*\(|\bEnum(Column|Type)_*\(|\bzEnum_*\(|\.(cases|names)\(\)|\b(Value|Name)Of_*</g;

function countIn(text: string): number {
  return text.match(AFFECTS_OTHER_FILES)?.length ?? 0;
}

// ESLint lints each file once, and saves the fixes at the end. So a run could end quietly although the files that came
// first were checked against outdated types. Comparing with the saved text shows that this may be so, and needs no state.
export const runAgain: Rule = defineRule({
  description: 'Ask for another run after a fix that affects other files',
  messages: {
    again: 'The fixes in this file affect others, which may have been linted first. Run `eslint --fix` again.',
  },
  check(file) {
    const { fileName, text, statements } = file.source;
    const count = countIn(text);
    const saved = count > 0 ? ts.sys.readFile(fileName) : undefined;
    if (saved !== undefined && countIn(saved) < count) file.report(statements[0] ?? file.source, 'again');
  },
});
