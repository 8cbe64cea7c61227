import { BackedEnum, PureEnum } from 'enumkit';

export class Plan extends BackedEnum('Plan', {
  Legacy: { value: 'legacy', deprecated: 'Use Team' },
  Trial: { value: 'trial', deprecated: true },
  Team: { value: 'team', aliases: ['group'], description: 'Up to 20 seats' },
  Solo: 'solo',
  Scale: { value: 'scale', upcoming: true },
}) {}
/** Its alias sorts after its value. */
export class Stage extends BackedEnum('Stage', { Done: { value: 'done', aliases: ['finished'] } }) {}
export class Level extends BackedEnum('Level', { Low: 0, High: 1 }) {}
export class Direction extends PureEnum('Direction', ['Up', 'Down']) {}
