import type { MissingPrivilege, Need } from '../../../model/facts.ts';
import type { MysqlColumn, Server } from '../catalogue.ts';
import type { Grants, Privileges } from './privileges.ts';

const TO_WRITE: readonly Need[] = ['update-rows', 'alter'];
const ROUTINE_PRIVILEGES = ['EXECUTE', 'ALTER ROUTINE', 'CREATE ROUTINE'];

/** What keeps this account, on this server, from changing a column. `locksTable` says that a step would lock it. */
export function missingPrivileges(
  { owner, table, column }: MysqlColumn,
  { may, failure }: Grants,
  server: Server,
  locksTable: boolean,
): MissingPrivilege[] {
  const everyWrite = (problem: string, fix: string): MissingPrivilege[] =>
    TO_WRITE.map((need) => ({ need, problem, fix }));
  if (failure !== undefined) {
    const problem = `SHOW GRANTS failed, so nothing tells what the account may do or see (${failure})`;
    const fix = 'Connect straight to the server, with an account for which SHOW GRANTS works.';
    return [...everyWrite(problem, fix), { need: 'see-triggers', problem, fix }];
  }

  const missing: MissingPrivilege[] = [];
  // An administrator could write all the same, and the replica would then differ from its source.
  if (server.readOnlyBy !== undefined) {
    const problem = `the server is read-only (${server.readOnlyBy} is on)`;
    missing.push(...everyWrite(problem, 'Apply on the server that takes the writes. Its replicas follow.'));
  } else if (server.firstNode !== undefined) {
    const problem = 'Galera shares no lock between nodes, so runs take turns only if all go to the first node';
    missing.push(...everyWrite(problem, `Apply on ${server.firstNode}. The others follow.`));
  }

  const has = (privilege: string, name = column): boolean => may(privilege, owner.database, table, name);
  const lacks = (need: Need, privilege: string, problem: string, on = table): unknown =>
    missing.push({ need, problem, fix: `Grant it ${privilege} on ${on}.` });
  const timestamp = owner.timestamps.find((name) => !has('UPDATE', name));
  if (!has('UPDATE')) lacks('update-rows', 'UPDATE', 'the account may not update it');
  else if (timestamp) lacks('update-rows', 'UPDATE', `the account may not update ${timestamp}, to keep it as it is`);
  else if (has('SELECT') && !may('SELECT', owner.database, table))
    lacks('update-rows', 'SELECT', 'the account may read only some columns of its table');
  if (!has('ALTER')) lacks('alter', 'ALTER', 'the account may not alter its table');
  // No table can be given this privilege by itself.
  if (locksTable && !may('LOCK TABLES', owner.database))
    lacks('alter', 'LOCK TABLES', 'the account may not lock its table', `${owner.database}.*`);
  if (!has('TRIGGER')) {
    const problem = 'without TRIGGER, the account cannot see whether a trigger would fire for the rows that move';
    lacks('see-triggers', 'TRIGGER', problem);
  }
  return [...missing, ...hiddenDependents(may, owner.database)];
}

/** The server leaves out of its catalogue what the account has no right to, without a word. */
function hiddenDependents(may: Privileges, database: string): MissingPrivilege[] {
  const seesRoutines = ROUTINE_PRIVILEGES.some((name) => may(name, database)) || may('SELECT') || may('SHOW_ROUTINE');
  const hidden = [
    ...(may('SHOW VIEW', database) ? [] : [['SHOW VIEW', 'views']]),
    ...(may('TRIGGER', database) ? [] : [['TRIGGER', "other tables' triggers"]]),
    ...(seesRoutines ? [] : [['EXECUTE', 'routines']]),
    ...(may('EVENT', database) ? [] : [['EVENT', 'events']]),
  ];
  if (hidden.length === 0) return [];
  const [privileges, objects] = [0, 1].map((at) => hidden.map((pair) => pair[at]).join(', '));
  const problem = `without ${privileges} on the database, the account may miss what depends on it: ${objects}`;
  return [{ need: 'see-dependents', problem, fix: `Grant it ${privileges} on ${database}.*.` }];
}
