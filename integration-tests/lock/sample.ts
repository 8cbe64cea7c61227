import { BackedEnum, except, mapped, PureEnum } from 'enumkit';
import { defineConfig } from 'enumkit/migrate';

class Plan extends BackedEnum('Plan', {
  Team: { value: 'team', aliases: ['group', 'équipe'] },
  Legacy: { value: 'legacy', deprecated: 'Use Team' },
  Scale: { value: 'scale', upcoming: true },
  Unknown: '__proto__',
}) {}
class Right extends PureEnum('Right', ['Read', 'Write']) {}

/** The code that `version-1.lock` describes. */
export const sampleConfig = defineConfig({
  columns: {
    'users.rights': { enum: mapped(Right, { Read: 1, Write: 2 }), storage: 'bitmask' },
    'billing.accounts."plan.id"': {
      enum: except(Plan, 'Unknown'),
      storage: 'native',
      enumName: 'plan',
      default: Plan.Team,
      onUnknown: Plan.Unknown,
    },
    'accounts.history': { enum: Plan, array: true },
  },
  enums: [Right],
});
