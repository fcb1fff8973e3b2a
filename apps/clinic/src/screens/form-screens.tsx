import type { ReactNode } from 'react';
import { useNavigate, useSearchParams } from 'react-router';
import { RouteGuard } from 'rolecall/react';
import { useApi } from '../data/data-provider.tsx';
import { NOT_FOUND } from '../data/reads.ts';
import { RecordForm } from '../forms/record-form.tsx';
import { useDraft } from '../forms/use-draft.ts';
import { Denied, NotFound } from '../layout/dead-ends.tsx';
import { Page } from '../layout/page.tsx';
import { descriptions, labelOf, pathOf } from '../records/descriptions.ts';
import { titleOf } from '../records/format.ts';
import type { TableName } from '../records/types.ts';

// Each draft is held above its guard, so that typed text outlasts a spell without access.

export function NewScreen({ table }: { table: TableName }): ReactNode {
  const navigate = useNavigate();
  const [search] = useSearchParams();
  const draft = useDraft(table, { preset: Object.fromEntries(search) });
  return (
    <RouteGuard
      can={{ action: 'create', subject: table }}
      denied={({ reason }) => <Denied reason={reason} />}
    >
      <Page
        title={`New ${descriptions[table].noun}`}
        back={{ to: pathOf(table), label: labelOf(table) }}
      >
        <div className="clinic-card clinic-form-card">
          <RecordForm
            draft={draft}
            onSaved={(id) => navigate(pathOf(table, id))}
            onCancel={() => navigate(pathOf(table))}
          />
        </div>
      </Page>
    </RouteGuard>
  );
}

/** Open to whoever may read the record: for those who may not change it, the form is locked. */
export function EditScreen({ table, id }: { table: TableName; id: string }): ReactNode {
  const api = useApi();
  const navigate = useNavigate();
  const record = api.get(table, id);
  const draft = useDraft(table, { record });
  if (!record) return <NotFound reason={NOT_FOUND} />;
  const leave = (): void => void navigate(pathOf(table, id));
  return (
    <Page
      title={`Edit ${descriptions[table].noun}`}
      back={{ to: pathOf(table, id), label: titleOf(api, table, record) }}
    >
      <div className="clinic-card clinic-form-card">
        <RecordForm draft={draft} onSaved={leave} onCancel={leave} />
      </div>
    </Page>
  );
}
