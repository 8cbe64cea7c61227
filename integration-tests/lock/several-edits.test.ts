import { type Finding, findBreakingChanges, lockOf } from 'enumkit/migrate';
import { expect, it } from 'vitest';
import { activeCases, type Case, type Design, declare, showDesign } from './design.ts';
import { editsOf, type Pick, seededPick } from './edits.ts';

// The model test on servers makes one edit for each release. This one needs no server, so it can try thousands of
// releases that make up to three at once.

/** From each stored spelling to what it was meant as. */
type Stored = readonly (readonly [spelling: number, meaning: number])[];

const holderOf = ({ cases }: Design, spelling: number) => cases.find(({ spellings }) => spellings.includes(spelling));
const written = ({ spellings, meanings }: Case) => [spellings[0], meanings[0]] as Stored[number];
const distinct = (rows: Stored): Stored => [...new Map(rows.map((row) => [row.join(), row])).values()];

function configOf(design: Design) {
  const { view, onUnknown } = declare(design, (spelling) => spelling);
  return { columns: { 'things.held': { enum: view, onUnknown } } };
}

/** Follows the notes, then lets both releases write their own cases and copy every row. */
function storedBy(old: Design, next: Design, before: Stored, findings: readonly Finding[]): Stored {
  const emptied = findings.flatMap(({ code, value }) => (code === 'needs-contraction' ? [value] : []));
  let rows: Stored = before.filter(([spelling]) => !emptied.includes(spelling));
  for (const design of [old, next, old, next]) {
    const copied = rows.flatMap(([spelling]) => holderOf(design, spelling) ?? []);
    rows = distinct([...rows, ...[...activeCases(design), ...copied].map(written)]);
  }
  return rows;
}

function misreads(design: Design, rows: Stored): Stored {
  return rows.filter(([spelling, meaning]) => {
    const meant = design.cases.find(({ meanings }) => meanings.includes(meaning));
    return meant ? holderOf(design, spelling) !== meant : holderOf(design, spelling) || design.fallback !== 'read-only';
  });
}

/** With other edits, these can give the very declaration that renaming a case gives. So they come alone. */
const HANDOVERS = ['reuse a retired value', 'replace a deprecated case', 'split', 'swap'];

function drawRelease(shipped: readonly Design[], pick: Pick): Design {
  const drafts = [...shipped];
  const count = pick([1, 2, 3]) as number;
  while (drafts.length < shipped.length + count) {
    const { careful, careless } = editsOf(drafts, pick);
    const edits = Object.entries(pick([careful, careful, careless]) ?? careful);
    const [, edit] = pick(edits.filter(([name]) => count === 1 || !HANDOVERS.includes(name))) ?? [];
    const draft = edit?.(drafts.at(-1) as Design);
    if (draft) drafts.push(draft);
  }
  const [old, next] = [shipped.at(-1), drafts.at(-1)] as [Design, Design];
  return { ...next, cases: next.cases.map((member) => withSurvivor(old, member)) };
}

/** A merged case under a new name does not say which of the two it carries on. Its value does. */
function withSurvivor(old: Design, member: Case): Case {
  if (old.cases.some(({ name }) => name === member.name)) return member;
  const carried = holderOf(old, member.spellings[0] as number)?.meanings ?? [];
  return { ...member, meanings: [...carried.filter((each) => member.meanings.includes(each)), ...member.meanings] };
}

it.each([undefined, 'read-only', 'writable'] as const)(
  'passes no release that misreads a row, however many edits it makes (fallback: %s)',
  async (fallback) => {
    const verdicts = { passed: 0, blocked: 0 };
    for (let seed = 0; seed < 25; seed++) {
      const pick = seededPick(seed, 3000);
      const cases = ['A', 'B', 'C', 'D'].map((name, at) => ({ name, meanings: [at + 1], spellings: [at + 1] }));
      const shipped: Design[] = [{ storage: 'integer', fallback, cases }];
      let lock = await lockOf(configOf(shipped[0] as Design));
      let rows: Stored = cases.map(written);
      for (let round = 0; round < 30; round++) {
        const old = shipped.at(-1) as Design;
        const next = drawRelease(shipped, pick);
        const { ok, findings } = await findBreakingChanges(lock, configOf(next));
        verdicts[ok ? 'passed' : 'blocked']++;
        if (!ok) continue;
        rows = storedBy(old, next, rows, findings);
        const wrong = [...misreads(old, rows), ...misreads(next, rows)];
        expect(wrong, [...shipped, next].map(showDesign).join('\n')).toEqual([]);
        shipped.push(next);
        lock = await lockOf(configOf(next), lock);
      }
    }
    expect(Math.min(verdicts.passed, verdicts.blocked)).toBeGreaterThan(150);
  },
);
