import type { Dialect } from '@enumkit/storage';
import type { Phase } from './change.ts';

/** How servers differ, as far as a decision or a rule depends on it. Shared code never asks for a server's name. */
export interface Capabilities {
  /** Picks the grammar for reading and quoting SQL, and the limits on labels. */
  readonly dialect: Dialect;
  /** It has an enum type. Without one, storage `native` means text with a CHECK. */
  readonly hasEnumTypes: boolean;
  /** An enum type is an object with a name, which several columns can share. */
  readonly namesTypes: boolean;
  /** It can rename a label in its type, and rows and parsed constants follow by themselves. */
  readonly renamesLabels: boolean;
  /** `<` and `min` compare a native column by the order of its labels. Otherwise they compare its text. */
  readonly comparesByPosition: boolean;
  /** In arithmetic, or beside a number, a native column stands for its label's position. */
  readonly exposesPositions: boolean;
  /** A native column under a case-insensitive collation stores a value as the label that differs only in letter case. */
  readonly foldsLabels: boolean;
  /** The phases in which a definition is edited in the transaction that moves the rows, so it never needs both labels. */
  readonly editsWithRows: readonly Phase[];
  /** It can move rows without firing the table's UPDATE triggers. */
  readonly suspendsTriggers: boolean;
  /** It can change a default without rewriting the table. */
  readonly altersDefaults: boolean;
}
