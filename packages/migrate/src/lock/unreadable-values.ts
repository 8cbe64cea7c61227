import type { Scalar } from '@enumkit/core';
import { canRead, findFallbackFault, isDefault, prismaRejects, storedPredecessors } from './access.ts';
import { showScalar, type Verdict } from './finding.ts';
import type { LockedCase } from './lock.ts';
import type { Succession } from './succession.ts';

/** Finds the values that this code writes and the locked release cannot read. */
export function findUnreadableValues(succession: Succession): Verdict[] {
  const { before, after, successorOf } = succession;
  const predecessors = storedPredecessors(succession);
  // Name and value change together under byName(), which looks like one case going and another coming.
  const gone = before.entry.cases.filter((member) => !member.deprecated && !successorOf(member));
  const perhapsRenamed = gone.length === 1 ? gone[0] : undefined;

  return after.entry.cases.flatMap((member): Verdict[] => {
    const { name, value } = member;
    if (canRead(before, value)) return [];
    // Rows hold a renamed or merged case already. So no mark keeps it from being written, and a fallback would take
    // a case that the locked release knows for an unknown one.
    const predecessor = predecessors.get(member);
    const isNew = !predecessor && !before.named(name);
    const isDefaultCase = isDefault(after.entry, member);
    if (!predecessor && member.upcoming && !isDefaultCase) return [];
    const { fallback } = before.entry;
    const fault = isNew ? findFallbackFault(before.entry, value) : `it would hide rows of ${name} from that release`;
    if (fallback && !fault) return [];

    const message = [
      `This code writes ${name} as ${showScalar(value)}, which the locked release cannot read.`,
      member.upcoming && `It is marked upcoming, but ${isDefaultCase ? 'it is the default' : 'rows hold the case'}.`,
      fallback && `That release's fallback does not help: ${fault}.`,
    ];
    const fix = fixFor(succession, member, predecessor ?? before.named(name), perhapsRenamed);
    return [{ code: 'value-unreadable', blocking: true, value, message: message.filter(Boolean).join(' '), fix }];
  });
}

function fixFor(
  { before }: Succession,
  { name, value }: LockedCase,
  known: LockedCase | undefined,
  gone: LockedCase | undefined,
): string {
  const inSchema = prismaRejects(before.entry, value) ? `, and ${showScalar(value)} is in schema.prisma` : '';
  const renaming = (from: string, old: Scalar): string =>
    `${from} is { value: ${showScalar(old)}, aliases: [${showScalar(value)}] }${inSchema}`;
  if (known) return `First ship a release in which ${renaming(known.name, known.value)}. Swap the two in the next.`;
  if (before.declares(name)) {
    const view = `the view includes ${name} and nothing writes it${inSchema}`;
    return `First ship a release in which ${view}. Mark it upcoming, and use active() for requests only.`;
  }
  const adding = `First ship a release in which ${name} is { value: ${showScalar(value)}, upcoming: true }${inSchema}.`;
  if (!gone) return `${adding} Write it from the next.`;
  const viaView = gone.name === gone.value ? ', through mapped() if it is stored by name' : '';
  return `${adding} If it is ${gone.name} renamed, ship one in which ${renaming(name, gone.value)}${viaView}.`;
}
