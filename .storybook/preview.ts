import type { Preview } from '@storybook/react-vite';
import type { RolecallParameters } from 'rolecall/storybook';
import { sampleProfiles, totalaba } from 'rolecall/totalaba';
import { scopeLabels } from '../apps/clinic/src/site/sample-users.ts';

const { administrator, bcba, officeStaff, therapist, basicUser } = sampleProfiles;

export default {
  // Tests run axe on every story. Here it would hold up each change of group, so it waits for a click.
  initialGlobals: { a11y: { manual: true } },
  parameters: {
    rolecall: {
      policy: totalaba,
      // The rest is optional. These users own some of the sample records, such as appointments.
      groups: {
        administrator,
        bcba,
        officeStaff,
        therapist,
        basicUser,
        custom: sampleProfiles.customNamedStudents,
      },
      personas: {
        'Supervising BCBA': sampleProfiles.supervisingBcba,
        'Billing clerk': sampleProfiles.basicUserWithGrants,
        'Therapist with two students': sampleProfiles.customNamedStudents,
        'Assistant with hidden fields': sampleProfiles.customFieldLimits,
      },
      scopeLabels,
    } satisfies RolecallParameters<typeof totalaba>,
    a11y: { test: 'error' },
  },
} satisfies Preview;
