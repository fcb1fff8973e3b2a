import { Group, Text, ThemeIcon } from '@mantine/core';
import { IconFlower } from '@tabler/icons-react';
import type { ReactNode } from 'react';

export function Brand(): ReactNode {
  return (
    <Group gap={10} wrap="nowrap">
      <ThemeIcon size={30}>
        <IconFlower size={19} aria-hidden />
      </ThemeIcon>
      <Text fw={700} style={{ whiteSpace: 'nowrap' }}>
        Larkspur Clinic
      </Text>
    </Group>
  );
}

export function Initials({ name }: { name: string }): ReactNode {
  const letters = name.split(' ').map((word) => word.charAt(0));
  return (
    <span className="clinic-initials" aria-hidden>
      {letters.slice(0, 2).join('')}
    </span>
  );
}
