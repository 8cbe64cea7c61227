import { readdirSync, readFileSync } from 'node:fs';

/** Reads a folder of sources. They end in `.txt`, so that this project's own compiler and formatter pass them over. */
export function readFixture(name: string): Record<string, string> {
  const folder = new URL(`fixtures/${name}/`, import.meta.url);
  return Object.fromEntries(
    readdirSync(folder).map((file) => [file.replace(/\.txt$/, ''), readFileSync(new URL(file, folder), 'utf8')]),
  );
}
