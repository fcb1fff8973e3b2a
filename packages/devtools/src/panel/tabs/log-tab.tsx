import type { ReactNode } from 'react';
import { counted } from '../../labels.ts';
import { Empty, Scroller } from '../../ui/controls.tsx';
import { Icon } from '../../ui/icon.tsx';
import { type Log, type LogEntry, MAX_ENTRIES } from '../use-log.ts';

export function LogTab({ log: { entries, clear } }: { log: Log }): ReactNode {
  return (
    <div className="view">
      <div className="toolbar">
        <span className="note">The last {MAX_ENTRIES} changes, the newest first.</span>
        <button type="button" className="button end" onClick={clear}>
          Clear log
        </button>
      </div>
      <Scroller label="Changes">
        {entries.length === 0 && (
          <Empty title="No changes yet">Change the profile to see which gates flip.</Empty>
        )}
        <ol>
          {entries.map((entry, index) => (
            <Entry key={entry.id} entry={entry} isNewest={index === 0} />
          ))}
        </ol>
      </Scroller>
    </div>
  );
}

function Entry({ entry, isNewest }: { entry: LogEntry; isNewest: boolean }): ReactNode {
  const { time, title, cause, total, flips, omitted } = entry;
  const heading = (
    <>
      <time className="note" dateTime={time.toISOString()}>
        {time.toLocaleTimeString()}
      </time>
      <strong>{title}</strong>
      {cause && <span className="tag">{cause}</span>}
      <span className="note end">{total > 0 ? counted(total, 'gate') : 'No gate'} flipped</span>
    </>
  );
  return (
    <li className="entry">
      {total === 0 ? (
        <div className="heading-only">{heading}</div>
      ) : (
        <details open={isNewest}>
          <summary>
            <Icon name="chevron" />
            {heading}
          </summary>
          <ul className="flips">
            {flips.map(({ label, allowed, count }, index) => (
              <li key={index} className={allowed ? 'badge yes' : 'badge no'}>
                <Icon name={allowed ? 'check' : 'cross'} />
                <span className="unseen">{allowed ? 'Now allowed: ' : 'Now denied: '}</span>
                {label}
                {count > 1 && ` ×${count.toLocaleString('en-US')}`}
              </li>
            ))}
            {omitted > 0 && <li className="note">and {omitted} more</li>}
          </ul>
        </details>
      )}
    </li>
  );
}
