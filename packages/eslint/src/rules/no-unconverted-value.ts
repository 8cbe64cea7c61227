import { defineRule, type Rule } from '../rule.ts';
import { checkAssertions, checkPredicates } from './unconverted/assertions.ts';
import { checkCalls, checkMetadata, checkShapes } from './unconverted/calls.ts';
import { checkFlows, checkLoops, checkUncheckedWrites } from './unconverted/flows.ts';
import { checkCallbacks } from './unconverted/functions.ts';
import { type File, MESSAGES } from './unconverted/messages.ts';

export const noUnconvertedValue: Rule = defineRule({
  description: 'Disallow typing a value as a case when nothing has converted it',
  messages: MESSAGES,
  options: { allow: { type: 'array', items: { type: 'string' } } },
  check(file: File, { allow = [] }: { allow?: string[] }) {
    checkFlows(file);
    checkLoops(file);
    checkAssertions(file);
    checkUncheckedWrites(file);
    checkShapes(file);
    checkMetadata(file);
    checkCalls(file, allow);
    checkCallbacks(file);
    checkPredicates(file);
  },
});
