import { Select } from '@radix-ui/themes';
import type { ComponentProps, ReactNode } from 'react';
import type { Decision } from 'rolecall';
import { useText } from './language.ts';

interface PickerProps extends Omit<ComponentProps<typeof Select.Trigger>, 'onChange'> {
  options: Record<string, string>;
  value: string;
  onChange: (value: string) => void;
  /** Whether an option may be chosen. One that may not stays in the list, with its reason. */
  decide?: (value: string) => Decision;
}

export function Picker({ options, value, onChange, decide, ...trigger }: PickerProps): ReactNode {
  const t = useText();
  return (
    <Select.Root value={value} onValueChange={onChange}>
      <Select.Trigger {...trigger} />
      <Select.Content position="popper" variant="soft" aria-label={trigger['aria-label']}>
        {Object.entries(options).map(([option, label]) => {
          const decision = option === value ? undefined : decide?.(option);
          return (
            <Select.Item key={option} value={option} disabled={decision?.allowed === false}>
              {t(label)}
              {decision?.allowed === false && <small>{decision.reason}</small>}
            </Select.Item>
          );
        })}
      </Select.Content>
    </Select.Root>
  );
}
