import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, it } from 'vitest';

const mistakes = [
  ['a missing arm', 'Suit.Hearts.match({ Hearts: 1, Spades: 2 })', "Property 'Clubs' is missing"],
  ['a missing arm in a method', 'this.match({ Hearts: 1, Spades: 2 })', "Property 'Clubs' is missing"],
  ['several missing arms', 'this.match({ Hearts: (suit) => suit })', /: (Clubs, Spades|Spades, Clubs)$/],
  ["a subset's missing arm", "only(Suit, 'Hearts', 'Clubs').Hearts.match({ Hearts: 1 })", "'Clubs' is missing"],
  ['a stray arm', 'this.match({ Heart: 1, _: 2 })', 'NoSuchCase<"Heart">'],
  ['a reserved name', "BackedEnum('Sort', ['name'])", "write { Name: 'name' }"],
] as const;

const file = fileURLToPath(new URL('mistakes.ts', import.meta.url)).replaceAll('\\', '/');
const source = `import { BackedEnum, only } from './index.ts';
class Suit extends BackedEnum<Suit>()('Suit', { Hearts: 'H', Spades: 'S', Clubs: 'C' }) { method(): void {
${mistakes.map(([, code]) => `${code};`).join('\n')}
} }`;

function compile() {
  const options = {
    strict: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: [],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? source : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  return program.getSemanticDiagnostics(program.getSourceFile(file)).map((error) => ({
    line: error.file?.getLineAndCharacterOfPosition(error.start ?? 0).line,
    lastLine: ts.flattenDiagnosticMessageText(error.messageText, '\n').split('\n').at(-1),
  }));
}

it('ends each compile error with what to fix', () => {
  const errors = compile();
  expect(errors).toHaveLength(mistakes.length);
  for (const [index, [mistake, , advice]] of mistakes.entries()) {
    expect(errors.find(({ line }) => line === index + 2)?.lastLine, mistake).toMatch(advice);
  }
});
