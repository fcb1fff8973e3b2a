import type { ReactNode } from 'react';
import { Can } from 'rolecall/react';
import type { Contract } from 'rolecall/totalaba';

export function ContractActions({ contract }: { contract: Contract }): ReactNode {
  return (
    <Can
      action="update"
      subject="Contract"
      record={contract}
      pending={<p>Checking your access…</p>}
      fallback={({ reason }) => <p role="note">{reason}</p>}
    >
      <button type="button">Edit {contract.name}</button>
    </Can>
  );
}
