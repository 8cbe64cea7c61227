import { BackedEnum } from 'enumkit';

export class TicketStatus extends BackedEnum<TicketStatus>()('TicketStatus', {
  Open: 'open',
  OnHold: 'on_hold',
  Closed: 'closed',
}) {
  needsWork(): boolean {
    return this.match({ Open: true, OnHold: false, Closed: false });
  }
}

export class Priority extends BackedEnum('Priority', {
  Normal: { value: 1, answerHours: 24 },
  Urgent: { value: 2, answerHours: 1 },
}) {}

export class Skill extends BackedEnum('Skill', { Billing: 1, Hardware: 2, Network: 4 }) {}
