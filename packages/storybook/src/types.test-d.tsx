import { definePreview, type Preview } from '@storybook/react-vite';
import { definePolicy } from 'rolecall';
import rolecall, { groupModes, type RolecallGlobals, type RolecallParameters, withRolecall } from './index.ts';

const policy = definePolicy({
  subjects: { Invoice: {} },
  groups: { clerk: {}, 'org:admin': {} },
  permissions: { approver: {} },
  settings: { beta: {} },
});
type Parameters = RolecallParameters<typeof policy>;
type Globals = RolecallGlobals<typeof policy>;

export const parameters: Parameters[] = [
  { policy, groups: { clerk: { id: 'u-1' } }, personas: { Al: { id: 'u-2', group: 'clerk' } } },
  { profile: { group: 'org:admin', permissions: ['approver'] } },
  { profile: 'loading' },
  // @ts-expect-error: no such group
  { profile: { group: 'owner' } },
  // @ts-expect-error: a pin needs a group
  { profile: { id: 'u-1' } },
  // @ts-expect-error: no such group
  { groups: { owner: {} } },
];

export const globals: Globals[] = [
  { rolecallGroup: 'org:admin', rolecallSettings: ['-beta'], rolecallPermissions: ['approver'] },
  // @ts-expect-error: no such group
  { rolecallGroup: 'owner' },
  // @ts-expect-error: a setting is not a permission
  { rolecallPermissions: ['beta'] },
];

export const untyped: RolecallParameters = { policy, profile: { group: 'any' } };
export const mode: { rolecallGroup: string } = groupModes(policy)['org:admin'];
// @ts-expect-error: no such group
export const missing = groupModes(policy).owner;

// The addon's types name nothing of Storybook's, and must fit it all the same.
export const plain: Preview = { decorators: [withRolecall], parameters: { rolecall: { policy } } };
export const preview = definePreview({ addons: [rolecall()], parameters: { rolecall: { policy } } });
export const story = preview.meta({ render: () => <></> }).story({
  globals: { rolecallGroup: 'clerk' },
  parameters: { rolecall: { profile: 'loading' } },
});
