import { Button, Skeleton, Text, ThemeIcon, Title, VisuallyHidden } from '@mantine/core';
import { type Icon, IconLock, IconMapQuestion } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { usePermissionStatus } from 'rolecall/react';

function DeadEnd({
  icon: Icon,
  title,
  text,
}: {
  icon: Icon;
  title: string;
  text: string;
}): ReactNode {
  const hasUser = usePermissionStatus() === 'ready';
  return (
    <div className="clinic-dead-end">
      <ThemeIcon size={56} radius="xl" variant="light">
        <Icon size={28} stroke={1.6} aria-hidden />
      </ThemeIcon>
      <Title order={1}>{title}</Title>
      <Text c="dimmed">{text}</Text>
      {hasUser && (
        <Button component={Link} to="/" variant="default">
          Go to Today
        </Button>
      )}
    </div>
  );
}

export function Denied({ reason }: { reason: string }): ReactNode {
  return <DeadEnd icon={IconLock} title="Access denied" text={reason} />;
}

export function NotFound({
  reason = 'There is no page at this address.',
}: {
  reason?: string;
}): ReactNode {
  return <DeadEnd icon={IconMapQuestion} title="Not found" text={reason} />;
}

export function Loading(): ReactNode {
  return (
    <div className="clinic-page" aria-busy>
      <VisuallyHidden component="h1">Loading</VisuallyHidden>
      <Skeleton height={32} width={220} />
      <Skeleton height={320} />
    </div>
  );
}
