import type { KeyboardEvent, ReactNode } from 'react';
import { Empty } from '../../ui/controls.tsx';
import { Boundary } from '../boundary.tsx';

interface Tab<Id extends string> {
  readonly id: Id;
  readonly label: string;
  readonly count?: number;
  /** Whether its content stays mounted behind the other tabs. */
  readonly keep?: boolean;
  readonly content: ReactNode;
}

interface TabsProps<Id extends string> {
  tabs: readonly Tab<Id>[];
  current: Id;
  onChange: (id: Id) => void;
}

/** A tab may call the app's own `abilityFor`, which can throw. The other tabs go on working. */
function failure(message: string): ReactNode {
  return <Empty title="This could not be worked out">{message}</Empty>;
}

export function Tabs<Id extends string>({ tabs, current, onChange }: TabsProps<Id>): ReactNode {
  function onKeyDown(event: KeyboardEvent, index: number): void {
    const to = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const next = (to + tabs.length) % tabs.length;
    (event.currentTarget.parentElement?.children[next] as HTMLElement | undefined)?.focus();
    onChange((tabs[next] as Tab<Id>).id);
  }

  return (
    <div className="tabs">
      <div role="tablist" aria-label="Views">
        {tabs.map(({ id, label, count }, index) => (
          <button
            key={id}
            id={`tab-${id}`}
            type="button"
            role="tab"
            aria-selected={id === current}
            aria-controls={`view-${id}`}
            tabIndex={id === current ? 0 : -1}
            onClick={() => onChange(id)}
            onKeyDown={(event) => onKeyDown(event, index)}
          >
            {label} {count ? <span className="tag">{count}</span> : null}
          </button>
        ))}
      </div>
      {tabs.map(({ id, keep, content }) => (
        <div
          key={id}
          id={`view-${id}`}
          role="tabpanel"
          aria-labelledby={`tab-${id}`}
          hidden={id !== current}
        >
          {(keep || id === current) && <Boundary fallback={failure}>{content}</Boundary>}
        </div>
      ))}
    </div>
  );
}
