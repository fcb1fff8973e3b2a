import { Anchor, Group, Text, Title } from '@mantine/core';
import { IconChevronLeft } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';

interface PageProps {
  title: string;
  summary?: string;
  back?: { to: string; label: string };
  actions?: ReactNode;
  children: ReactNode;
}

export function Page({ title, summary, back, actions, children }: PageProps): ReactNode {
  return (
    <div className="clinic-page">
      <Group justify="space-between" align="flex-end" gap="sm">
        <div>
          {back && (
            <Anchor component={Link} to={back.to} size="sm" className="clinic-back">
              <IconChevronLeft size={15} aria-hidden />
              {back.label}
            </Anchor>
          )}
          <Title order={1}>{title}</Title>
          {summary && (
            <Text size="sm" c="dimmed">
              {summary}
            </Text>
          )}
        </div>
        <Group gap="xs">{actions}</Group>
      </Group>
      {children}
    </div>
  );
}

interface CardProps {
  title?: string;
  action?: ReactNode;
  children: ReactNode;
}

export function Card({ title, action, children }: CardProps): ReactNode {
  return (
    <section className="clinic-card">
      {title && (
        <div className="clinic-card-head">
          <Title order={2}>{title}</Title>
          {action}
        </div>
      )}
      {children}
    </section>
  );
}
