import type { ReactNode } from 'react';
import { useApi } from '../data/data-provider.tsx';
import { NOT_FOUND } from '../data/reads.ts';
import { RecordForm } from '../forms/record-form.tsx';
import { useDraft } from '../forms/use-draft.ts';
import { Dialog } from '../layout/dialog.tsx';
import { Note } from '../layout/note.tsx';
import type { Values } from '../records/types.ts';

/** An id, not a record, so that the dialog never holds what another user was sent. */
export type Opened = { id: string } | { preset: Values };

interface AppointmentDialogProps {
  opened: Opened | undefined;
  onClose: () => void;
}

export function AppointmentDialog({ opened, onClose }: AppointmentDialogProps): ReactNode {
  return (
    <Dialog
      opened={!!opened}
      onClose={onClose}
      closeOnClickOutside={false}
      size="lg"
      title={opened && 'preset' in opened ? 'New appointment' : 'Appointment'}
    >
      {opened && <Editor opened={opened} onClose={onClose} />}
    </Dialog>
  );
}

function Editor({ opened, onClose }: { opened: Opened; onClose: () => void }): ReactNode {
  const api = useApi();
  const source = 'id' in opened ? { record: api.get('Appointment', opened.id) } : opened;
  const draft = useDraft('Appointment', source);
  if ('record' in source && !source.record) return <Note tone="locked">{NOT_FOUND}</Note>;
  return <RecordForm draft={draft} onSaved={onClose} onCancel={onClose} />;
}
