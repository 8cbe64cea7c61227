import { BackedEnum, byName, except, mapped, only, PureEnum } from 'enumkit';

export class Status extends BackedEnum('Status', { Pending: 'pending', Paid: 'paid', Held: 'on hold' }) {}
/** It shares a name and a value with `Status`. */
export class Payment extends BackedEnum('Payment', { Paid: 'paid' }) {}
/** Each positive value is the position of another, as MySQL counts them. */
export class Level extends BackedEnum('Level', { High: 2, Low: 1, None: 0, Below: -1 }) {}
export class Right extends BackedEnum('Right', { Read: 1, Write: 2, Wide: 2 ** 40 }) {}
export class Speed extends PureEnum('Speed', ['Standard', 'Express']) {}
export class Source extends BackedEnum('Source', { Web: 'web', Unknown: 'unknown' }) {}

export const SpeedName = byName(Speed);
export const StatusCode = mapped(Status, { Pending: 0, Paid: 10, Held: 20 });
export const Open = only(Status, 'Pending', 'Held');
export const KnownSource = except(Source, 'Unknown');

/** It is being renamed from `sent` to `shipped`, and from 8 to 2. */
export class Stage extends BackedEnum('Stage', {
  Pending: 'pending',
  Shipped: { value: 'shipped', aliases: ['sent'] },
  Done: 'done',
}) {}
export const StageCode = mapped(Stage, { Pending: 1, Shipped: { value: 2, aliases: [8] }, Done: 4 });
