import type { Lock, LockEntry } from './lock.ts';

/**
 * Gives the text of a lock file, with a line for each case so that a diff shows only the cases that changed.
 * It is ASCII, because Windows PowerShell re-encodes what passes through a pipe or a redirect.
 */
export function printLock({ version, columns, enums }: Lock): string {
  const text = block('{', '}', '', [
    `"version": ${version}`,
    `"columns": ${block('[', ']', '  ', columns.map(printEntry))}`,
    `"enums": ${block('[', ']', '  ', enums.map(printEntry))}`,
  ]);
  return `${text.replace(/[^\n -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)}\n`;
}

function printEntry(entry: LockEntry): string {
  const fields = Object.entries(entry).map(([field, value]) => {
    const hasLines = field === 'cases' || field === 'retired';
    return `"${field}": ${hasLines ? block('[', ']', '      ', (value as object[]).map(inline)) : inline(value)}`;
  });
  return block('{', '}', '    ', fields);
}

function block(open: string, close: string, indent: string, items: readonly string[]): string {
  if (items.length === 0) return open + close;
  return `${open}\n${items.map((item) => `${indent}  ${item}`).join(',\n')}\n${indent}${close}`;
}

function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const fields = Object.entries(value).map(([field, each]) => `"${field}": ${inline(each)}`);
  return `{ ${fields.join(', ')} }`;
}
