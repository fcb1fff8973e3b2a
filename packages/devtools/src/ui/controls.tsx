import { type ComponentProps, type ReactNode, useId } from 'react';
import { Icon, type IconName } from './icon.tsx';

interface IconButtonProps extends Omit<ComponentProps<'button'>, 'ref'> {
  icon: IconName;
  label: string;
}

export function IconButton({ icon, label, ...props }: IconButtonProps): ReactNode {
  return (
    <button
      type="button"
      className="button plain square"
      aria-label={label}
      title={label}
      {...props}
    >
      <Icon name={icon} />
    </button>
  );
}

interface ChoiceProps<Value extends string> {
  legend: string;
  look: 'chips' | 'segments';
  options: readonly { value: Value; label: string; description?: string | undefined }[];
  value: Value | undefined;
  onChange: (value: Value) => void;
}

/** Radio buttons. As `segments` they show no legend. */
export function Choice<Value extends string>(props: ChoiceProps<Value>): ReactNode {
  const { legend, look, options, value, onChange } = props;
  const name = useId();
  return (
    <fieldset>
      <legend className={look === 'segments' ? 'unseen' : undefined}>{legend}</legend>
      <div className={look}>
        {options.map((option) => (
          <label key={option.value} title={option.description}>
            <input
              type="radio"
              name={name}
              checked={option.value === value}
              onChange={() => onChange(option.value)}
            />
            {option.label}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

interface TicksProps extends Pick<ChoiceProps<string>, 'legend' | 'options'> {
  isOn: (value: string) => boolean;
  onToggle: (value: string, on: boolean) => void;
}

/** Chips of which several can be ticked. */
export function Ticks({ legend, options, isOn, onToggle }: TicksProps): ReactNode {
  return (
    <fieldset>
      <legend>{legend}</legend>
      <div className="chips ticks">
        {options.map(({ value, label, description }) => (
          <label key={value} title={description}>
            <Icon name={isOn(value) ? 'check' : 'plus'} />
            <input
              type="checkbox"
              checked={isOn(value)}
              onChange={(event) => onToggle(value, event.target.checked)}
            />
            {label}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

interface ToggleProps {
  label: string;
  description?: string | undefined;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function Toggle({ label, description, checked, onChange }: ToggleProps): ReactNode {
  return (
    <label className="toggle" title={description}>
      <input
        type="checkbox"
        checked={checked}
        title={description}
        onChange={(event) => onChange(event.target.checked)}
      />
      <span>{label}</span>
    </label>
  );
}

interface SearchProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
}

export function Search({ label, value, onChange }: SearchProps): ReactNode {
  return (
    <span className="search">
      <Icon name="search" />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
    </span>
  );
}

interface FoldProps {
  title: string;
  note?: ReactNode;
  children: ReactNode;
}

export function Fold({ title, note, children }: FoldProps): ReactNode {
  return (
    <details className="fold">
      <summary>
        <Icon name="chevron" />
        {title} {note && <span className="note">{note}</span>}
      </summary>
      <div className="stack">{children}</div>
    </details>
  );
}

export function Empty({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <div className="empty">
      <strong>{title}</strong>
      {children && <p>{children}</p>}
    </div>
  );
}

/** A list that scrolls, by keyboard too. */
export function Scroller({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- Safari scrolls only what has focus.
    <section className="scroller" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}

export function Answer({ allowed }: { allowed: boolean }): ReactNode {
  return (
    <span className={allowed ? 'badge yes' : 'badge no'}>
      <Icon name={allowed ? 'check' : 'cross'} />
      {allowed ? 'Allowed' : 'Denied'}
    </span>
  );
}
