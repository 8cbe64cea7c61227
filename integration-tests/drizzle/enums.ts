import { BackedEnum, byName, mapped, PureEnum } from 'enumkit';

export class Status extends BackedEnum<Status>()('Status', { Pending: 'pending', Paid: 'paid', Held: "it's held" }) {
  get isOpen(): boolean {
    return this !== Status.Paid;
  }
}
export class Payment extends BackedEnum('Payment', { Paid: 'paid' }) {}
export class Level extends BackedEnum('Level', { High: 2, Low: 1, None: 0 }) {}
export class Speed extends PureEnum('Speed', ['Standard', 'Express']) {}
export class Right extends BackedEnum('Right', { Read: 1, Write: 2, Wide: 2 ** 40 }) {}

export const SpeedName = byName(Speed);
export const StatusCode = mapped(Status, { Pending: 0, Paid: 10, Held: 20 });

/** Each alias lies on the far side of another case. */
export class Stage extends BackedEnum('Stage', {
  Packed: 'packed',
  Shipped: { value: 'shipped', aliases: ['away'] },
  Returned: 'returned',
}) {}
export const StageCode = mapped(Stage, { Packed: 1, Shipped: { value: 2, aliases: [8] }, Returned: 4 });
