export const VERSIONS = 'enumkit/drizzle supports drizzle-orm 0.45, and 1.0 from 1.0.0-rc.6.';

export function isTooOld(version: string): boolean {
  const [, minor] = /^0\.(\d+)\./.exec(version) ?? [];
  if (minor) return Number(minor) < 45;
  const [, stage, number] = /^1\.0\.0-(\w+)\.?(\d*)/.exec(version) ?? [];
  return stage !== undefined && (stage !== 'rc' || Number(number) < 6);
}
