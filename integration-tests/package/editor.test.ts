import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';

const enums = `import { active, BackedEnum, byName, except, mapped, only, shared, withAliases } from 'enumkit';
export class Status extends BackedEnum<Status>()('Status', {
  /** The money has arrived. */
  Paid: 'paid',
  /** @deprecated Use Paid. */
  Settled: { value: 'settled', aliases: ['done'] },
  Lost: 'lost',
}) {
  isFinal() { return this === Status.Lost; }
}
export class Plain extends BackedEnum('Plain', {
  /** The money has arrived. */
  Paid: 1,
  /** @deprecated Use Paid. */
  Settled: 2,
}) {}
export class Common extends shared(BackedEnum<Common>()('Common', {
  /** The money has arrived. */
  Paid: 'paid',
  /** @deprecated Use Paid. */
  Settled: 'settled',
})) {}
enum Old {
  /** The money has arrived. */
  Paid = 1,
  /** @deprecated Use Paid. */
  Settled = 2,
}
export class Wrapped extends BackedEnum('Wrapped', Old) {}
export const Only = only(Status, 'Paid', 'Settled');
export const Except = except(Status, 'Lost');
export const Named = byName(Status);
export const Mapped = mapped(Status, { Paid: 1, Settled: 2, Lost: 3 });
export const Stacked = except(withAliases(active(Status)), 'Lost');
`;

/** Each enum or view, with the text after which its cases are declared. */
const subjects = [
  ['Status', 'class Status'],
  ['Plain', 'class Plain'],
  ['Common', 'class Common'],
  ['Wrapped', 'enum Old'],
  ...['Only', 'Except', 'Named', 'Mapped', 'Stacked'].map((view) => [view, 'class Status']),
] as [name: string, declaration: string][];

const uses = `import { ${subjects.map(([name]) => name)} } from './enums.js';
${subjects.map(([name]) => `console.log(${name}.Paid, ${name}.Settled);`).join('\n')}`;

const [enumsFile, usesFile] = ['enums.ts', 'uses.ts'].map((name) =>
  join(import.meta.dirname, name).replaceAll('\\', '/'),
) as [string, string];
const files = new Map([
  [enumsFile, enums],
  [usesFile, uses],
]);

const readFile = (path: string) => files.get(path) ?? ts.sys.readFile(path);
const editor = ts.createLanguageService({
  getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [], skipLibCheck: true }),
  getScriptFileNames: () => [...files.keys()],
  getScriptVersion: () => '1',
  getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(readFile(path) ?? ''),
  getCurrentDirectory: () => import.meta.dirname,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: (path) => files.has(path) || ts.sys.fileExists(path),
  realpath: ts.sys.realpath,
  readFile,
});

const useOf = (name: string, member: string) => uses.indexOf(`${name}.${member}`) + name.length + 1;
const placesOf = (found: readonly ts.DocumentSpan[] = []) =>
  found.map(({ fileName, textSpan }) => `${fileName} ${textSpan.start}`).sort();

it('compiles the sample', () => {
  expect([...files.keys()].flatMap((file) => editor.getSemanticDiagnostics(file))).toEqual([]);
});

describe.each(subjects)('in an editor, %s.Paid', (name, declaration) => {
  const use = useOf(name, 'Paid');
  const declared = enums.indexOf('  Paid', enums.indexOf(declaration)) + 2;
  const everyPlace = [
    `${enumsFile} ${declared}`,
    ...subjects.filter((other) => other[1] === declaration).map(([other]) => `${usesFile} ${useOf(other, 'Paid')}`),
  ].sort();

  it('leads to its declaration', () => {
    expect(placesOf(editor.getDefinitionAtPosition(usesFile, use))).toEqual([`${enumsFile} ${declared}`]);
  });

  it('shows its JSDoc', () => {
    const { documentation } = editor.getQuickInfoAtPosition(usesFile, use)!;
    expect(ts.displayPartsToString(documentation)).toBe('The money has arrived.');
  });

  it('is not struck out, as its deprecated sibling is', () => {
    const struckOut = editor
      .getSuggestionDiagnostics(usesFile)
      .flatMap((hint) => (hint.reportsDeprecated ? hint.start : []));
    expect(struckOut).toContain(useOf(name, 'Settled'));
    expect(struckOut).not.toContain(use);
  });

  it.each([
    ['a use', usesFile, use],
    ['its declaration', enumsFile, declared],
  ])('is found and renamed everywhere, from %s', (_, file, position) => {
    expect(placesOf(editor.getReferencesAtPosition(file, position))).toEqual(everyPlace);
    expect(editor.getRenameInfo(file, position, {}).canRename).toBe(true);
    expect(placesOf(editor.findRenameLocations(file, position, false, false, {}))).toEqual(everyPlace);
  });
});
