import { BackedEnum } from 'enumkit';

/** An enum in the middle of every kind of change. */
export class Plan extends BackedEnum('Plan', {
  Legacy: { value: 'legacy', aliases: ['old'], deprecated: 'Use Team' },
  Team: { value: 'team', aliases: ['group'], description: 'Up to 20 seats' },
  Free: { value: 'free', deprecated: false },
  Scale: { value: 'scale', upcoming: true },
}) {}
