import { createSession, listGates } from '@rolecall/react/internal';
import { act } from '@testing-library/react';
import { Can, FormField, useFormAccess } from 'rolecall/react';
import { expect, test } from 'vitest';
import { elementsOfRow } from '../page/elements.ts';
import { writeReport } from '../share/report.ts';
import { policy } from '../test-support/policy.ts';
import { mountStore } from '../test-support/store.tsx';
import { describeChange, flipsBetween } from './flips.ts';
import { gateRows } from './rows.ts';

const editor = { id: 'u1', group: 'editor' };
const viewer = { id: 'u1', group: 'viewer' };
const invoices = [5, 7, 0].map((total) => ({ id: `secret-${total}`, total, note: 'secret' }));
const page = (
  <>
    {invoices.map((invoice) => (
      <Can key={invoice.id} action="update" subject="Invoice" record={invoice}>
        <b>Edit {invoice.total}</b>
      </Can>
    ))}
    <Can action="read" subject="Tax" />
  </>
);

function Form() {
  return (
    <FormField form={useFormAccess('Invoice', { record: invoices[0] })} name="note">
      {() => <input />}
    </FormField>
  );
}

test('gates are grouped by question and decision, as JSON that holds no record', () => {
  const json = JSON.stringify(gateRows(mountStore(editor, page)));
  expect(json).not.toContain('secret');
  expect(JSON.parse(json)).toMatchObject([
    {
      label: 'Update Invoices',
      allowed: false,
      count: 1,
      source: { kind: 'restriction' },
      remedies: [],
    },
    { label: 'Update Invoices', allowed: true, count: 2, hasRecord: true, kinds: ['can'] },
    {
      subject: 'Tax',
      allowed: false,
      remedies: [{ profile: { ...editor, permissions: ['taxes'] } }],
    },
  ]);
});

test('a remedy that suits only some of a row’s records says so', () => {
  const gates = ['a', 'b'].map((id) => (
    <Can key={id} action="read" subject="Invoice" record={{ id }} />
  ));
  const [row] = gateRows(mountStore({ ...viewer, custom: { scopes: { invoices: [] } } }, gates));
  expect(row.remedies).toEqual([
    {
      description: expect.stringMatching(/ \(1 of 2 records\)$/),
      profile: { ...viewer, custom: { scopes: { invoices: ['a'] } } },
    },
  ]);
});

test('a row leads to the elements of its gates alone', () => {
  const store = mountStore(editor, page);
  const texts = gateRows(store).map(({ key }) =>
    elementsOfRow(store, key).map((b) => b.textContent),
  );
  expect(texts).toEqual([[], ['Edit 5', 'Edit 7'], []]);
});

test('a form field counts once, though its form asks about it too', () => {
  const store = mountStore(editor, <Form />);
  expect(gateRows(store).filter(({ field }) => field === 'note')).toMatchObject([
    { action: 'read', count: 1, kinds: ['field'] },
    { action: 'update', count: 1, kinds: ['field'] },
  ]);
  const flips = flipsBetween(
    policy,
    listGates(store),
    store.getState().real,
    createSession(policy, viewer),
  );
  expect(flips).toContainEqual({ label: 'Update Invoices › note', allowed: false, count: 1 });
});

test.for([
  [editor, 'Viewer → Editor'],
  [{ ...editor, id: 'u2' }, 'Viewer → Editor, as u2'],
  [null, 'Viewer → Signed out'],
  [{ ...viewer, writable: ['Invoice'], settings: { beta: true } }, 'Writable Invoices on, Beta on'],
  [{ ...viewer, custom: { scopes: { invoices: [] } } }, 'Custom access changed'],
])('a change to %j is logged as "%s"', ([profile, title]) => {
  expect(
    describeChange(policy, createSession(policy, viewer), createSession(policy, profile)),
  ).toBe(title);
});

test('a report is Markdown in which names stay text', () => {
  const store = mountStore(viewer, page);
  act(() => {
    store.setState({ override: createSession(policy, { id: '[a]', group: 'editor' }) });
  });
  const report = writeReport(policy, store.getState(), gateRows(store), 'https://app.example/i');
  const [head, gates] = report.split(/### Differences from the real user\n\n- .+\n\n/);
  expect(head).toBe(`## Permission report

- Page: <https://app.example/i>
- Shown as: Editor (\\[a\\]), an override
- Real user: Viewer (u1)
- To reproduce: <https://app.example/i?rolecall=1.eyJpZCI6IlthXSIsImdyb3VwIjoiZWRpdG9yIn0>

### Profile

\`\`\`json
{
  "id": "[a]",
  "group": "editor"
}
\`\`\`

`);
  expect(gates).toBe(String.raw`### Gates on the page

3 questions, 2 denied.

| Answer | Question | Gates | Decided by | Reason |
| --- | --- | --- | --- | --- |
| Denied | Update Invoices (on a record) | 1 | Restriction | Empty invoices are final. |
| Denied | Read Tax \| \*rates\* \<b\> | 1 | No grant | You need “Taxes” to read Tax \| \*rates\* \<b\>. |
| Allowed | Update Invoices (on a record) | 2 | Group: Editor | You may update Invoices. |
`);
});
