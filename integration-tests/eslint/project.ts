import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { afterAll } from 'vitest';

const scratch = fileURLToPath(new URL('../.scratch', import.meta.url));
/** Parsing these again for each program would take most of the time. */
const libraries = new Map<string, ts.SourceFile | undefined>();

/** A folder of TypeScript files that can import enumkit and its peers. It is removed after the test file. */
export class Project {
  readonly folder: string;

  constructor(files: Record<string, string>, options: object = {}) {
    mkdirSync(scratch, { recursive: true });
    this.folder = mkdtempSync(join(scratch, 'eslint-'));
    afterAll(() => rmSync(this.folder, { recursive: true }));
    const compilerOptions = {
      target: 'es2022',
      lib: ['es2022'],
      module: 'nodenext',
      types: [],
      strict: true,
      skipLibCheck: true,
      experimentalDecorators: true,
      rootDir: '.',
      ...options,
    };
    this.write({ 'package.json': '{"type":"module"}', 'tsconfig.json': JSON.stringify({ compilerOptions }), ...files });
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  write(files: Record<string, string>): void {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), text);
    }
  }

  read(name: string): string {
    return readFileSync(this.path(name), 'utf8');
  }

  sources(): string[] {
    return (readdirSync(this.folder, { recursive: true }) as string[])
      .filter((name) => /(?<!\.d)\.ts$/.test(name))
      .sort();
  }

  program(options: ts.CompilerOptions = {}): ts.Program {
    const parsed = ts.parseJsonConfigFileContent(JSON.parse(this.read('tsconfig.json')), ts.sys, this.folder, options);
    const host = ts.createCompilerHost(parsed.options, true);
    host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
    const parse = host.getSourceFile;
    host.getSourceFile = (name, ...rest) => {
      if (name.startsWith(this.folder)) return parse(name, ...rest);
      if (!libraries.has(name)) libraries.set(name, parse(name, ...rest));
      return libraries.get(name);
    };
    return ts.createProgram(parsed.fileNames, parsed.options, host);
  }

  /** Gives each of the compiler's errors as `file:line message`. */
  errors(program = this.program()): string[] {
    return program
      .getRootFileNames()
      .map((name) => program.getSourceFile(name))
      .flatMap((source) => [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)])
      .map(({ file, start, messageText }) => {
        const line = file!.getLineAndCharacterOfPosition(start!).line + 1;
        return `${relative(this.folder, file!.fileName)}:${line} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
      });
  }
}
