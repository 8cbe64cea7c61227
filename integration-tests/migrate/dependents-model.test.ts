import fc from 'fast-check';
import { expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { scenarios } from './dependents-model/scenario.ts';
import { runTrial, type Trial } from './dependents-model/trial.ts';
import { ALL_SERVERS } from './fixture.ts';
import { useWholeDatabase } from './whole-database.ts';

const { ENUMKIT_MODEL_RUNS, ENUMKIT_MODEL_SEED, ENUMKIT_MODEL_ONLY } = process.env;
const SEED = Number(ENUMKIT_MODEL_SEED ?? 20_261_225);
const RUNS = { postgres: 70, postgres15: 30, mysql: 60, mariadb: 60, sqlite: 300 };
const MAX_SHOWN_FAULTS = 12;

describeServers(
  ALL_SERVERS,
  'a random change to a column with random dependents',
  (server) => {
    const db = useWholeDatabase(server);
    const runs = Number(ENUMKIT_MODEL_RUNS ?? RUNS[server.name as keyof typeof RUNS]);

    it('leaves what each selects, permits and rejects, or is refused and changes nothing', {
      timeout: runs * 5000,
    }, async () => {
      // Each server gets other scenarios. They are small as they are, so a failure is shown whole and not shrunk.
      const seed = SEED + (ALL_SERVERS as readonly string[]).indexOf(server.name);
      const trials: Trial[] = [];
      const faults: string[] = [];
      for (const [index, scenario] of fc
        .sample(scenarios(server.dialect), { seed, numRuns: runs, unbiased: true })
        .entries()) {
        if (ENUMKIT_MODEL_ONLY && index !== Number(ENUMKIT_MODEL_ONLY)) continue;
        const trial = await runTrial(db, scenario);
        trials.push(trial);
        if (trial.fault) faults.push(`ENUMKIT_MODEL_ONLY=${index}: ${trial.fault}`);
      }
      const applied = trials.filter(({ outcome }) => outcome === 'applied');
      const surrounded = applied.filter(({ kinds }) => kinds.some((kind) => kind !== 'default'));
      const counts = {
        applied: applied.length,
        appliedWithDependents: surrounded.length,
        movedRowsUnderDependents: surrounded.filter(({ movedRows }) => movedRows).length,
        refused: trials.filter(({ outcome }) => outcome === 'refused').length,
      };
      if (ENUMKIT_MODEL_RUNS) console.info(server.name, counts);

      if (faults.length > 0) {
        expect.fail(`${faults.length} of ${runs} went wrong.\n\n${faults.slice(0, MAX_SHOWN_FAULTS).join('\n\n')}`);
      }
      if (ENUMKIT_MODEL_ONLY) return;
      // Refusing everything would keep every meaning too.
      expect(counts.applied).toBeGreaterThanOrEqual(runs * 0.35);
      expect(counts.appliedWithDependents).toBeGreaterThanOrEqual(runs * 0.25);
      expect(counts.movedRowsUnderDependents).toBeGreaterThanOrEqual(runs * 0.08);
      expect(counts.refused).toBeGreaterThanOrEqual(runs * 0.05);
    });
  },
  { sessions: true },
);
