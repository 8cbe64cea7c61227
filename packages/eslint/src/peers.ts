import { createRequire } from 'node:module';
import ts from 'typescript';

// The manifest accepts any version of these peers. A range there would keep npm from installing enumkit in a project
// that has another version and never loads the plugin.
const OLDEST: Readonly<Record<string, readonly [major: number, minor: number]>> = {
  eslint: [8, 57],
  '@typescript-eslint/utils': [8, 0],
  typescript: [5, 4],
};

function versionOf(peer: string): string | undefined {
  try {
    return createRequire(import.meta.url)(`${peer}/package.json`).version;
  } catch {
    // A package manager may install ESLint where the plugin cannot resolve it.
    return undefined;
  }
}

/** Throws an error that names the supported versions, before a rule can fail on a member that a peer lacks. */
export function refuseUnsupportedPeers(): void {
  if (!ts.SyntaxKind) {
    throw new Error(
      `enumkit/eslint needs the compiler API of TypeScript 5.4 to 6, which TypeScript ${ts.version} lacks. ` +
        'Install both: npm install --save-dev typescript@npm:@typescript/typescript6 @typescript/native@npm:typescript@7',
    );
  }
  for (const [peer, [major, minor]] of Object.entries(OLDEST)) {
    const version = versionOf(peer);
    const [ownMajor = major, ownMinor = minor] = version?.split('.').map(Number) ?? [];
    if (ownMajor < major || (ownMajor === major && ownMinor < minor)) {
      throw new Error(`enumkit/eslint needs ${peer} ${major}.${minor} or later, but found ${version}. Upgrade it.`);
    }
  }
}
