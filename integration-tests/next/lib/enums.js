import { BackedEnum, shared } from 'enumkit';

export class Status extends shared(BackedEnum('Status', { Pending: 'pending', Paid: 'paid' })) {
  isFinal() {
    return this === Status.Paid;
  }
}

/** The same without `shared`, to show that this build needs it. */
export class Unshared extends BackedEnum('Unshared', { Pending: 'pending', Paid: 'paid' }) {}
