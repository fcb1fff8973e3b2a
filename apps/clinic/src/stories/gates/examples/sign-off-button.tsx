import type { ReactNode } from 'react';
import { Control } from 'rolecall/react';

export function SignOffButton(props: { label: string; onSignOff: () => void }): ReactNode {
  return (
    <Control action="signOff" subject="Session">
      <button type="button" onClick={props.onSignOff}>
        {props.label}
      </button>
    </Control>
  );
}
