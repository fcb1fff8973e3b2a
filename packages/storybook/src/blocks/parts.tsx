'use client';

import { type ReactNode, useLayoutEffect, useRef } from 'react';
import type { MatrixRow } from 'rolecall/review';
import { STYLES } from './styles.ts';

/** What a docs block stands in. It suits a story as well as a docs page, light or dark. */
export function Block({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const block = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    block.current?.style.setProperty('color-scheme', isOnDark(block.current) ? 'dark' : 'light');
  });
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- A wide table scrolls, and holds nothing to focus.
    <section ref={block} className="rolecall-block sb-unstyled" aria-label={title} tabIndex={0}>
      <style>{STYLES}</style>
      <h2>{title}</h2>
      {children}
    </section>
  );
}

function isOnDark(element: Element | null): boolean {
  if (!element) return false;
  const { backgroundColor } = getComputedStyle(element);
  const [red = 0, green = 0, blue = 0, alpha = 1] = backgroundColor
    .match(/[\d.]+/g)
    ?.map(Number) ?? [0, 0, 0, 0];
  return alpha < 0.5 ? isOnDark(element.parentElement) : red + green + blue < 384;
}

/** Whether a row is worth showing: it is allowed, or could be. */
export function isWithinReach({ access, availableWith }: MatrixRow): boolean {
  return access !== 'none' || availableWith !== undefined;
}

/** What limits a row, and what would give more. Empty when there is nothing to add. */
function noteOn({ access, detail, availableWith }: MatrixRow): string {
  const more =
    availableWith && `${access === 'none' ? 'Needs' : 'More with'} ${availableWith.join(' or ')}.`;
  return [detail, more].filter(Boolean).join(' ');
}

export function notesOn(rows: readonly MatrixRow[]): string[] {
  return [...new Set(rows.map(noteOn))].filter(Boolean);
}

const MARKS = { full: '', partial: '◐ ', none: '+ ' };

interface PillsProps {
  rows: readonly MatrixRow[];
  notes: readonly string[];
  nameOf: (row: MatrixRow) => string;
}

/** Names, each coloured and marked by how much access there is, with the number of its note. */
export function Pills({ rows, notes, nameOf }: PillsProps): ReactNode {
  return (
    <ul className="pills">
      {rows.map((row, index) => (
        <li key={index} data-access={row.access}>
          {MARKS[row.access]}
          {nameOf(row)}
          {noteOn(row) && <sup title={noteOn(row)}>{notes.indexOf(noteOn(row)) + 1}</sup>}
        </li>
      ))}
    </ul>
  );
}

const KEY = {
  full: 'always',
  partial: 'some records or fields',
  none: 'only if the user is granted more',
};

/** The key to the marks that `rows` use. */
export function Legend({ rows }: { rows: readonly MatrixRow[] }): ReactNode {
  return (
    <ul className="pills" aria-label="Key">
      {(['full', 'partial', 'none'] as const)
        .filter((access) => rows.some((row) => row.access === access))
        .map((access) => (
          <li key={access} data-access={access}>
            {MARKS[access]}
            {KEY[access]}
          </li>
        ))}
    </ul>
  );
}

export function Notes({ notes }: { notes: readonly string[] }): ReactNode {
  if (notes.length === 0) return null;
  return (
    <>
      <h3>Notes</h3>
      <ol>
        {notes.map((note) => (
          <li key={note}>{note}</li>
        ))}
      </ol>
    </>
  );
}
