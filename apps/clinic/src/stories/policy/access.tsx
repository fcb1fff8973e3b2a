import './policy.css';
import type { ReactNode } from 'react';
import type { MatrixRow } from 'rolecall/review';
import type { TotalAba } from 'rolecall/totalaba';

export type Row = MatrixRow<TotalAba>;

/** An action as words: `signOff` is "sign off". */
export function inWords(action: string): string {
  return action.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

/** What limits a row, and what would give more. Empty when there is nothing to add. */
function noteOn({ detail, availableWith }: Row): string {
  return [detail, availableWith && `Needs ${availableWith.join(' or ')}.`]
    .filter(Boolean)
    .join(' ');
}

/** Whether a row is worth showing: it is allowed, or could be. */
export function isWithinReach({ access, availableWith }: Row): boolean {
  return access !== 'none' || availableWith !== undefined;
}

const MARKS = { full: '', partial: '◐ ', none: '+ ' };

/** A name, coloured and marked by how much access there is. */
export function Pill(props: { access: Row['access']; children: ReactNode }): ReactNode {
  return (
    <li data-access={props.access}>
      {MARKS[props.access]}
      {props.children}
    </li>
  );
}

export function Legend(): ReactNode {
  return (
    <ul className="pills" aria-label="Key" style={{ marginTop: 12 }}>
      <Pill access="full">always</Pill>
      <Pill access="partial">some records or fields</Pill>
      <Pill access="none">only if the user is granted more</Pill>
    </ul>
  );
}

export function notesOn(rows: readonly Row[]): string[] {
  return [...new Set(rows.map(noteOn))].filter(Boolean);
}

export function NoteNumber({ row, notes }: { row: Row; notes: string[] }): ReactNode {
  const note = noteOn(row);
  return note && <sup title={note}>{notes.indexOf(note) + 1}</sup>;
}

export function Notes({ notes }: { notes: string[] }): ReactNode {
  return (
    <>
      <h2>Notes</h2>
      <ol>
        {notes.map((note) => (
          <li key={note}>{note}</li>
        ))}
      </ol>
    </>
  );
}
