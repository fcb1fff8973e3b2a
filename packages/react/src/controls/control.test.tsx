import { screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { Control, useControl } from 'rolecall/react';
import { expect, test, vi } from 'vitest';
import { admin, hookAs, show, therapist } from '../test-support/render.tsx';

const edit = (child) => (
  <Control action="update" subject="Contract">
    {child}
  </Control>
);
const REASON = 'The Therapist group cannot update Contracts.';

async function tryToActivate(element) {
  await userEvent.click(element);
  element.focus();
  await userEvent.keyboard('{Enter} ');
}

test('a denied control is focusable and gives its reason; an allowed one is untouched', async () => {
  const onClick = vi.fn();
  const view = show(
    therapist,
    edit(
      <button type="button" onClick={onClick}>
        Edit
      </button>,
    ),
  );
  const button = screen.getByRole('button', { name: 'Edit', description: REASON });
  await userEvent.tab();
  expect([document.activeElement, button.title, button.ariaDisabled]).toEqual([
    button,
    REASON,
    'true',
  ]);
  await userEvent.tab();
  expect(document.activeElement).toBe(document.body);

  view.become({ ...therapist, group: 'administrator' });
  expect(button.outerHTML).toBe('<button type="button">Edit</button>');
  await tryToActivate(button);
  expect(onClick).toHaveBeenCalledTimes(3);
});

test('click, Enter and Space do nothing in a link, a clickable row or a form', async () => {
  const acted = vi.fn((event) => event.preventDefault());
  show(
    therapist,
    <form onSubmit={acted}>
      <a href="#opened" onClick={acted} onKeyDown={acted} onMouseDown={acted}>
        {edit(
          <button type="submit" disabled={false} aria-disabled={false} onClick={acted}>
            Edit
          </button>,
        )}
      </a>
      <a href="#opened">{edit(<button type="button">Open</button>)}</a>
    </form>,
  );
  for (const button of screen.getAllByRole('button')) await tryToActivate(button);
  expect([acted.mock.calls, location.hash]).toEqual([[], '']);
});

test('a child that drops unknown props still cannot act', async () => {
  const onPress = vi.fn();
  const Narrow = (props) => (
    <button type="button" onClick={() => props.onPress()}>
      Edit
    </button>
  );
  show(therapist, edit(<Narrow onPress={onPress} />));
  await tryToActivate(screen.getByRole('button'));
  expect(onPress).not.toHaveBeenCalled();
});

test('arrow keys pass through a locked button, for toolbars and menus', async () => {
  const onKeyDown = vi.fn();
  show(
    therapist,
    <div role="toolbar" tabIndex={-1} onKeyDown={onKeyDown}>
      {edit(<button type="button">Edit</button>)}
    </div>,
  );
  screen.getByRole('button').focus();
  await userEvent.keyboard('{ArrowRight}');
  expect(onKeyDown).toHaveBeenCalledTimes(1);
});

test('it is locked while the profile loads', () => {
  expect(hookAs(undefined, () => useControl('read', 'Student'))).toMatchObject({
    allowed: false,
    reason: 'Your access is still loading.',
  });
  expect(hookAs(admin, () => useControl('read', 'Student'))).toEqual({
    allowed: true,
    reason: undefined,
    props: {},
  });
});

test('text as a child is refused, since it cannot be disabled', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(() => show(admin, edit('Edit'))).toThrow(/exactly one element/);
});
