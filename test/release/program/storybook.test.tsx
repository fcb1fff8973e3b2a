import { render } from '@testing-library/react';
import { usePermissionStatus, useProfile } from 'rolecall/react';
import rolecall, {
  groupModes,
  type RolecallGlobals,
  type RolecallParameters,
  withRolecall,
} from 'rolecall/storybook';
import { viteFinal } from 'rolecall/storybook/preset';
import { decorators, initialGlobals } from 'rolecall/storybook/preview';
import { expect, test } from 'vitest';
import { policy } from './policy.ts';

type Parameters = RolecallParameters<typeof policy>;
type Globals = RolecallGlobals<typeof policy>;

const preview: Parameters = {
  policy,
  user: { id: 'u1', attributes: { limit: 50 } },
  groups: { 'org:lead': { id: 'u2', settings: { planning: true } } },
  personas: { Ann: { id: 'u3', group: 'clerk' } },
  scopeLabels: { orders: { o1: 'First' } },
  compareWidth: 800,
  disable: false,
};

function Who() {
  const profile = useProfile();
  const status = usePermissionStatus();
  if (!profile) return status;
  return [
    profile.id,
    profile.group,
    ...profile.permissions,
    profile.settings.planning === true,
  ].join();
}

test.each<[Parameters, Globals, string]>([
  [{}, {}, 'u1,clerk,false'],
  [{}, { rolecallGroup: 'org:lead', rolecallCompare: 'all' }, 'u2,org:lead,true'],
  [{}, { rolecallGroup: 'org:lead', rolecallSettings: ['-planning'] }, 'u2,org:lead,false'],
  [{}, { rolecallPersona: 'Ann', rolecallPermissions: ['approver'] }, 'u3,clerk,approver,false'],
  [{}, { rolecallStatus: 'signedOut', rolecallCompare: ['clerk', 'Ann'] }, 'signedOut'],
  [{ profile: { group: 'org:lead' } }, { rolecallGroup: 'clerk' }, 'u2,org:lead,true'],
  [{ profile: 'loading', groups: null, personas: null }, {}, 'loading'],
])('a story with %j and %j', (story, globals, text) => {
  const context = {
    id: 'a',
    parameters: { rolecall: { ...preview, ...story } },
    globals: { ...globals },
  };
  expect(render(withRolecall(Who, context)).container.textContent).toBe(text);
});

test('the addon’s parts', () => {
  expect(rolecall()).toMatchObject({
    decorators: [withRolecall],
    initialGlobals: { rolecallGroup: '' },
  });
  expect({ decorators, initialGlobals }).toEqual(rolecall());
  expect(groupModes(policy)['org:lead']).toEqual({ rolecallGroup: 'org_x003A_lead' });
  expect(viteFinal({ optimizeDeps: { exclude: ['mine'] } }).optimizeDeps.exclude).toContain('mine');
});
