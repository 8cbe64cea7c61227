import type { Dialect } from '../../servers/index.ts';
import { isMysql, quote } from '../fixture.ts';

export type Label = string | number;

/** `digits` is text that holds an enum's integers. An array is of the enum type, or of text. */
export type Storage = 'native' | 'text' | 'digits' | 'integer' | 'json' | 'bitmask' | 'set' | 'array' | 'text array';

/** The column `orders.status`, before any change. */
export interface Column {
  readonly dialect: Dialect;
  readonly storage: Storage;
  /** In the declared order. */
  readonly labels: readonly Label[];
}

export function storagesOn(dialect: Dialect): Storage[] {
  const everywhere: Storage[] = ['text', 'text', 'digits', 'integer', 'json', 'bitmask'];
  if (dialect === 'sqlite') return ['text', ...everywhere];
  return ['native', 'native', 'native', ...everywhere, ...(isMysql(dialect) ? ['set' as const] : ARRAYS)];
}

const ARRAYS: Storage[] = ['array', 'text array'];

export function isSet(storage: Storage): boolean {
  return storage !== 'native' && !takesCheck(storage);
}

export function takesCheck(storage: Storage): boolean {
  return storage === 'text' || storage === 'digits' || storage === 'integer';
}

/** The spare ones sort before, among and after the others, and only one has their prefix. */
export function vocabularyOf(storage: Storage): { labels: Label[]; spare: Label[] } {
  if (storage === 'bitmask') return { labels: [1, 2, 8, 16, 64], spare: [4, 32, 1024] };
  if (storage === 'integer' || storage === 'digits') return { labels: [0, 1, 2, 5, 8], spare: [-1, 3, 4, 6, 70] };
  return {
    labels: ['open', 'held_a', 'held_b', 'sent', 'void'],
    spare: ['archived', 'held_c', "o'clock", 'shipped', 'wait'],
  };
}

export function typeOf({ dialect, storage, labels }: Column): string {
  const list = labels.map((label) => quote(dialect, label)).join(', ');
  return {
    native: dialect === 'postgres' ? 'order_status' : `enum(${list})`,
    text: 'varchar(40)',
    digits: 'varchar(40)',
    integer: 'integer',
    bitmask: 'integer',
    json: dialect === 'postgres' ? 'jsonb' : 'json',
    set: `set(${list})`,
    array: 'order_status[]',
    'text array': 'text[]',
  }[storage];
}

/** The constant for one label, or for a set of them. */
export function constantOf({ dialect, storage, labels }: Column, given: readonly Label[]): string {
  const members = labels.filter((label) => given.includes(label));
  if (storage === 'bitmask') return String(members.reduce((mask: number, bit) => mask | Number(bit), 0));
  if (storage === 'digits') return quote(dialect, String(given[0]));
  if (storage === 'json') return quote(dialect, JSON.stringify(members));
  if (storage === 'set') return quote(dialect, members.join(','));
  return quote(dialect, isSet(storage) ? `{${members.join(',')}}` : given[0]!);
}

export function asText(dialect: Dialect, expression: string): string {
  return `CAST(${expression} AS ${isMysql(dialect) ? 'char' : 'text'})`;
}

/** The labels in a stored value's text. */
export function labelsIn(storage: Storage, text: string): string[] {
  if (!isSet(storage)) return [text];
  if (storage !== 'bitmask') return text.match(/[\w']+/g) ?? [];
  return Array.from({ length: 16 }, (_, place) => Number(text) & (1 << place)).flatMap((bit) => (bit ? `${bit}` : []));
}
