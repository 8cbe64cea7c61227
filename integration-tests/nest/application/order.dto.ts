import { BackedEnum } from 'enumkit';
import { EnumField } from 'enumkit/nest';

export class Status extends BackedEnum('Status', { Pending: 'pending', Paid: 'paid' }) {}

export class OrderDto {
  @EnumField(Status, { optional: true }) status: Status = Status.Pending;
  @EnumField(Status, { each: true }) history!: Status[];
  /** Undecorated, so only the CLI plugin documents it. */
  note?: string;
}
