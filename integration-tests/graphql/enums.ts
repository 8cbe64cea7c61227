import { BackedEnum, PureEnum } from 'enumkit';

export class Plan extends BackedEnum('Plan', {
  Legacy: { value: 'legacy', deprecated: 'Use Team' },
  Trial: { value: 'trial', deprecated: true },
  Team: { value: 'team', aliases: ['group'], description: 'Up to 20 seats' },
  Solo: 'solo',
  Scale: { value: 'scale', upcoming: true },
}) {}
export class Level extends BackedEnum('Level', { Low: 0, High: 1 }) {}
export class Direction extends PureEnum('Direction', ['Up', 'Down']) {}
