import { words } from '@rolecall/core/internal';
import { type ReactNode, useState } from 'react';
import { matchesSearch } from '../labels.ts';
import { Toggle } from '../ui/controls.tsx';
import { toggled } from './profile-edits.ts';

interface ScopeEditorProps {
  scope: string;
  /** Of the checkbox that switches the scope on. */
  label: string;
  /** What it means that no id is chosen. */
  whenEmpty: string;
  /** `undefined` while the scope does not limit the user. */
  ids: readonly string[] | undefined;
  labels: Readonly<Record<string, string>> | undefined;
  onChange: (ids: readonly string[] | undefined) => void;
}

// A scope may hold 100,000 ids. The rest are reached by searching.
const MAX_SHOWN = 50;

export function ScopeEditor(props: ScopeEditorProps): ReactNode {
  const { scope, label, whenEmpty, ids, labels = {}, onChange } = props;
  const [search, setSearch] = useState('');
  const name = words(scope);
  const chosen = new Set(ids);
  const known = new Map(Object.entries(labels));
  const found = [...new Set([...known.keys(), ...chosen])].filter((id) =>
    matchesSearch(search, [id, known.get(id)]),
  );
  // In a long list the chosen ids come first, or they might not show at all.
  if (found.length > MAX_SHOWN) found.sort((a, b) => +chosen.has(b) - +chosen.has(a));
  const typed = search.trim();

  return (
    <div className="stack">
      <Toggle
        label={label}
        checked={ids !== undefined}
        onChange={(on) => onChange(on ? [] : undefined)}
      />
      {ids && (
        <>
          <form
            className="line"
            onSubmit={(event) => {
              event.preventDefault();
              // Enter on a search that has one result means that result, not a new id.
              const only = found.length === 1 && known.has(found[0] as string) ? found[0] : typed;
              if (typed) onChange(toggled(ids, only as string, true));
              setSearch('');
            }}
          >
            <input
              type="text"
              aria-label={`Find ${name}, or type an id`}
              placeholder={known.size > 0 ? 'Search, or type an id' : 'Type an id'}
              value={search}
              onChange={(event) => setSearch(event.target.value)}
            />
            <button type="submit" className="button">
              Add
            </button>
          </form>
          {found.length > 0 && (
            <fieldset className="scope-ids">
              <legend className="unseen">{name}</legend>
              {found.slice(0, MAX_SHOWN).map((id) => (
                <Toggle
                  key={id}
                  label={known.get(id) ?? id}
                  description={known.has(id) ? id : undefined}
                  checked={chosen.has(id)}
                  onChange={(on) => onChange(toggled(ids, id, on))}
                />
              ))}
            </fieldset>
          )}
          <p className="note">
            {ids.length === 0 ? whenEmpty : `${ids.length.toLocaleString('en-US')} chosen.`}
            {found.length > MAX_SHOWN && ` Search to see more than the first ${MAX_SHOWN}.`}
          </p>
        </>
      )}
    </div>
  );
}
