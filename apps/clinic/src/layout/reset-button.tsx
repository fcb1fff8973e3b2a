import { Button, Group, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconRestore } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useApi } from '../data/data-provider.tsx';
import { Dialog } from './dialog.tsx';
import { useNotify } from './notices.tsx';

export function ResetButton(): ReactNode {
  const { reset } = useApi();
  const notify = useNotify();
  const [opened, { open, close }] = useDisclosure();

  function confirm(): void {
    close();
    reset();
    notify('The sample data was reset.');
  }

  return (
    <>
      <Button
        variant="default"
        size="xs"
        leftSection={<IconRestore size={14} aria-hidden />}
        onClick={open}
      >
        Reset sample data
      </Button>
      <Dialog opened={opened} onClose={close} title="Reset the sample data?">
        <Text size="sm">Every change made in this browser, by any user, will be discarded.</Text>
        <Group justify="flex-end" mt="lg" gap="xs">
          <Button variant="default" onClick={close} data-autofocus>
            Keep my changes
          </Button>
          <Button color="red.9" onClick={confirm}>
            Reset
          </Button>
        </Group>
      </Dialog>
    </>
  );
}
