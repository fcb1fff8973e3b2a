import { fireEvent, screen } from '@testing-library/react';
import { createElement } from 'react';
import { Control } from 'rolecall/react';
import { expect, test, vi } from 'vitest';
import { show, therapist } from '../test-support/render.tsx';

const edit = (child) => (
  <Control action="update" subject="Contract">
    {child}
  </Control>
);
const KEYS = ['Enter', ' ', 'Tab', 'b', 'ArrowDown', 'ArrowRight'];

/** The keys that a kit hears when they are pressed on the element called "focused". */
function keysHeard(content) {
  const heard = [];
  show(therapist, createElement('div', { onKeyDown: ({ key }) => heard.push(key) }, content));
  for (const key of KEYS) fireEvent.keyDown(screen.getByTestId('focused'), { key });
  return heard;
}

const focused = (tag, props) => createElement(tag, { 'data-testid': 'focused', ...props });

/** Like Ark's, it is disabled by the kit's data alone. */
const Option = ({ id }) => createElement('p', { role: 'option', id });

test.each([
  ['a list on it', 'div', { 'aria-activedescendant': 'b' }, ['b', 'ArrowDown', 'ArrowRight']],
  [
    'an input on it',
    'input',
    { 'aria-activedescendant': 'b' },
    [' ', 'b', 'ArrowDown', 'ArrowRight'],
  ],
  ['an input on another', 'input', { 'aria-activedescendant': 'a' }, KEYS],
  [
    'a closed select',
    'button',
    { role: 'combobox', 'aria-controls': 'list' },
    ['Enter', ' ', 'Tab', 'ArrowDown'],
  ],
])('no key chooses an option that its kit will not disable: %s', (_, tag, props, heard) => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const content = (
    <>
      {focused(tag, props)}
      <div id="list">
        <Option id="a" />
        {edit(<Option id="b" />)}
      </div>
    </>
  );
  expect(keysHeard(content)).toEqual(heard);
});

test.each([{ 'aria-expanded': false }, { 'aria-haspopup': 'menu' }])(
  'a trigger with %o loses the arrow that opens it, and keeps the one that moves along a toolbar',
  (props) => {
    expect(keysHeard(edit(focused('button', props)))).toEqual(['Tab', 'b', 'ArrowRight']);
  },
);

test('a submenu’s trigger loses the arrow that opens it, and keeps the one that moves down', () => {
  const item = focused('button', { role: 'menuitem', 'aria-haspopup': 'menu' });
  expect(keysHeard(<div role="menu">{edit(item)}</div>)).toEqual(['Tab', 'b', 'ArrowDown']);
});

test('the wheel does not step a field', () => {
  const onWheel = vi.fn();
  const Field = () => focused('input', { onWheel });
  show(therapist, edit(<Field />));
  fireEvent.wheel(screen.getByTestId('focused'));
  expect(onWheel).not.toHaveBeenCalled();
});
