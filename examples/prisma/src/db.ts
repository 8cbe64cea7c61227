import { PrismaPg } from '@prisma/adapter-pg';
import { type EnumClient, type FieldMap, withEnums } from 'enumkit/prisma';
import { PrismaClient } from '../generated/client.js';
import { Priority, Skill, TicketStatus } from './enums.js';

const fields = {
  TicketStatus,
  'Ticket.priority': Priority,
  'Agent.skills': { enum: Skill, storage: 'bitmask' },
} satisfies FieldMap<PrismaClient>;

export type Db = EnumClient<PrismaClient, typeof fields>;

export function connect(connectionString: string): Db {
  const client: PrismaClient = new PrismaClient({ adapter: new PrismaPg({ connectionString }) });
  return withEnums(client, fields);
}
