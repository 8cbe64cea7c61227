import type { DeclaredColumn } from '@enumkit/storage';
import { type Config, readConfig } from '../config.ts';
import { decide } from '../decide/decide.ts';
import type { Session } from '../dialects/session.ts';
import { groupBy } from '../group-by.ts';
import type { Finding, Refusal } from '../model/refusal.ts';
import type { Plan, Step } from '../model/step.ts';
import { judgeDeclaration } from '../rules/declarations.ts';
import { RULES } from '../rules/index.ts';
import { Probes } from '../rules/probes.ts';
import { prepareVerdicts } from '../rules/verdicts.ts';
import { compareColumns, findBarredValues, readTypes } from './inspect.ts';
import { readLinks } from './links.ts';
import { type PlanOptions, type PlanSettings, readPlanOptions } from './options.ts';
import { READ_ONLY, withSession } from './session.ts';

/**
 * Says what `applyMigration` would do, or why it would refuse. It changes nothing, but may count rows.
 *
 * @example
 * const { steps, refusals } = await planMigration(config, { contract: true });
 */
export async function planMigration(config: Config, options: PlanOptions = {}): Promise<Plan> {
  const settings = readPlanOptions(options);
  const { url, columns } = await readConfig(config);
  return withSession(url, READ_ONLY, (session) => makePlan(session, columns, settings));
}

export async function makePlan(
  session: Session,
  columns: readonly DeclaredColumn[],
  settings: PlanSettings,
): Promise<Plan> {
  const { phase, ignored } = settings;
  const { capabilities } = session;
  const all = await compareColumns(session, columns, ignored);
  const early = all.map((column) => judgeDeclaration(column, phase, capabilities));
  // The other columns are still planned, so that one run names all that is in the way.
  const listed = all.filter((_, index) => early[index]?.length === 0);
  const decision = decide(listed, await readTypes(session, listed, phase), { phase, capabilities, ignored });

  const surroundings = await session.readSurroundings(decision);
  const judge = prepareVerdicts(decision, surroundings);
  const probes = new Probes();
  const unaided = judge(probes.collect);
  const { verdicts, ...judged } =
    probes.questions.length > 0 ? judge(probes.answered(await session.ask(probes.questions))) : unaided;

  const survey = { ...decision, surroundings, ...judged };
  const work = { ...survey, rows: await session.countRows(survey), isForFile: settings.isForFile };
  const barred = await findBarredValues(session, listed, ignored);
  const context = { ...settings, verdicts, barred, ...(await readLinks(session, survey)) };
  const findings = [
    ...early.flat(),
    ...RULES.flatMap((rule) => rule(work, context)),
    ...session.limits(work, settings.accepted),
  ];
  const refusals = refusalsIn(findings);
  return { steps: refusals.length > 0 ? [] : withWarnings(session.write(work, settings.accepted), findings), refusals };
}

/** Each object is refused once for a column, for the first reason found. */
function refusalsIn(findings: readonly Finding[]): Refusal[] {
  const refusals = new Map<string, Refusal>();
  for (const finding of findings) {
    if (!('refusal' in finding)) continue;
    const { code, column, object, message } = finding.refusal;
    const id = JSON.stringify(object === undefined ? [message] : [code, column, object]);
    if (!refusals.has(id)) refusals.set(id, finding.refusal);
  }
  return [...refusals.values()];
}

/** A warning goes with the first step that changes its column. Without such a step, there is nothing to warn of. */
function withWarnings(steps: readonly Step[], findings: readonly Finding[]): Step[] {
  const byColumn = groupBy(
    findings.filter((finding) => 'warning' in finding),
    ({ column }) => column,
  );
  return steps.map((step) => {
    const own = step.columns.flatMap((column) => byColumn.get(column) ?? []).map(({ warning }) => warning);
    for (const column of step.columns) byColumn.delete(column);
    return own.length > 0 ? { ...step, warnings: [...new Set([...step.warnings, ...own])] } : step;
  });
}
