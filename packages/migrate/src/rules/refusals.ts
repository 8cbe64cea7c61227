import type { Finding, Refusal } from '../model/refusal.ts';

export function refuse(refusal: Refusal): Finding {
  return { refusal };
}

export function warn(column: string, warning: string): Finding {
  return { column, warning };
}

/** `object` is such as `view open_orders`; `problem` completes a sentence about it: `names "sent"`. */
export function dependentObject(
  column: string,
  object: string,
  problem: string,
  fix = 'Drop it, apply the migration, and create it again.',
  facts: Pick<Refusal, 'label' | 'rows'> = {},
): Finding {
  const message = `Cannot change ${column}: ${object} ${problem}.`;
  return refuse({ code: 'dependent-object', column, message, fix, object, ...facts });
}

/** `change` completes "… rewrites the table". */
export function needsRewrite(column: string, change: string): Finding {
  return refuse({
    code: 'needs-rewrite',
    column,
    message: `Cannot change ${column} online: ${change} rewrites the table.`,
    fix: 'Contract without the online option, at a time when the table may be locked.',
  });
}

/** A refusal that rests on what an object might mean, which a user who knows better can pass. */
export function unlessAccepted(accepted: ReadonlySet<string>, finding: Finding): Finding {
  if (!('refusal' in finding)) return finding;
  const { object = '', column, message, fix } = finding.refusal;
  if (accepted.has(object)) return warn(column, `Accepted: ${message.slice(`Cannot change ${column}: `.length)}`);
  const quoted = `'${object.replaceAll("'", "'\\''")}'`;
  return refuse({ ...finding.refusal, fix: `${fix} If it is right as it is, pass --accept ${quoted}.` });
}
