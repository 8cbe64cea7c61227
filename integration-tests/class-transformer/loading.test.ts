import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, it } from 'vitest';

const cwd = fileURLToPath(new URL('.', import.meta.url));
const run = (input: string) =>
  execFileSync(process.execPath, ['--input-type=module'], { cwd, input, encoding: 'utf8' }).trim();

const PRELUDE = `
  import { instanceToPlain } from 'class-transformer';
  import { BackedEnum, EnumSet } from 'enumkit';
  import { EnumType, enableEnumCases } from 'enumkit/class-transformer';
  class Role extends BackedEnum('Role', ['admin']) {}
  const send = () => console.log(JSON.stringify(instanceToPlain([Role.admin, EnumSet.all(Role)])));
`;
const SCALARS = '["admin",["admin"]]';

it.each([
  ['module', 'esm5'],
  ['es2015', 'esm2015'],
])('patches the build that a bundler takes from the %s field', async (field, folder) => {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `${PRELUDE} enableEnumCases(); send();`, resolveDir: cwd },
    bundle: true,
    minify: true,
    format: 'esm',
    mainFields: [field],
    write: false,
    metafile: true,
  });
  expect(Object.keys(metafile.inputs).join()).toContain(`class-transformer/${folder}/`);
  expect(run(outputFiles[0]!.text)).toBe(SCALARS);
});

it('knows the cases and sets of the ESM build when enabled through the CommonJS one', () => {
  const script = `${PRELUDE}
    import { createRequire } from 'node:module';
    createRequire(process.cwd() + '/')('enumkit/class-transformer').enableEnumCases();
    send();`;
  expect(run(script)).toBe(SCALARS);
});

it('names the supported version, and a workaround, where it cannot patch', () => {
  const script = `${PRELUDE}
    Object.preventExtensions(Object.prototype);
    try { enableEnumCases(); } catch (error) { console.log(error.message); }`;
  expect(run(script)).toMatch(/supports version 0\.5\.1.*@EnumType/);
});

it('asks for reflect-metadata where a field is declared without it', () => {
  const script = `${PRELUDE} try { EnumType(Role)({}, 'role'); } catch (error) { console.log(error.message); }`;
  expect(run(script)).toContain("import 'reflect-metadata' first");
});
