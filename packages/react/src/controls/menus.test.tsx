import { screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { cloneElement, useState } from 'react';
import { createPortal } from 'react-dom';
import { Control } from 'rolecall/react';
import { expect, test, vi } from 'vitest';
import { show, therapist } from '../test-support/render.tsx';

const edit = (child) => (
  <Control action="update" subject="Contract">
    {child}
  </Control>
);
const promoted = { ...therapist, group: 'administrator' };
const more = <button type="button">More</button>;
const opener = (
  <button type="button" aria-haspopup="menu" aria-controls="actions">
    More
  </button>
);

/** It acts on the end of a press, as some kits do. */
function Menu({ onSelect }) {
  return (
    <div role="menu" id="actions">
      <button type="button" role="menuitem" onPointerUp={onSelect}>
        Delete
      </button>
    </div>
  );
}

/** Like Ant Design's: nothing on the child says what it opens. */
function OnHover({ popup, children }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      {cloneElement(children, { onMouseEnter: () => setOpen(true) })}
      {isOpen && createPortal(popup, document.body)}
    </>
  );
}

test.each([
  ['inside', (popup) => <OnHover popup={popup}>{edit(more)}</OnHover>],
  ['outside', (popup) => edit(<OnHover popup={popup}>{more}</OnHover>)],
])('a menu that opens on hover is hidden and locked, with the gate %s', async (_, draw) => {
  const onSelect = vi.fn();
  const view = show(therapist, draw(<Menu onSelect={onSelect} />));
  await userEvent.hover(screen.getByText('More'));
  await userEvent.click(screen.getByText('Delete'));
  expect([screen.queryByRole('menu'), onSelect.mock.calls]).toEqual([null, []]);

  view.become(promoted);
  await userEvent.click(screen.getByRole('menuitem'));
  expect(onSelect).toHaveBeenCalledTimes(1);
});

test('a card that opens on hover has its buttons locked, and not its links', async () => {
  const [onDelete, onHelp] = [vi.fn(), vi.fn()];
  const card = (
    <p>
      <input type="button" value="Delete" onClick={onDelete} />
      <a href="#help" onPointerDown={onHelp}>
        Ask for access
      </a>
    </p>
  );
  show(therapist, <OnHover popup={card}>{edit(more)}</OnHover>);
  await userEvent.hover(screen.getByText('More'));
  await userEvent.click(screen.getByText('Delete'));
  await userEvent.click(screen.getByRole('link'));
  expect([onDelete.mock.calls.length, onHelp.mock.calls.length]).toEqual([0, 1]);
});

test('a tooltip still shows, and a menu beside it still works', async () => {
  const onSelect = vi.fn();
  show(
    therapist,
    <>
      <OnHover popup={<p role="tooltip">Tip</p>}>{edit(more)}</OnHover>
      {createPortal(<Menu onSelect={onSelect} />, document.body)}
    </>,
  );
  await userEvent.hover(screen.getByText('More'));
  expect(screen.getByRole('tooltip').outerHTML).toBe('<p role="tooltip">Tip</p>');
  await userEvent.click(screen.getByRole('menuitem'));
  expect(onSelect).toHaveBeenCalledTimes(1);
});

test.each([
  ['is locked with its trigger', null, 0],
  ['still works if an allowed trigger shares it', opener, 1],
])('a menu that is open when access is lost %s', async (_, other, calls) => {
  const onSelect = vi.fn();
  const view = show(
    promoted,
    <>
      {edit(opener)}
      {other}
      <Menu onSelect={onSelect} />
    </>,
  );
  screen.getByRole('menuitem').focus();
  view.become(therapist);
  await userEvent.click(screen.getByRole('menuitem'));
  expect(onSelect).toHaveBeenCalledTimes(calls);
});

test('a shared menu comes back for an allowed trigger that is drawn later', async () => {
  const onSelect = vi.fn();
  function AddsRow() {
    const [isAdded, setAdded] = useState(false);
    return isAdded ? opener : <input type="button" value="Add" onClick={() => setAdded(true)} />;
  }
  show(
    therapist,
    <>
      {edit(opener)}
      {edit(opener)}
      <AddsRow />
      <Menu onSelect={onSelect} />
    </>,
  );
  await userEvent.click(screen.getByText('Add'));
  await userEvent.click(screen.getAllByText('More')[2]);
  await userEvent.click(screen.getByRole('menuitem'));
  expect(onSelect).toHaveBeenCalledTimes(1);
});
