import { isDeepStrictEqual } from 'node:util';
import { applyMigration, MigrationRefusedError, type Progress, planMigration } from 'enumkit/migrate';
import { addsChecksOnline, CONTRACT, quote } from '../fixture.ts';
import type { WholeDatabase } from '../whole-database.ts';
import { asText, labelsIn, takesCheck } from './column.ts';
import type { Behaviour } from './dependents.ts';
import type { Scenario } from './scenario.ts';

export interface Trial {
  /** Of the last run. It is `idle` where no run had a step. */
  readonly outcome: 'applied' | 'refused' | 'idle';
  /** The kinds of the dependents that the server let be made. */
  readonly kinds: readonly string[];
  /** Some row is spelt differently afterwards. */
  readonly movedRows: boolean;
  /** What went wrong, followed by all that is needed to see it again by hand. */
  readonly fault?: string | undefined;
}

/** Thrown where a migration has broken its promise. */
class Fault extends Error {}

export async function runTrial(db: WholeDatabase, scenario: Scenario): Promise<Trial> {
  const { column, cases, merged, runs } = scenario;
  const dependents = await arrange(db, scenario);
  const config = { url: db.url, columns: scenario.columns };
  const caseOf = new Map(cases.flatMap((spellings) => spellings.map((label) => [`${label}`, `${spellings[0]}`])));
  const meaningOf = (text: string) =>
    [...new Set(labelsIn(column.storage, text).map((label) => caseOf.get(label) ?? label))].sort().join('+');

  async function observe(isMidRun = false) {
    const stored = await db.query(`SELECT id, ${asText(db.dialect, 'status')} AS text FROM orders ORDER BY id`);
    const texts = new Map(stored.map(({ id, text }) => [Number(id), text as string | null]));
    const rows = [...texts].map(([id, text]) => [id, quote(db.dialect, text)] as const);
    const behaviours: (Behaviour | undefined)[] = [];
    for (const { name, onlyReads, observe } of dependents) {
      if (isMidRun && !onlyReads) behaviours.push(undefined);
      else behaviours.push(await observe({ db, rows, meaningOf }).catch((error) => ({ error: `${name}: ${error}` })));
    }
    return { texts, behaviours, meanings: [...texts.values()].map((text) => text && meaningOf(text)) };
  }

  const before = await observe();
  const warnings: string[] = [];
  const isMerged = (id: string) =>
    labelsIn(column.storage, before.texts.get(Number(id)) ?? '').some((label) => merged.includes(label));
  // One that only lists the triggers that do not fire says nothing of a merge.
  const isWarnedOf = (name: string) => warnings.some((it) => it.includes(name) && !/^No trigger fires/.test(it));

  async function expectSameAsBefore(moment: string, isMidRun = false) {
    const now = await observe(isMidRun);
    if (!isDeepStrictEqual(now.meanings, before.meanings)) {
      throw new Fault(`${moment}, the rows ${JSON.stringify(before.meanings)} are ${JSON.stringify(now.meanings)}`);
    }
    for (const [index, { name, kind, create }] of dependents.entries()) {
      const [was, is] = [before.behaviours[index]!, now.behaviours[index]];
      const differing = is ? Object.keys({ ...was, ...is }).filter((id) => was[id] !== is[id]) : [];
      // Where a label stands in for NULL, such a row goes the way of that label.
      const fillsNull = merged.length > 0 && /coalesce|greatest|IS NULL THEN/.test(create.join());
      const mayDiffer = (id: string) => isMerged(id) || (fillsNull && before.texts.get(Number(id)) === null);
      if (differing.every((id) => mayDiffer(id) && isWarnedOf(name))) continue;
      const changes = differing.map((id) => `${before.texts.get(Number(id)) ?? id}: ${was[id]} => ${is?.[id]}`);
      const unwarned = differing.every(mayDiffer) ? ', of which no warning tells' : '';
      throw new Fault(`${moment}, ${name} (${kind}) has changed${unwarned}: ${changes.join('; ')}`);
    }
    return now;
  }

  const trial = { outcome: 'idle' as Trial['outcome'], kinds: dependents.map(({ kind }) => kind), movedRows: false };
  try {
    const broken = before.behaviours.find((behaviour) => behaviour?.error);
    if (broken) throw new Fault(`The test cannot observe ${broken.error}`);
    for (const options of runs) {
      const moment = `After ${JSON.stringify(options)}`;
      const snapshot = await db.snapshot();
      const confirm = ({ steps }: { steps: readonly Progress['step'][] }) => {
        warnings.push(...steps.flatMap((step) => step.warnings));
        return true;
      };
      const onProgress = async ({ event, step, index, total }: Progress) => {
        if (event !== 'done') return;
        if (step.warnings.some((warning) => /reconnect/i.test(warning))) await db.reconnect();
        if (index < total - 1) await expectSameAsBefore(`After the step "${step.description}"`, true);
      };
      const result = await applyMigration(config, { ...options, confirm, onProgress }).catch((error) => {
        if (!(error instanceof MigrationRefusedError)) throw error;
        return error;
      });
      if (result instanceof MigrationRefusedError) {
        if (!isDeepStrictEqual(await db.snapshot(), snapshot)) throw new Fault(`It made changes, and then: ${result}`);
        return { ...trial, outcome: 'refused' };
      }
      const { texts } = await expectSameAsBefore(moment);
      if (result.steps.length > 0) trial.outcome = 'applied';
      trial.movedRows = !isDeepStrictEqual(texts, before.texts);
      if (!options.contract) continue;

      const labels = [...texts.values()].flatMap((text) => (text === null ? [] : labelsIn(column.storage, text)));
      const alias = labels.find((label) => caseOf.get(label) !== label);
      if (alias) throw new Fault(`${moment}, a row still holds ${alias}`);
      const { steps } = await planMigration(config, options);
      if (steps.length > 0) throw new Fault(`${moment}, there is still a step: ${steps[0]?.description}`);
    }
    return trial;
  } catch (error) {
    const lines = [
      error instanceof Fault ? error.message : String((error as Error).stack),
      `${column.storage}, ${scenario.change}: ${JSON.stringify(cases)}, by ${JSON.stringify(runs)}`,
      ...[...scenario.setup, ...dependents.flatMap(({ create }) => create)].map((statement) => `${statement};`),
      ...warnings.map((warning) => `-- ${warning}`),
    ];
    return { ...trial, fault: lines.join('\n  ') };
  }
}

/** Gives the dependents that could be made: no server takes every expression in every place. */
async function arrange(db: WholeDatabase, scenario: Scenario): Promise<Scenario['dependents']> {
  await db.empty();
  await db.run(scenario.setup.join(';\n'));
  if (
    takesCheck(scenario.column.storage) &&
    !addsChecksOnline(db.dialect) &&
    scenario.runs.some(({ online }) => online)
  ) {
    await applyMigration({ url: db.url, columns: scenario.columnsBefore }, CONTRACT);
  }
  const made = [];
  for (const dependent of scenario.dependents) {
    const isMade = await db.run(...dependent.create).then(
      () => true,
      () => false,
    );
    if (isMade) made.push(dependent);
  }
  return made;
}
