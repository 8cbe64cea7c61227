import { relative } from 'node:path';
import enumkit from 'enumkit/eslint';
import { ESLint, Linter } from 'eslint';
import type ts from 'typescript';
import tseslint from 'typescript-eslint';
import type { Project } from './project.ts';

/** In CI the parser expects to see each file once, unless the command line has `--fix`. */
export const RELINTING = { disallowAutomaticSingleRunInference: true };

/** No rule reads JSDoc, of which the libraries have a great deal. */
export const PARSING = { projectService: true, jsDocParsingMode: 'type-info' };

export interface Problem {
  readonly file: string;
  readonly line: number;
  readonly rule: string;
  readonly message: string;
}

export interface Run {
  /** The files, in the order in which they are linted. */
  readonly files?: string[];
  readonly rules?: Linter.RulesRecord;
}

/** Does what `eslint --fix` does with `configs.adopt`: it saves the fixes only after the last file. */
export async function fixOnce(
  project: Project,
  { files = project.sources(), rules = {} }: Run = {},
): Promise<Problem[]> {
  const eslint = new ESLint({
    cwd: project.folder,
    fix: true,
    overrideConfigFile: true,
    overrideConfig: [
      tseslint.configs.base,
      { languageOptions: { parserOptions: { ...RELINTING, ...PARSING, tsconfigRootDir: project.folder } } },
      enumkit.configs.adopt,
      { rules },
    ],
  });
  const results: ESLint.LintResult[] = [];
  for (const file of files) results.push(...(await eslint.lintFiles(file)));
  await ESLint.outputFixes(results);
  return results.flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId, message }) => ({
      file: relative(project.folder, filePath),
      line,
      rule: ruleId?.replace('enumkit/', '') ?? 'parser',
      message,
    })),
  );
}

/** Repeats the fixes for as long as the linter asks for it, as a user would, and gives what it still reports. */
export async function fixAll(project: Project, run?: Run): Promise<Problem[]> {
  for (let runs = 0; runs < 5; runs++) {
    const problems = await fixOnce(project, run);
    if (!problems.some(({ rule }) => rule === 'run-again' || rule === 'rewrite-uses')) return problems;
  }
  throw new Error('The fixes do not come to an end.');
}

/** Returns a function that lints one file of a program with `configs.recommended`, in any supported ESLint. */
export function linterFor(project: Project, program: ts.Program): (file: string) => Linter.LintMessage[] {
  const linter = new Linter({ cwd: project.folder, configType: 'flat' });
  const parserOptions = { programs: [program], tsconfigRootDir: project.folder };
  const config = [tseslint.configs.base, { languageOptions: { parserOptions } }, enumkit.configs.recommended];
  return (file) => linter.verify(project.read(file), config, project.path(file));
}
