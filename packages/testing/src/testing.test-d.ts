import { parsePolicy } from 'rolecall';
import { sampleProfiles, totalaba } from 'rolecall/totalaba';
import { expectTypeOf } from 'vitest';
import { eachGroup, gateSnapshot, renderAs, renderHookAs } from './index.ts';
import { policy } from './test-support/invoices.ts';
import { tasks } from './test-support/tasks.ts';

renderAs(totalaba, sampleProfiles.customFieldLimits, null).setProfile({ group: 'bcba', permissions: ['runReports'] });
renderAs(parsePolicy('{}'), 'any', null);
void gateSnapshot(totalaba, null, { profiles: sampleProfiles });
// @ts-expect-error There is no such group.
renderAs(policy, 'clrek', null);
// @ts-expect-error There is no such permission.
renderAs(policy, 'clerk', null).setProfile({ group: 'clerk', permissions: ['boss'] });

renderAs(tasks, ['viewer', { group: 'editor', in: { projects: ['p1'] } }], null).setProfile('viewer');
renderAs(tasks, eachGroup(tasks)[0]?.profile, null);
// @ts-expect-error There is no such scope.
renderAs(tasks, [{ group: 'editor', in: { teams: ['t1'] } }], null);
// @ts-expect-error This policy has one group to a user.
renderAs(policy, ['clerk'], null);

expectTypeOf(renderHookAs(policy, 'clerk', () => 1).result.current).toEqualTypeOf<number>();
expectTypeOf(eachGroup(policy, { clerk: true, manager: false })[0]?.expected).toEqualTypeOf<boolean | undefined>();
// @ts-expect-error A group is left out.
eachGroup(policy, { clerk: true });
