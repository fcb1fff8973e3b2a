import type { ReactNode } from 'react';
import { useCan, useDecision } from 'rolecall/react';
import type { RecordType } from 'rolecall/totalaba';

export function AccessSummary({ subject }: { subject: RecordType }): ReactNode {
  const canRead = useCan('read', subject);
  const update = useDecision('update', subject);
  return (
    <dl>
      <dt>Read</dt>
      <dd>{canRead ? 'Yes' : 'No'}</dd>
      <dt>Update</dt>
      <dd>{update.allowed ? (update.conditional ? 'Some records' : 'Yes') : 'No'}</dd>
      <dt>Why</dt>
      <dd>{update.reason}</dd>
    </dl>
  );
}
