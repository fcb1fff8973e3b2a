import { type ReactNode, useId, useRef, useState } from 'react';
import type { Policy } from 'rolecall';
import type { AnyPersona, AnyProfile } from '../persona.ts';
import { IconButton } from '../ui/controls.tsx';
import { NOT_JSON, survivesJson } from './profile-json.ts';
import { fitsPersona, readPersona } from './read-profile.ts';

/** The personas that someone has saved, and how to replace them. */
export interface SavedPersonas {
  readonly personas: readonly AnyPersona[];
  readonly onChange: (personas: readonly AnyPersona[]) => void;
}

interface PersonaPickerProps {
  policy: Policy;
  profile: AnyProfile | null;
  personas: readonly AnyPersona[];
  saved: SavedPersonas | undefined;
  onChange: (profile: AnyProfile) => void;
}

export function PersonaPicker(props: PersonaPickerProps): ReactNode {
  const { policy, profile, personas, saved, onChange } = props;
  const id = useId();
  const select = useRef<HTMLSelectElement>(null);
  const [naming, setNaming] = useState(false);
  const [problem, setProblem] = useState('');
  const [picked, setPicked] = useState(-1);
  const own = saved?.personas ?? [];
  const all = [...personas, ...own];
  if (all.length === 0 && !saved) return null;

  // Two personas may hold one profile, so the one that was picked comes first.
  const fits = (persona?: AnyPersona): boolean =>
    !!persona && !!profile && fitsPersona(policy, persona, profile);
  const current = fits(all[picked]) ? picked : all.findIndex(fits);
  const persona = all[current];

  function pick(index: number): void {
    const chosen = all[index] as AnyPersona;
    const read = readPersona(policy, chosen);
    if (read instanceof Error) {
      return setProblem(`“${chosen.label}” does not fit this policy. ${read.message}`);
    }
    const { ignored } = read;
    setProblem(ignored.length > 0 ? `Left out of “${chosen.label}”: ${ignored.join(', ')}.` : '');
    setPicked(index);
    onChange(read.profile);
  }

  function save(label: string): void {
    if (!profile || !label) return;
    if (!survivesJson(profile)) return setProblem(`Not saved. ${NOT_JSON}`);
    const others = own.filter((other) => other.label !== label);
    saved?.onChange([...others, { label, profile }]);
    setPicked(personas.length + others.length);
    setNaming(false);
    select.current?.focus();
  }

  function remove(): void {
    saved?.onChange(own.filter((other) => other !== persona));
    select.current?.focus();
  }

  const options = all.map(({ label }, index) => (
    <option key={index} value={index}>
      {label}
    </option>
  ));
  return (
    <div className="stack">
      <label className="heading" htmlFor={id}>
        Persona
      </label>
      <div className="line">
        <select
          id={id}
          ref={select}
          value={current}
          onChange={(event) => pick(+event.target.value)}
        >
          <option value={-1} disabled>
            {all.length > 0 ? 'Choose a persona…' : 'None saved yet'}
          </option>
          {options.slice(0, personas.length)}
          {own.length > 0 && <optgroup label="Saved">{options.slice(personas.length)}</optgroup>}
        </select>
        {persona && own.includes(persona) && (
          <IconButton icon="trash" label={`Delete ${persona.label}`} onClick={remove} />
        )}
        {saved && profile && (
          <IconButton
            icon="plus"
            label="Save as a persona"
            aria-expanded={naming}
            onClick={() => setNaming(!naming)}
          />
        )}
      </div>
      {naming && <NameForm taken={own.map(({ label }) => label)} onSave={save} />}
      {persona?.description && <p className="note">{persona.description}</p>}
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}

function NameForm(props: { taken: string[]; onSave: (label: string) => void }): ReactNode {
  const [name, setName] = useState('');
  return (
    <form
      className="line"
      onSubmit={(event) => {
        event.preventDefault();
        props.onSave(name.trim());
      }}
    >
      <input
        type="text"
        aria-label="Persona name"
        placeholder="Persona name"
        maxLength={80}
        required
        // oxlint-disable-next-line jsx-a11y/no-autofocus -- The form opens only when it is asked for.
        autoFocus
        value={name}
        onChange={(event) => setName(event.target.value)}
      />
      <button type="submit" className="button primary">
        {props.taken.includes(name.trim()) ? 'Replace' : 'Save'}
      </button>
    </form>
  );
}
