import { existsSync, readdirSync } from 'node:fs';
import { refuseConfig } from '../config.ts';

/** Kysely runs migrations in the order of their names, and has no rule for those, so this follows the folder's last. */
export function kyselyFileName(folder: string, purpose: string, now: Date): string {
  const files = existsSync(folder) ? readdirSync(folder).filter((file) => /^\d.*\.[cm]?[jt]s$/.test(file)) : [];
  const last = files.sort().at(-1) ?? '';
  const name = `${prefixAfter(last, now)}_enumkit_${purpose}.ts`;
  if (name > last) return name;
  return refuseConfig(`Kysely would run ${name} before ${last}. Give --out a file whose name comes after that.`);
}

function prefixAfter(last: string, now: Date): string {
  if (/^\d{4}-\d\d-\d\d/.test(last)) return now.toISOString().slice(0, 19).replaceAll(':', '-');
  const digits = /^\d+/.exec(last)?.[0] ?? '';
  // Milliseconds are what kysely-ctl writes.
  if (digits === '' || digits.length === 13) return String(now.getTime());
  if (digits.length >= 8 && digits.startsWith('20')) {
    const stamp = now.toISOString().replace(/\D/g, '').slice(0, digits.length);
    if (stamp > digits) return stamp;
  }
  return String(BigInt(digits) + 1n).padStart(digits.length, '0');
}
