export {
  type CheckDefinition,
  type ColumnDefinition,
  flagsOf,
  labelsOfType,
  parseTable,
  partsOfIndex,
  printColumn,
  readPrintedDefault,
  type TableDefinition,
} from './mysql-table.ts';
export {
  applyEdits,
  findClosing,
  findKeyword,
  foldName,
  isNameOf,
  isSameName,
  isSyntax,
  type Span,
  spanOf,
  splitList,
  type TextEdit,
  textOf,
  withoutParentheses,
} from './syntax.ts';
export { type Token, tokenize, tokenizeInMode } from './tokens.ts';
