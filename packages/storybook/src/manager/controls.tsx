// Storybook has had `Select` and `ToggleButton` since 10.1. Before that, plain controls stand in.
import type { ComponentProps, ComponentType, ReactNode } from 'react';
import * as components from 'storybook/internal/components';
import { styled } from './theming.ts';

type Controls = Pick<typeof components, 'Button' | 'Select' | 'ToggleButton'>;

/** The button of those versions, which takes its name and its tooltip as HTML does. */
const OlderButton = components.Button as unknown as ComponentType<Record<string, unknown>>;

function PlainButton(props: ComponentProps<Controls['Button']> & { active?: boolean }): ReactNode {
  const { ariaLabel, tooltip, readOnly, ...rest } = props;
  return (
    <OlderButton
      {...rest}
      aria-label={ariaLabel || undefined}
      aria-disabled={readOnly}
      title={tooltip}
    />
  );
}

function PlainToggleButton(props: ComponentProps<Controls['ToggleButton']>): ReactNode {
  const { pressed, ...rest } = props;
  return <PlainButton {...rest} active={pressed} aria-pressed={pressed} />;
}

const Menu = styled.select(({ theme }) => ({
  alignSelf: 'center',
  height: 28,
  maxWidth: 160,
  border: 0,
  borderRadius: theme.appBorderRadius,
  background: 'transparent',
  color: theme.color.defaultText,
  fontFamily: 'inherit',
  fontSize: theme.typography.size.s1,
  fontWeight: theme.typography.weight.bold,
  option: { background: theme.barBg },
}));

/** With `multiSelect` it stays on its own name, and picking an option ticks or unticks that. */
function PlainSelect(props: ComponentProps<Controls['Select']>): ReactNode {
  const { options, multiSelect, ariaLabel, tooltip, disabled, onSelect, onDeselect } = props;
  const chosen: unknown[] = [props.defaultOptions].flat();
  const isTicked = (value: unknown): boolean => Boolean(multiSelect) && chosen.includes(value);
  return (
    <Menu
      aria-label={ariaLabel || undefined}
      title={tooltip}
      disabled={disabled}
      value={multiSelect ? -1 : options.findIndex(({ value }) => chosen.includes(value))}
      onChange={({ target }) => {
        const { value } = options[Number(target.value)]!;
        (isTicked(value) ? onDeselect : onSelect)?.(value);
      }}
    >
      <option value={-1} disabled>
        {props.children}
      </option>
      {options.map(({ value, title }, index) => (
        <option key={String(value)} value={index}>
          {isTicked(value) ? `✓ ${title}` : title}
        </option>
      ))}
    </Menu>
  );
}

const plain = { Button: PlainButton, Select: PlainSelect, ToggleButton: PlainToggleButton };

// Copied, since a bundler refuses an export that is missing if it sees the name.
const own: Partial<Controls> = { ...components };

export const { Button, Select, ToggleButton } = (own.Select ? own : plain) as Controls;
