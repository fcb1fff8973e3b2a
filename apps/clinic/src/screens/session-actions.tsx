import { Button } from '@mantine/core';
import { IconCircleCheck, IconSignature } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { createSearchParams, Link } from 'react-router';
import { Can, Control } from 'rolecall/react';
import { useApi } from '../data/data-provider.tsx';
import { useNotify } from '../layout/notices.tsx';
import { READY } from '../records/care.ts';
import { pathOf } from '../records/descriptions.ts';
import type { Row } from '../records/types.ts';

interface SessionProps {
  session: Row<'Session'>;
}

export function SessionActions({ session }: SessionProps): ReactNode {
  const approval = useApi()
    .list('SessionApproval')
    .find(({ sessionId }) => sessionId === session.id);
  const draft = { sessionId: session.id, studentId: session.studentId ?? '' };
  return (
    <>
      {approval ? (
        <Button component={Link} to={pathOf('SessionApproval', approval.id)} variant="default">
          View approval
        </Button>
      ) : (
        <Can action="create" subject="SessionApproval" record={draft}>
          <Button
            component={Link}
            to={`${pathOf('SessionApproval')}/new?${createSearchParams(draft).toString()}`}
            variant="default"
            leftSection={<IconCircleCheck size={16} aria-hidden />}
          >
            Approve
          </Button>
        </Can>
      )}
      {session.status === READY && <SignOffButton session={session} />}
    </>
  );
}

export function SignOffButton({
  session,
  size,
}: SessionProps & { size?: 'compact-sm' }): ReactNode {
  const api = useApi();
  const notify = useNotify();

  function signOff(): void {
    const result = api.signOff(session.id);
    if (result.ok) notify('Session signed off and queued for billing.');
    else notify(result.reason, 'refused');
  }

  return (
    <Control action="signOff" subject="Session" record={session}>
      <Button size={size} leftSection={<IconSignature size={16} aria-hidden />} onClick={signOff}>
        Sign off
      </Button>
    </Control>
  );
}
