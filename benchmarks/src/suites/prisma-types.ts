import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { checkLargeProject, type Variant, writeLargeProject } from '../../../integration-tests/prisma/large-schema.ts';
import { reportRounds } from '../measure.ts';

const ROUNDS = 7;

// Inside the package, where the generated code finds Prisma and enumkit.
const folder = fileURLToPath(new URL('.scratch/prisma-types', import.meta.url));
await writeLargeProject(folder);

const seconds: Record<Variant, number[]> = { bare: [], extended: [], enumkit: [] };
const instantiations = { bare: 0, extended: 0, enumkit: 0 };
for (let round = 0; round < ROUNDS; round++) {
  const variants = Object.keys(seconds) as Variant[];
  for (const variant of round % 2 ? variants : variants.reverse()) {
    const figures = await checkLargeProject(folder, variant);
    seconds[variant].push(figures.checkSeconds);
    instantiations[variant] = figures.instantiations;
  }
}
rmSync(folder, { recursive: true });

function reportRatio(row: { work: string; against: string; target?: number }, ours: Variant, theirs: Variant): void {
  const detail = `check time, without parsing; ${instantiations[ours]} ÷ ${instantiations[theirs]} type instantiations`;
  reportRounds({ ...row, detail }, seconds[ours], seconds[theirs]);
}

const work = 'Type-checking 20 nested Prisma queries on 60 models';
const against = 'the bare client';
reportRatio({ work, against, target: 1.5 }, 'enumkit', 'bare');
reportRatio({ work, against: 'an empty `$extends`' }, 'enumkit', 'extended');
reportRatio({ work: `${work}, an empty \`$extends\` and no enumkit`, against }, 'extended', 'bare');
