import { EnumSet, label } from 'enumkit';
import { zEnum } from 'enumkit/zod';
import { z } from 'zod';
import type { Db } from './db.js';
import { Priority, Skill, TicketStatus } from './enums.js';

const NewTicket = z.object({ title: z.string(), status: zEnum(TicketStatus).optional(), priority: zEnum(Priority) });

export async function tour(db: Db): Promise<void> {
  const input = `[
    { "title": "No signal", "priority": 2 },
    { "title": "Wrong invoice", "priority": 1, "status": "on_hold" }
  ]`;
  const tickets = z.array(NewTicket).parse(JSON.parse(input));
  const skills = EnumSet.of(Skill, [Skill.Billing, Skill.Network]);
  await db.agent.create({ data: { name: 'Front desk', skills, tickets: { create: tickets } } });

  const stored = await db.$queryRaw`SELECT status, priority FROM tickets ORDER BY id`;
  console.log(`Stored: ${JSON.stringify(stored)}`);

  const ticket = await db.ticket.findFirstOrThrow({ where: { priority: Priority.Urgent }, include: { agent: true } });
  console.log(`ticket.status === TicketStatus.Open: ${ticket.status === TicketStatus.Open}`);
  console.log(`Needs work: ${ticket.status.needsWork()}, within ${ticket.priority.answerHours} h`);
  console.log(`The agent knows networks: ${ticket.agent.skills.has(Skill.Network)}`);
  console.log(`As JSON: ${JSON.stringify(ticket)}`);

  const groups = await db.ticket.groupBy({ by: ['status'], _count: true, orderBy: { status: 'asc' } });
  console.log(`Counts: ${groups.map((group) => `${label(group.status)} ${group._count}`).join(', ')}`);

  const refused = NewTicket.safeParse({ title: 'Typo', priority: 1, status: 'onhold' });
  console.log(`Bad input: ${refused.error?.issues[0]?.message}`);

  await db.$executeRaw`UPDATE tickets SET priority = 9`;
  await db.ticket.findMany().catch((error: Error) => console.log(`Bad row: ${error.message}`));
}
