import type { ReactNode } from 'react';
import { RouteGuard } from 'rolecall/react';
import type { RecordType } from 'rolecall/totalaba';

export function GuardedPage({ subject }: { subject: RecordType }): ReactNode {
  return (
    <RouteGuard
      can={{ action: 'read', subject }}
      pending={<p>Loading…</p>}
      signedOut={<p>Please sign in.</p>}
      denied={({ reason }) => <p role="alert">{reason}</p>}
    >
      <p>The {subject} page is open.</p>
    </RouteGuard>
  );
}
