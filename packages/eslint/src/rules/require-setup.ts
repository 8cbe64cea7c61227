import ts from 'typescript';
import { defineRule, type Rule } from '../rule.ts';
import { missingSetupOf } from '../uses/setup.ts';

const FACTORY = '`dataSourceFactory: async (options) => withEnums(new DataSource(options!))`';

export const requireSetup: Rule = defineRule({
  description: 'Require the calls and options without which TypeORM and Nest do not convert cases',
  messages: {
    dataSource: 'The project has enum columns. Write `withEnums(new DataSource(…))`, from `enumkit/typeorm`.',
    forRoot: `The project has enum columns. Use \`forRootAsync\`, with ${FACTORY}.`,
    forRootAsync: `The project has enum columns. Add ${FACTORY}.`,
    transform: 'Without `transform: true`, handlers get plain values in the fields that are typed as cases. Add it.',
    serializer:
      'class-transformer copies a case as if it were an ordinary object. Call `enableEnumCases()`, from `enumkit/class-transformer`, at start-up.',
  },
  check(file) {
    for (const { kind, node } of missingSetupOf(file)) {
      file.report(ts.isCallOrNewExpression(node) ? node.expression : node, kind);
    }
  },
});
