import { active, type EnumSet, withAliases } from 'enumkit';
import { zEnum, zEnumSet } from 'enumkit/zod';
import { expectTypeOf, it } from 'vitest';
import { z } from 'zod';
import { Plan } from '../plans.ts';

it("parses to the enum's own type, and offers typed clients no alias", () => {
  const Offered = withAliases(active(Plan));
  const Body = z.object({ plan: zEnum(Offered).default(Plan.Team), plans: zEnumSet(Offered) });
  expectTypeOf<z.output<typeof Body>>().toEqualTypeOf<{ plan: Plan; plans: EnumSet<Plan> }>();
  expectTypeOf<z.input<typeof Body>['plans']>().toEqualTypeOf<('legacy' | 'team' | 'free' | 'scale')[]>();
});
