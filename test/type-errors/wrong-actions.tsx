// Each gate names an action that its subject lacks, and another subject has. None may compile.
import { definePolicy } from 'rolecall';
import { Can, Control, type MenuItem, RouteGuard, useCan, useMenu } from 'rolecall/react';

const policy = definePolicy({
  subjects: { Note: { actions: ['read'] }, Order: { actions: ['read', 'pay'] } },
  groups: { clerk: {} },
});

declare module 'rolecall/react' {
  interface Register {
    policy: typeof policy;
  }
}

export const item: MenuItem<typeof policy> = { can: { action: 'pay', subject: 'Note' } };

export function Screen() {
  useCan({ anyOf: [{ action: 'pay', subject: 'Note' }] });
  useMenu([{ children: [{ can: { action: 'pay', subject: 'Note' } }] }]);
  return (
    <RouteGuard can={[{ action: 'pay', subject: 'Note' }]}>
      <Can action="pay" subject="Note" />
      <Can can={{ action: 'pay', subject: 'Note' }} />
      <Control action="pay" subject="Note">
        <b />
      </Control>
    </RouteGuard>
  );
}
